// Reads the files that `--css` and `--config` name.
import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {dirname, extname, resolve} from 'node:path'
import {pathToFileURL} from 'node:url'
import {mediaType} from '../sites/image-types.js'
import {decodeUrl} from '../sites/images.js'
import {statOf} from '../sites/stamps.js'
import type {Config} from './config.js'
import {type Options, UsageError} from './options.js'
import {explain} from './output.js'

const KEYS = ['latexParse', 'latexPlugins', 'latexRehype', 'rehypePlugins'] as const
type Settings = Pick<Config, (typeof KEYS)[number]>

export async function withOwnLook(config: Config, options: Options): Promise<Config> {
  const reads: string[] = []
  const css = options.css.map((path) => `${readCss(resolve(path), reads)}\n`).join('')
  if (options.config === undefined) return {...config, css, reads}
  const settings = await loadSettings(options.config)
  const own = settings.latexParse ?? {}
  const latexParse = {
    ...own,
    root: options.root ?? own.root,
    searchPaths: [...options.searchPaths, ...(own.searchPaths ?? [])],
    texmf: options.texmf || own.texmf,
    limits: {...own.limits, ...options.limits},
  }
  return {...config, ...settings, latexParse, css, reads: [...reads, resolve(options.config)]}
}

/** The stylesheet goes elsewhere than its folder, so the local fonts, images and sheets that it names go into it. */
function readCss(path: string, reads: string[], outer: string[] = []): string {
  let css: string
  try {
    css = readFileSync(path, 'utf8').replace(/^\ufeff/, '')
  } catch (error) {
    throw new UsageError(`${path}: ${explain(error)}`)
  }
  reads.push(path)
  const ADDRESS = /\/\*[\s\S]*?\*\/|@import\s*(["'])(.*?)\1|url\(\s*(["']?)(.*?)\3\s*\)/g
  return css.replace(ADDRESS, (source, _quote, imported, _urlQuote, url) => {
    const [, name, fragment = ''] = /^([^?#]*)[^#]*(#.*)?/.exec(imported ?? url ?? '') ?? []
    const file = resolve(dirname(path), decodeUrl(name))
    if (/^(?:[a-z][a-z\d+.-]*:|\/|$)/i.test(name) || outer.includes(file) || !statOf(file)?.isFile()) return source
    const extension = extname(file).slice(1).toLowerCase()
    const isSheet = extension === 'css'
    if (!isSheet) reads.push(file)
    const bytes = isSheet ? Buffer.from(readCss(file, reads, [...outer, path])) : readFileSync(file)
    const type = isSheet ? 'text/css;charset=utf-8' : (mediaType(file) ?? `font/${extension}`)
    return `${imported ? '@import ' : ''}url("data:${type};base64,${bytes.toString('base64')}${fragment}")`
  })
}

let loads = 0

async function loadSettings(path: string): Promise<Settings> {
  const require = createRequire(import.meta.url)
  const importModule: (url: string) => Promise<Record<string, unknown>> = require('../sites/import-module.cjs')
  let settings: unknown
  try {
    // Node keeps each module by its address, and a CommonJS one by its path too.
    delete require.cache[resolve(path)]
    const exported = await importModule(`${pathToFileURL(path)}?${++loads}`)
    settings = exported.default ?? {...exported}
  } catch (error) {
    throw new UsageError(`${path}: ${explain(error)}`)
  }
  const expected = `an object with any of ${KEYS.join(', ')}`
  if (typeof settings !== 'object' || Array.isArray(settings)) throw new UsageError(`${path} must export ${expected}`)
  const unknown = Object.keys(settings as object).find((key) => !(KEYS as readonly string[]).includes(key))
  if (unknown !== undefined) throw new UsageError(`${path} exports "${unknown}", but must export ${expected}`)
  return settings as Settings
}
