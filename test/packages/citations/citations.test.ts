import {describe, expect, test} from 'vitest'
import {article, convert, html, nodesOf, tex, text, tree} from '../../helpers.js'

const files = {
  'refs.bib': `@book{elm, author={Eve Elm}, title={Leaves}, year=1984}
    @online{ash, author={Ann Ash}, title={Keys}, year=1990, doi={10.1/a_b}, url={https://example.org/~a}, urldate={2020-02-01}}`,
}

describe('natbib', () => {
  const paper = (options, body) =>
    article(tex`\usepackage[${options}]{natbib}`, tex`${body}\bibliographystyle{plainnat}\bibliography{refs}`)

  test('each command has its mode, and notes go to the first and last work', () => {
    const source = paper('', tex`\citet{elm}\citep[see][4]{elm,ash}\citeauthor{elm}\citeyear{elm}`)
    const citations = nodesOf(tree(source, {files}), 'citation')
    expect(citations.map(({mode}) => mode)).toEqual(['textual', 'parenthetical', 'author', 'year'])
    expect(citations[1].works).toEqual([
      {key: 'elm', prefix: 'see'},
      {key: 'ash', suffix: '4'},
    ])
  })

  test('a list by author and year shows no numbers', () => {
    expect(html(paper('', tex`\citet{elm}`), {files})).toContain('<ul><li id="bib-elm" style="list-style:none">Eve')
  })

  test('raised numbers follow their word', () => {
    expect(html(paper('super,comma', tex`word \citep{ash,elm}`), {files})).toMatch(/word<span[^>]*><sup><a.*1<\/a>,<a/)
  })

  test('a fragment needs no \\usepackage', () => {
    expect(text(tex`\citet{elm}\bibliographystyle{plainnat}\bibliography{refs}`, {files})).toMatch(/^Elm \[1984\]/)
  })
})

describe('biblatex', () => {
  const paper = (options, body, preamble = '') =>
    article(tex`\usepackage[${options}]{biblatex}\addbibresource{refs.bib}${preamble}`, body)

  test('identifiers are links', () => {
    const {html, text} = convert(paper('', tex`\nocite{ash}\printbibliography`), {files})
    expect(html).toContain('href="https://doi.org/10.1/a_b"')
    expect(text).toContain('url: https://example.org/~a (visited on 02/01/2020).')
  })

  test('a citation in a note follows the punctuation, and is full only the first time', () => {
    const source = paper('style=verbose', tex`A \autocite[3]{elm}. B\footcite{elm}`)
    expect(text(source, {files})).toBe('A.1 B2 1 Eve Elm. Leaves. 1984, p. 3. 2 Elm, Leaves.')
  })

  test('each reference section has its own numbers and list', () => {
    const section = (key) => tex`\begin{refsection}\cite{${key}}\printbibliography[heading=none]\end{refsection}`
    const source = paper('doi=false', section('elm') + section('elm,ash'))
    expect(text(source, {files})).toMatch(/^\[1\] \[1\] Eve Elm. Leaves. 1984. \[2, 1\] \[1\] Ann/)
    expect(nodesOf(tree(source, {files}), 'reference').map(({target}) => target)).toEqual([
      'bib-elm',
      'bib-elm-2',
      'bib-ash',
    ])
  })

  test('set-up commands print nothing, and delimiters and words are obeyed', () => {
    const preamble = tex`\DeclareBibliographyCategory{old}\AtEveryBibitem{\clearfield{x}}
      \renewcommand*\nameyeardelim{\addcomma\space}\DefineBibliographyStrings{english}{page = {S\adddot}}`
    expect(text(paper('style=authoryear', tex`\parencite[4]{elm}`, preamble), {files})).toBe('(Elm, 1984, S. 4)')
  })

  test("biber's .bbl file stands in for a missing database", () => {
    const bbl = tex`\entry{elm}{book}{}
      \name{author}{1}{}{%
        {{hash=1}{%
           family={Elm},
           familyi={E\bibinitperiod},
           given={Eve\bibnamedelima M.},
           prefix={van}}}%
      }
      \list{publisher}{1}{%
        {Green}%
      }
      \field{title}{{L}eaves}
      \field{year}{1984}
      \verb{url}
      \verb https://example.org/x
      \endverb
    \endentry`
    expect(text(paper('', tex`\textcite{elm}\printbibliography`), {files: {'main.bbl': bbl}})).toBe(
      'Elm [1] References [1] Eve M. van Elm. Leaves. Green, 1984. url: https://example.org/x.',
    )
  })

  test('a work that is cited again at once is ibid.', () => {
    const source = paper('style=verbose-ibid', tex`\textcite{elm}, so\autocite[2]{elm} and\autocite{elm}.`)
    expect(text(source, {files})).toBe('Elm,1 so2 and.3 1 Eve Elm. Leaves. 1984. 2 Ibid., p. 2. 3 Ibid.')
  })

  test('words are German in a German document, and another language is reported', () => {
    const inLanguage = (name) => paper('style=authoryear', tex`\textcite[2]{elm,ash}`, tex`\usepackage[${name}]{babel}`)
    expect(text(inLanguage('ngerman'), {files})).toBe('Elm (1984) und Ash (1990, S. 2)')
    expect(convert(inLanguage('french'), {files}).rules).toEqual(['unsupported'])
  })

  test('changes to formats are one warning', () => {
    const preamble = tex`\DeclareFieldFormat[book]{title}{#1}\renewbibmacro*{in:}{}`
    expect(convert(paper('', tex`\cite{elm}`, preamble), {files}).rules).toEqual(['unsupported'])
  })

  test("another author's style cites in its own way, and is named", () => {
    const {messages, text} = convert(paper('style=unified', tex`\textcite{elm} says so \parencite{ash}.`), {files})
    expect(messages.map(({reason}) => reason)).toEqual([expect.stringMatching(/unified.*like authoryear-comp/)])
    expect(text).toBe('Elm (1984) says so (Ash 1990).')
  })

  test('a style beside the document is read as the one that it builds on', () => {
    const own = {
      ...files,
      'house.cbx': tex`\RequireCitationStyle{authoryear}\ExecuteBibliographyOptions{autocite=plain}`,
    }
    expect(convert(paper('citestyle=house', tex`\autocite{elm}`), {files: own}).text).toBe('Elm 1984')
  })
})
