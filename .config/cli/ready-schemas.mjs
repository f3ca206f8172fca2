// An esbuild plugin. property-information builds its tables of HTML's and SVG's attributes when it is loaded, which is
// a noticeable part of a short run. This builds them now, as texts from which `find` reads the lines that it needs.
import {createRequire} from 'node:module'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {onDemand} from './on-demand.mjs'

/** A line for each attribute: its names between tabs, and what is known of it as JSON. */
function linesOf({normal, property}) {
  const line = ([key, info]) => {
    const names = Object.keys(normal).filter((name) => normal[name] === key)
    return `\t${names.join('\t')}\t${JSON.stringify(info, (_, value) => value || undefined)}\n`
  }
  return Object.entries(property).map(line).join('')
}

const FIND = `
  const lookUp = (lines, name) => {
    const at = /^[\\w:-]+$/.test(name) ? lines.indexOf('\\t' + name.toLowerCase() + '\\t') : -1
    return at < 0 ? findOther({normal: {}}, name) : JSON.parse(lines.slice(lines.indexOf('{', at), lines.indexOf('\\n', at)))
  }
  export function find({known, lines}, name) {
    if (!known.has(name)) known.set(name, lookUp(lines(), name))
    return known.get(name)
  }`

export const readySchemas = {
  name: 'ready-schemas',
  setup({onResolve, onLoad}) {
    onResolve({filter: /^property-information$/}, ({path, importer}) => ({
      path: createRequire(importer).resolve(path),
      namespace: 'schemas',
    }))
    onLoad({filter: /./, namespace: 'schemas'}, async ({path}) => {
      const {html, svg} = await import(pathToFileURL(path).href)
      const contents = `import {find as findOther} from ${JSON.stringify(join(path, '../lib/find.js'))}
        export const html = {space: 'html', known: new Map(), lines: () => ${JSON.stringify(linesOf(html))}}
        export const svg = {space: 'svg', known: new Map(), lines: () => ${onDemand(linesOf(svg))}}
        ${FIND}`
      return {contents, resolveDir: '.'}
    })
  },
}
