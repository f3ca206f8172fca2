import {describe, expect, test} from 'vitest'
import {article, convert, html, nodesOf, tex, text, tree} from '../../helpers.js'

const refs = tex`
@string{press = "Green"}
@book{elm, author = {Eve Elm}, title = {Leaves}, publisher = press # " Press", year = 1984}
@misc{ash, author = {Ann Ash}, title = {Keys}, year = 1990}
`
const files = {'refs.bib': refs}
const listed = (body, style = 'plain') => tex`${body}\bibliographystyle{${style}}\bibliography{refs}`

describe('the tree', () => {
  const source = tex`\cite[p.~7]{a,b}\begin{thebibliography}{9}\bibitem{b} B. \bibitem{a} A.\end{thebibliography}`

  test('a citation names its works, and links to each item', () => {
    const root = tree(source)
    expect(nodesOf(root, 'citation')[0].works).toEqual([
      {key: 'a'},
      {key: 'b', suffix: expect.stringMatching(/^p\.\s7$/)},
    ])
    expect(nodesOf(root, 'reference').map(({target}) => target)).toEqual(['bib-a', 'bib-b'])
    expect(nodesOf(root, 'listItem').map(({id}) => id)).toEqual(['bib-b', 'bib-a'])
    expect(nodesOf(root, 'division')[0].kind).toBe('bibliography')
  })

  test('a key that is not listed is reported at the citation', () => {
    const {messages, text} = convert('x\n\\cite{constructor}')
    expect(text).toBe('x [?]')
    expect(messages).toMatchObject([{ruleId: 'undefined-citation', line: 2}])
  })

  test("a class's own \\@lbibitem still lists its work", () => {
    const own = tex`\makeatletter\def\@lbibitem[#1]#2{\item[#1.]}\makeatother`
    expect(text(own + tex`\cite{a}\begin{thebibliography}{9}\bibitem[X]{a} A.\end{thebibliography}`)).toBe(
      '[X] References X. A.',
    )
  })

  test('a note keeps the definitions of its place', () => {
    expect(text(tex`{\def\p{9}\cite[\p]{ash}}` + listed(''), {files})).toMatch(/^\[1, 9\]/)
  })

  test('a citation in a formula has its label', () => {
    expect(nodesOf(tree(listed(tex`$x \cite{ash}$`), {files}), 'inlineMath')[0].value).toContain('1')
  })
})

describe('databases', () => {
  test('a work that is cited after the bibliography is listed', () => {
    expect(text(listed(tex`\cite{elm}`) + tex`\cite{ash}`, {files})).toBe(
      '[2] References [1] Ann Ash. Keys, 1990. [2] Eve Elm. Leaves. Green Press, 1984. [1]',
    )
  })

  test('a broken entry is reported with its line, and spoils no other', () => {
    const {messages, text} = convert(listed(tex`\nocite{*}`), {
      files: {'refs.bib': `\n@book{bad, title = {Open,\n${refs}`},
    })
    expect(messages.map(({reason}) => reason)).toEqual([expect.stringContaining('refs.bib:2: the entry "bad"')])
    expect(text).toContain('[3] Eve Elm')
  })

  test('an entry that is commented out is not listed', () => {
    const old = `% @book{old,\n%  title = {Old}\n% }\n${refs}`
    expect(text(listed(tex`\nocite{*}`), {files: {'refs.bib': old}})).not.toContain('[3]')
  })

  test('a work that two others are part of is listed', () => {
    const parts = `@inproceedings{a, author={A}, title={One}, crossref={all}} @inproceedings{b, author={B}, title={Two}, crossref={all}}
      @proceedings{all, editor={C. Cork}, title={All}, booktitle={All}, year=2000}`
    expect(text(listed(tex`\cite{a,b}`), {files: {'refs.bib': parts}})).toContain('[1] A. One. In Cork [3].')
    expect(text(listed(tex`\cite{a}`), {files: {'refs.bib': parts}})).toContain('One. In C. Cork, editor, All, 2000.')
  })

  test('addresses are links, without hyperref too', () => {
    const web = tex`@misc{w, howpublished = {\url{https://example.org/a%20b}}}`
    expect(html(listed(tex`\cite{w}`), {files: {'refs.bib': web}})).toContain('href="https://example.org/a%20b"')
  })

  test('the .bbl file stands in for a missing database', () => {
    const bbl = tex`\begin{thebibliography}{1}\bibitem{a} Written.\end{thebibliography}`
    expect(text(article('', listed(tex`\cite{a}`)), {files: {'main.bbl': bbl}})).toBe('[1] References [1] Written.')
  })

  test('without either, the database is reported', () => {
    expect(convert(listed(''), {files: {}}).rules).toEqual(['file-not-found'])
  })

  test('strings that double are stopped', () => {
    const doubling = `@string{a = "xx"}${'@string{a = a # a}'.repeat(60)}`
    expect(convert(listed(tex`\nocite{*}`), {files: {'refs.bib': doubling}}).rules).toContain('limit')
  })
})

