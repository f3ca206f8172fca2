// The entry `unified-xparse/astro`.
export {type AstroOptions, type LatexBookData, latexLoader} from './astro-loader.js'
export {latexMarkdown} from './astro-markdown.js'
