// What a package's level of support means for messages, and the packages whose output a recorded text cannot show.
import {chmodSync, mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {delimiter, join} from 'node:path'
import {afterEach, describe, expect, test, vi} from 'vitest'
import {templates} from '../../src/packages/templates.js'
import {article, convert, nodesOf, tex, text, tree} from '../helpers.js'

const severities = (source, options) => convert(source, options).messages.map(({ruleId, fatal}) => [ruleId, fatal])

describe("LaTeX's errors", () => {
  test.each(['amsmath', 'times', 'hyperref', 'tikz', 'geometry'])('stay errors under %s', (name) => {
    expect(severities(article(`\\usepackage{${name}}\\renewcommand\\nothing{a}`, tex`\item b`))).toEqual([
      ['not-defined', true],
      ['misplaced', true],
    ])
  })

  test('stay errors after a misspelt command', () => {
    expect(severities(article('', tex`\texbf{a} \item b`))).toEqual([
      ['unknown-command', false],
      ['misplaced', true],
    ])
  })

  test('are warnings after a package that we lack', () => {
    expect(severities(article(tex`\usepackage{lacking}\renewcommand\nothing{a}`, tex`\item b`))).toEqual([
      ['unknown-package', false],
      ['not-defined', false],
      ['misplaced', false],
    ])
  })

  test('do not include a missing \\include', () => {
    expect(severities(article('', tex`a\include{none}`), {files: {}})).toEqual([['file-not-found', false]])
  })
})

test.each([
  ['eso-pic', tex`\AddToShipoutPicture{Confidential}`],
  ['draftwatermark', ''],
  ['psfrag', tex`\psfrag{a}{b}\psfrag{c}{d}`],
  ['minitoc', tex`\minitoc`],
  ['lineno', tex`\linelabel{a}`],
  ['todonotes', tex`\listoftodos`],
  ['enumitem', tex`\begin{itemize}[colour=red]\item a\end{itemize}`],
])('what %s would print or change gives one warning', (name, body) => {
  expect(convert(article(`\\usepackage{${name}}`, body)).rules).toEqual(['unsupported'])
})

test('what only shapes paper is silent', () => {
  const preamble = tex`\usepackage[margin=1in]{geometry}\usepackage{fancyhdr}\usepackage[final]{draftwatermark}\lhead{x}`
  expect(text(article(preamble, 'a'))).toBe('a')
})

test('a malformed line of templates is refused', () => {
  expect(() => templates('name m #1')).toThrow('name specification = body')
})

test('text that is written to the contents stands in its place, and its definitions hold from there on', () => {
  const body = tex`\tableofcontents\section{Body}\appendix\addtocontents{toc}{\protect\textbf{Annexes}\par}
    \addtocontents{toc}{\protect\renewcommand\protect\cftsecpresnum{Annex }}\section{Data}
    \addtocontents{toc}{\protect\setcounter{tocdepth}{0}}\section{Hidden}`
  expect(text(article(tex`\usepackage{tocloft}`, body))).toBe(
    'Contents 1 Body Annexes Annex A Data 1 Body A Data B Hidden',
  )
})

test('tasks resume and start where they are told', () => {
  const body = tex`\begin{tasks}\task a\task b\end{tasks}\begin{tasks}[resume]\task c\end{tasks}
    \begin{tasks}[start=7,label=\arabic*)]\task d\end{tasks}`
  expect(text(article(tex`\usepackage{tasks}\settasks{label=(\roman*)}`, body))).toBe('(i) a (ii) b (iii) c 7) d')
})

test('Spanish has its own operators, and a decimal comma outside lengths', () => {
  const body = tex`$\sen x$ $\max$ $1.5 + a.b \hspace{1.5em}\left(\right.$ \decimalpoint $1.5$`
  expect(nodesOf(tree(article(tex`\usepackage[spanish]{babel}`, body)), 'inlineMath').map(({value}) => value)).toEqual([
    tex`\mathop{\mathrm{sen}}\nolimits x`,
    tex`\mathop{\mathrm{máx}}`,
    tex`1{,}5 + a.b \hspace{1.5em}\left(\right.`,
    '1.5',
  ])
})

test('French punctuation cannot start a line', () => {
  const {html} = convert(article(tex`\usepackage[french]{babel}`, tex`Oui ! \emph{Ainsi} : non?`))
  expect(html).toBe('<p>Oui\u202f! <em>Ainsi</em>\u00a0: non\u202f?</p>')
})

describe.skipIf(process.platform === 'win32')('the option texmf', () => {
  let folder = ''
  /** A stand-in for a TeX installation, whose `kpsewhich` knows the given files. */
  function install(files) {
    folder = mkdtempSync(join(tmpdir(), 'texmf-'))
    for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content)
    writeFileSync(join(folder, 'kpsewhich'), `#!/bin/sh\n[ -f "${folder}/$1" ] && echo "${folder}/$1"\n`)
    chmodSync(join(folder, 'kpsewhich'), 0o755)
    vi.stubEnv('PATH', folder + delimiter + process.env.PATH)
  }
  afterEach(() => {
    vi.unstubAllEnvs()
    rmSync(folder, {recursive: true})
  })

  test('finds what we lack, and is off by default', () => {
    install({
      'installed.cls': tex`\LoadClass{article}\RequirePackage{greeting}`,
      'greeting.sty': tex`\input{greeting.def}`,
      'greeting.def': tex`\def\greet{Hello}`,
      'xspace.sty': tex`\errmessage{The built-in one comes first}`,
    })
    const source = tex`\documentclass{installed}\usepackage{xspace}\begin{document}\greet\end{document}`
    expect(text(source, {texmf: true})).toBe('Hello')
    expect(convert(source).messages[0].reason).toContain('--texmf')
  })

  test("does not open the installation to a document's text", () => {
    install({'private.tex': 'secret', 'notes.txt': 'secret'})
    const result = convert(article(tex`\input{notes.txt}`, tex`\input{private}`), {texmf: true, files: {}})
    expect(result.rules).toEqual(['file-not-found', 'file-not-found'])
    expect(result.text).toBe('')
  })
})
