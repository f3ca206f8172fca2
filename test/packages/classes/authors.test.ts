// Who belongs where. The marks and words are those of LaTeX's PDF; notes stand at the end here.
import {expect, test} from 'vitest'
import {html, tex, text, tree} from '../../helpers.js'
import {document} from './helpers.js'

const details = (source, options) => tree(source, options).meta.authorDetails

test('acmart shares an affiliation among the authors before it, and a note among those who mark it', () => {
  const source = document(
    tex`[sigconf]{acmart}\settopmatter{printccs=false}`,
    tex`\title{T}\author{One}\authornote{Equal.}\orcid{0000-0002-1825-0097}\email{a_b@c.org}\author{Two}\authornotemark[1]
    \affiliation{\institution{North}\country{Nowhere}}\ccsdesc[500]{Hardware~Sensors}\maketitle`,
  )
  expect(text(source)).toBe('T One* and Two* North, Nowhere a_b@c.org * Equal.')
  expect(details(source)).toEqual([
    {name: 'One', affiliations: ['North, Nowhere'], email: 'a_b@c.org', orcid: '0000-0002-1825-0097'},
    {name: 'Two', affiliations: ['North, Nowhere']},
  ])
})

test('acmart lists its concepts once, by their general ones', () => {
  const body = tex`\title{T}\ccsdesc[500]{Hardware~Sensors}\ccsdesc{Hardware~Wires}\keywords{k}\maketitle`
  expect(text(document('[sigconf]{acmart}', body))).toBe('T CCS Concepts: • Hardware → Sensors; Wires. Keywords: k')
})

test('elsarticle letters the addresses, and lists the e-mail addresses in a note', () => {
  const source = document(
    '{elsarticle}',
    tex`\begin{frontmatter}\title{Sand}\author[n]{Ann\corref{c}}\ead{ann@n.org}\author[s]{Bo}\author[n]{Cy}
    \cortext[c]{Write}\address[n]{North}\affiliation[s]{organization={South},city={Town}}\end{frontmatter}`,
  )
  expect(text(source)).toBe('Sand Anna,∗ Bob Cya aNorth bSouth, Town ∗ Write Email address: ann@n.org (Ann)')
  expect(details(source).map(({affiliations}) => affiliations)).toEqual([['North'], ['South, Town'], ['North']])
})

test('REVTeX numbers an affiliation once, however often it is given', () => {
  const body = tex`\title{T}\author{A}\email{a@b.org}\thanks{th}\affiliation{N}\author{B}\affiliation{N}\affiliation{S}\maketitle`
  expect(text(document('[superscriptaddress]{revtex4-2}', body))).toBe('T A1,* B1,2 1N 2S * a@b.org; th')
})

test('REVTeX has its own bibliography style, in which footnotes are entries', () => {
  const files = {
    'refs.bib': '@article{z, author={Zed Zulu}, title={T}, journal={J. Ex.}, volume=1, pages=2, year=2001}',
  }
  const source = document('[aps,prl]{revtex4-1}', tex`a\footnote{Aside.} b \cite{z}\bibliography{refs}`)
  expect(text(source, {files})).toMatch(/^a ?\[1\] b \[2\] .*\[1\] Aside\. \[2\] Z\. Zulu, J\. Ex\. 1, 2 \(2001\)\.$/)
})

test('llncs points from names to institutes', () => {
  const body = tex`\title{T}\author{A\inst{1}\orcidID{0000-0002-1825-0097} \and B\inst{1,2}}
    \institute{North\\\email{\{a,b\}@n.org} \and South}\maketitle`
  expect(details(document('{llncs}', body))).toEqual([
    {name: 'A', affiliations: ['North'], email: 'a@n.org', orcid: '0000-0002-1825-0097'},
    {name: 'B', affiliations: ['North', 'South'], email: 'b@n.org'},
  ])
})

test.each([
  ['', '<strong>Short.</strong>'],
  ['compsoc,conference', '<strong>Short.</strong>'],
  ['compsoc', '<span class="sans">Short.</span>'],
])('IEEEtran with the options "%s" sets its abstract and its keywords as %s', (options, expected) => {
  for (const name of ['abstract', 'IEEEkeywords']) {
    const page = html(document(`[${options}]{IEEEtran}`, `\\begin{${name}}\n\nShort.\\end{${name}} After.`))
    expect(page).toContain(`<p>${expected}</p>`)
    expect(page).toContain('<p>After.</p>')
  }
})