describe('style files', () => {
  const style = tex`ENTRY {author title} {} {}
    FUNCTION {key} {title purify$ 'sort.key$ :=}
    FUNCTION {default.type} {"\bibitem[" title #2 text.prefix$ * "]{" * cite$ * "}" * write$
      author #1 "{ll}{, f.}" format.name$ " " * title "u" change.case$ * add.period$ write$ newline$}
    FUNCTION {open} {"\begin{thebibliography}{}" write$}
    FUNCTION {close} {"\end{thebibliography}" write$}
    READ ITERATE {key} SORT EXECUTE {open} REVERSE {call.type$} EXECUTE {close}`
  const withStyle = (bst, options) =>
    convert(listed(tex`\cite{ash,elm}`, 'own'), {files: {...files, 'own.bst': bst}, ...options})

  test("a document's own style is run", () => {
    expect(withStyle(style).text).toBe('[Ke, Le] References [Le] Elm, E. LEAVES. [Ke] Ash, A. KEYS.')
  })

  test('a faulty style gives way to a standard one', () => {
    const {messages, text} = withStyle('EXECUTE {nothing}')
    expect(messages[0].reason).toContain('it writes nothing')
    expect(text).toContain('[1] A. Ash. Keys, 1990.')
  })

  test('an endless style is stopped', () => {
    expect(withStyle('FUNCTION {f} {{#1} {} while$} EXECUTE {f}').rules).toContain('limit')
  }, 60_000)

  test('the style that stands in for another keeps addresses', () => {
    const web = {'refs.bib': '@misc{w, title = {Map}, url = {https://example.org}}'}
    expect(convert(listed(tex`\cite{w}`, 'journal'), {files: web}).text).toContain('Map. URL https://example.org.')
  })

  test("a type of entry that a publisher's style words in its own way is reported", () => {
    const {messages} = convert(listed(tex`\cite{p}`, 'IEEEtran'), {files: {'refs.bib': '@patent{p, title = {Lid}}'}})
    expect(messages.map(({reason}) => reason)).toEqual([expect.stringMatching(/IEEEtran.bst.*patent/)])
  })

  test('a style that is not found is named', () => {
    const {messages} = convert(listed(tex`\cite{ash}`, 'vancouver'), {files})
    expect(messages.map(({reason}) => reason)).toEqual([expect.stringMatching(/vancouver.bst.*unsrt is used/)])
  })
})

test('a call that prints nothing before the first item does not hide its label', () => {
  const source = tex`\newcommand\setup{}\begin{thebibliography}{9}\setup\bibitem{a} A.\end{thebibliography}`
  expect(text(source)).toBe('References [1] A.')
})

test('numbers and names agree where only a class that we lack loads natbib', () => {
  const paper = (style) =>
    tex`\documentclass{house}\begin{document}${listed(tex`\cite{ash}, \citet{ash}.`, style)}\end{document}`
  expect(convert(paper('house-num-names'), {files}).text).toMatch(/^\[1\], Ash \[1\]\. References \[1\] /)
  expect(convert(paper('plainnat'), {files}).text).toMatch(/^\[Ash, 1990\], Ash \[1990\]\. References Ann/)
})
