// The entry `unified-xparse/astro`.
import {createRequire} from 'node:module'
import type {AstroLoader, AstroOptions, createLoader, LatexBookData} from './astro-loader.js'

export {latexMarkdown} from './astro-markdown.js'
export type {AstroOptions, LatexBookData}

/** A loader that makes the `.tex` files of a folder a content collection of Astro 5. */
export function latexLoader(options: AstroOptions): AstroLoader {
  let loader: AstroLoader | undefined
  return {
    name: 'unified-xparse',
    async load(context) {
      // Vite runs a linked package itself, and has shut down by the time that figures or math need more code.
      const importModule = createRequire(import.meta.url)('./import-module.cjs')
      const module: {createLoader: typeof createLoader} = await importModule(
        new URL('astro-loader.js', import.meta.url).href,
      )
      loader ??= module.createLoader(options)
      await loader.load(context)
    },
  }
}
