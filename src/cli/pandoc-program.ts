// The formats that the `pandoc` on the PATH writes for us.
import {execFile, spawnSync} from 'node:child_process'
import {mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import type {VFile} from 'vfile'
import {type ImageFile, imagesToFiles} from '../sites/image-files.js'
import {stringify, toPandoc} from '../to-pandoc/index.js'
import type {ApiVersion} from '../to-pandoc/types.js'
import type {Content, Parent, Root} from '../tree/nodes.js'
import type {Writer} from './formats.js'
import {type Options, UsageError} from './options.js'
import {svgRasterizer} from './rasterize.js'

const SOURCE = 'unified-xparse'

/** The API of the Pandoc on the PATH, if there is one. */
export function installedApi(): ApiVersion | undefined {
  const {stdout} = spawnSync('pandoc', ['--version'], {encoding: 'utf8', timeout: 10_000})
  if (!stdout) return undefined
  return /^\S+ [12]\./.test(stdout) ? '1.22' : '1.23'
}

export function programWriter(options: Options): Writer {
  const {to, root, searchPaths, shiftHeadings = 'auto', citeproc} = options
  const apiVersion = installedApi()
  if (!apiVersion)
    throw new UsageError(`${to} files are written by Pandoc, which is not on the PATH; install it from pandoc.org`)
  return async (tree, file) => {
    const folder = mkdtempSync(join(tmpdir(), 'unified-xparse-'))
    try {
      const pictures = await picturesFor(tree, file, to, {root, searchPaths})
      for (const [name, bytes] of pictures) writeFileSync(join(folder, name), bytes)
      linkOtherImages(tree, file, pictures)
      const document = toPandoc(tree, file, {apiVersion, writer: to, shiftHeadings, citeproc})
      if (to === 'epub') document.meta.title ??= {t: 'MetaString', c: file.stem ?? 'Untitled'}
      writeFileSync(join(folder, 'document.json'), stringify(document))
      await runPandoc(['document.json', '-o', `document.${to}`, ...(citeproc ? ['--citeproc'] : [])], folder, file)
      return readFileSync(join(folder, `document.${to}`))
    } finally {
      rmSync(folder, {recursive: true, force: true})
    }
  }
}

/** Points the tree's images at files by name, and returns those. Word processors are not sure to show SVG. */
async function picturesFor(
  tree: Root,
  file: VFile,
  format: string,
  folders: Pick<Options, 'root' | 'searchPaths'>,
): Promise<Map<string, Uint8Array>> {
  const rasterize = format === 'epub' ? undefined : await svgRasterizer()
  const pictures = new Map<string, Uint8Array>()
  function url({name, type, bytes}: ImageFile): string | undefined {
    if (!type.startsWith('image/') || type === 'image/tiff') return undefined
    const png = type === 'image/svg+xml' ? rasterize?.(bytes) : undefined
    const final = png ? `${name}.png` : name
    pictures.set(final, png ?? bytes)
    return final
  }
  imagesToFiles(tree, file, {...folders, url})
  return pictures
}

/** Pandoc would open or fetch whatever an image names, which no document may make it do. */
function linkOtherImages(parent: Parent, file: VFile, pictures: Map<string, Uint8Array>): void {
  parent.children = parent.children.map((node): Content => {
    if ('children' in node && node.children) linkOtherImages(node as Parent, file, pictures)
    if (node.type !== 'image' || pictures.has(node.url)) return node
    const reason = `${node.url} is linked, not shown: it is not a file under the root`
    const message = file.message(reason, {place: node.position, ruleId: 'image-not-shown', source: SOURCE})
    if (node.file !== undefined) message.file = node.file
    return {type: 'link', url: node.url, children: [{type: 'text', value: node.alt || node.url}]}
  })
}

/** Pandoc's warnings become the file's. */
function runPandoc(args: string[], cwd: string, file: VFile): Promise<void> {
  return new Promise((resolve, reject) => {
    execFile('pandoc', args, {cwd, maxBuffer: 1e8}, (error, _output, said) => {
      if (error) return reject(new UsageError(`Pandoc failed: ${said.trim() || error.message}`))
      const warnings = said.split(/^\[WARNING\]/m).map((text) => text.trim().replace(/\s+/g, ' '))
      const [noSvg, others] = [true, false].map((is) =>
        warnings.filter((text) => text && text.includes('rsvg-convert') === is),
      )
      const reasons = [...new Set(others)].slice(0, 100).map((text) => `Pandoc says: ${text.slice(0, 400)}`)
      if (noSvg.length > 0)
        reasons.push(
          'Only newer word processors show SVG pictures; `npm install @resvg/resvg-wasm` turns them into PNG',
        )
      for (const reason of reasons) file.message(reason, {ruleId: 'pandoc', source: SOURCE})
      resolve()
    })
  })
}