test("IEEEtran's blocks give names without their places in the order", () => {
  const body = tex`\title{T}\author{\IEEEauthorblockN{1\textsuperscript{st} Ann Alder}\IEEEauthorblockA{North\\a@n.org}
    \and\IEEEauthorblockN{Bo Birch}\IEEEauthorblockA{South}}\maketitle`
  expect(details(document('[conference]{IEEEtran}', body))).toEqual([
    {name: 'Ann Alder', affiliations: ['North'], email: 'a@n.org'},
    {name: 'Bo Birch', affiliations: ['South']},
  ])
})

test('keywords may be an environment', () => {
  expect(text(document('{IEEEtran}', tex`\begin{keywords}soil\end{keywords}`))).toBe('Index Terms— soil')
})

test('LIPIcs takes five arguments for an author, and prints its notes under the abstract', () => {
  const source = document(
    tex`{lipics-v2021}\title{T}\author{Ann}{North \and South}{a@n.org}{}{Grant}\keywords{k}`,
    tex`\maketitle\begin{abstract}Wet.\end{abstract}\begin{lemma}[N]L\end{lemma}`,
  )
  expect(text(source)).toBe(
    'T Ann North South a@n.org Abstract Wet. Keywords and phrases k Funding Ann: Grant ▶ Lemma 1 (N). L',
  )
})

test('ICML numbers affiliations as the authors name them', () => {
  const source = document(
    tex`{article}\usepackage[accepted]{icml2024}`,
    tex`\twocolumn[\icmltitle{T}\icmlsetsymbol{equal}{*}\begin{icmlauthorlist}\icmlauthor{A}{equal,s}\icmlauthor{B}{n}
    \end{icmlauthorlist}\icmlaffiliation{n}{North}\icmlaffiliation{s}{South}]\printAffiliationsAndNotice{\icmlEqualContribution}`,
  )
  expect(text(source)).toBe('T A1* B2 1South 2North *Equal contribution')
})

const TITLE = tex`\title{T}\author{Secret\thanks{Secret}}\maketitle`
const OWN_STYLE = tex`\def\maketitle{{\Large\@title\par}Anonymous submission\par}`

test.each([
  [
    '[anonymous]{acmart}',
    tex`\title{T}\author{Secret}\authornote{Secret}\email{Secret}\maketitle\begin{acks}Secret\end{acks}`,
  ],
  ['[doubleblind]{elsarticle}', tex`\begin{frontmatter}\title{T}\author{Secret}\ead{Secret}\end{frontmatter}`],
  [
    '[anonymous]{lipics-v2021}',
    tex`\title{T}\author{Secret}{Secret}{}{}{Secret}\maketitle\begin{abstract}a\end{abstract}`,
  ],
  [tex`{article}\usepackage[review]{acl}`, TITLE],
  [tex`{article}\usepackage{neurips_2023}`, tex`${TITLE}\begin{ack}Secret\end{ack}`],
  [tex`{article}\usepackage{iclr2024_conference}`, TITLE],
  [tex`{article}\usepackage{icml2024}`, tex`\icmltitle{T}\icmlauthor{Secret}{a}\icmlaffiliation{a}{Secret}`],
  [tex`{article}\usepackage{own}`, TITLE],
])('%s keeps its authors off the page and out of the metadata', (start, body) => {
  const [source, options] = [document(start, body), {files: {'own.sty': OWN_STYLE}}]
  expect(html(source, options).match(/<h1/g)).toHaveLength(1)
  expect(html(source, options) + JSON.stringify(tree(source, options).meta)).not.toContain('Secret')
})

test("a conference's style file gives its own words, and the title block its structure", () => {
  const style = tex`\newif\if@submission\def\@toptitlebar{}\def\@noticestring{Preprint.}
    \def\@maketitle{\@title\begin{tabular}{c}\@author\end{tabular}}`
  const source = document(tex`{article}\usepackage{neurips_2023}`, tex`\title{T}\author{A\\North\And B}\maketitle`)
  const options = {files: {'neurips_2023.sty': style}}
  expect(text(source, options)).toBe('T A North B Preprint.')
  expect(details(source, options)).toEqual([{name: 'A', affiliations: ['North']}, {name: 'B'}])
})

test('a class that is built in is used, though its file is beside the paper', () => {
  const files = {'IEEEtran.cls': tex`\errmessage{read}`}
  expect(text(document('{IEEEtran}', tex`\section{S}`), {files})).toBe('I. S')
})
