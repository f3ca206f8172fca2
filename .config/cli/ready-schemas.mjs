// An esbuild plugin. property-information builds its tables of HTML's and SVG's attributes when it is loaded, which is
// a noticeable part of a short run. This builds them now, and leaves JSON that is parsed on first use.
import {createRequire} from 'node:module'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'

const withoutFalse = (_, value) => value || undefined

function lazySchema(name, {space, normal, property}) {
  const json = JSON.stringify(JSON.stringify({normal, property}, withoutFalse))
  return `let ${name}Tables
    const ${name}Parsed = () => (${name}Tables ??= JSON.parse(${json}))
    export const ${name} = {
      space: '${space}',
      get normal() { return ${name}Parsed().normal },
      get property() { return ${name}Parsed().property },
    }`
}

export const readySchemas = {
  name: 'ready-schemas',
  setup({onResolve, onLoad}) {
    onResolve({filter: /^property-information$/}, ({path, importer}) => ({
      path: createRequire(importer).resolve(path),
      namespace: 'schemas',
    }))
    onLoad({filter: /./, namespace: 'schemas'}, async ({path}) => {
      const {html, svg} = await import(pathToFileURL(path).href)
      const contents = [
        `export {find} from ${JSON.stringify(join(path, '../lib/find.js'))}`,
        lazySchema('html', html),
        lazySchema('svg', svg),
      ]
      return {contents: contents.join('\n'), resolveDir: '.'}
    })
  },
}
