// The numbers and the wording are those of pdfLaTeX and BibTeX.
import {expect, test} from 'vitest'
import {article, tex, text} from '../../helpers.js'

const files = {
  'r.bib': `@misc{a, author={Ann Alder}, title={One}, year=2001}
@misc{b, author={Bo Birch}, title={Two}, year=2002}
@inproceedings{c, author={Di Date and Ed Elm}, title={A Talk}, booktitle={Proc}, series={LNCS}, volume=5, pages={3--4},
  publisher={Pub}, address={Town}, year=2010, doi={10.2/y}, url={http://d.e/f}}`,
  'one.tex': tex`\cite{b}\bibliographystyle{plain}\bibliography{r}`,
  'two.tex': tex`\cite{b,a}\bibliographystyle{plain}\bibliography{r}`,
}
const [A, B] = ['Ann Alder. One, 2001.', 'Bo Birch. Two, 2002.']
const read = (preamble, body) => text(article(preamble, body), {files})

test('multibib numbers its lists in one run', () => {
  const body = tex`\citeown{a} \cite{b}\bibliographystyle{plain}\bibliography{r}\bibliographystyleown{plain}\bibliographyown{r}`
  expect(read(tex`\usepackage{multibib}\newcites{own}{Ours}`, body)).toBe(`[2] [1] References [1] ${B} Ours [2] ${A}`)
})

test.each([
  ['chapterbib', tex`\include{one}\include{two}`],
  [
    'bibunits',
    tex`\begin{bibunit}[plain]\cite{b}\putbib[r]\end{bibunit}\begin{bibunit}[plain]\cite{b,a}\putbib[r]\end{bibunit}`,
  ],
])('%s numbers each list apart', (name, body) => {
  expect(read(`\\usepackage{${name}}`, body)).toBe(`[1] References [1] ${B} [2, 1] References [1] ${A} [2] ${B}`)
})

test('bibentry prints an entry in the text, with no list', () => {
  expect(read(tex`\usepackage{bibentry}`, tex`\bibliographystyle{plain}\nobibliography{r}See \bibentry{a}!`)).toBe(
    'See Ann Alder. One, 2001!',
  )
})

test.each([
  ['elsarticle-harv', 'Date, D., Elm, E., 2010. A talk, in: Proc, Pub, Town. pp. 3–4. URL: http://d.e/f, doi:10.2/y.'],
  [
    'plainurl',
    'Di Date and Ed Elm. A talk. In Proc, volume 5 of LNCS, pages 3–4, Town, 2010. Pub. URL: http://d.e/f, doi:10.2/y.',
  ],
  [
    'ACM-Reference-Format',
    'Di Date and Ed Elm. 2010. A Talk. In Proc (LNCS, Vol. 5). Pub, Town, 3–4. https://doi.org/10.2/y',
  ],
])('%s needs no style file', (style, entry) => {
  expect(read(tex`\usepackage[numbers]{natbib}`, `\\nocite{c}\\bibliographystyle{${style}}\\bibliography{r}`)).toBe(
    `References [1] ${entry}`,
  )
})
