import rehypeStringify from 'rehype-stringify'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {latexFigures} from '../../src/figures/index.js'
import {latexParse, latexRehype} from '../../src/index.js'
import {article, nodesOf} from '../helpers.js'

/** Draws a document in the folder `/doc`, whose other `files` are given by name. Other options are latexFigures's. */
export async function draw(preamble, body, {files = {}, documentClass = 'article', limits, handlers, ...options} = {}) {
  const file = new VFile({
    path: '/doc/main.tex',
    value: article(`\\usepackage{tikz}${preamble}`, body).replace('article', documentClass),
  })
  const processor = unified()
    .use(latexParse, {readFile: (path) => files[path.replace('/doc/', '')], limits})
    .use(latexFigures, {cache: false, ...options})
    .use(latexRehype, handlers)
    .use(rehypeStringify)
  const tree = processor.parse(file)
  const html = processor.stringify(await processor.run(tree, file))
  const diagrams = nodesOf(tree, 'diagram')
  return {tree, file, html, diagrams, images: diagrams.map(({image}) => image), messages: file.messages}
}

export const svgOf = ({url}) => Buffer.from(url.split(',')[1], 'base64').toString()
