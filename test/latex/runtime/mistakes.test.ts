import {describe, expect, test} from 'vitest'
import {article, convert, tex} from '../../helpers.js'

describe('something left open gives one error where it opened, and the text after it survives', () => {
  const cases = {
    brace: tex`{\bfseries b`,
    dollar: '$b',
    'display math': tex`\[b`,
    argument: tex`\textbf{b`,
    "author's argument": tex`\mine{b`,
    'optional argument': tex`\mine[b`,
    heading: tex`\section*{b`,
    environment: tex`\begin{quote}b`,
    'collected body': tex`\begin{collected}b`,
    'verbatim body': '\\begin{raw}\nb',
    'verbatim environment': '\\begin{verbatim}\nb',
    'verbatim argument': tex`\code|b`,
  }
  const preamble = tex`\NewDocumentCommand\mine{o m}{#2}\NewDocumentCommand\code{v}{}\NewDocumentEnvironment{collected}{+b}{#1}{}\NewDocumentEnvironment{raw}{c}{#1}{}`
  for (const [name, open] of Object.entries(cases)) {
    for (const whole of [true, false]) {
      test(`${name}, in a ${whole ? 'document' : 'fragment'}`, () => {
        const body = `first\n${open}\n\nlast words`
        const {errors, text} = convert(whole ? article(preamble, body) : `\n${preamble}\n\n${body}`)
        expect(errors.map(({line}) => line)).toEqual([5])
        expect(text).toMatch(/^first.*b.*last words$/)
      })
    }
  }

  test('verbatim text after an unclosed argument is still verbatim', () => {
    expect(convert('\\textbf{a\n\n\\verb|%\\x| b').text).toBe('a %\\x b')
  })
})

test('a mistake in a definition is laid at the call, with the chain that led there', () => {
  const source = `${tex`\newcommand\deep{\stepcounter{none}}\def\between{\deep}\NewDocumentCommand\start{}{\between}`}\n  \\start`
  const [error, ...rest] = convert(source).errors
  expect(rest).toEqual([])
  expect(error).toMatchObject({line: 2, column: 3, source: 'unified-xparse', ruleId: 'not-defined'})
  expect(error.reason).toContain('\\start → \\between → \\deep')
})

test('a mistake in an input file names that file', () => {
  const [error] = convert('\\input{part}', {files: {'part.tex': 'a\nb } c'}}).errors
  expect(error).toMatchObject({file: '/doc/part.tex', line: 2, column: 3})
})

test.each([
  [tex`\NewDocumentCommand\x{m z}{}`, /of \\x has the unknown type "z"; the types are/],
  [
    tex`\NewDocumentCommand\section{}{}`,
    /\\section is already defined; choose another name, or use \\RenewDocumentCommand/,
  ],
  [tex`\renewcommand\nothing{}`, /\\nothing is not defined.*use \\newcommand/],
  [tex`\NewDocumentEnvironment{x}{b m}{}{}`, /environment x has an argument after the body; put b last/],
  [tex`\NewDocumentCommand\x{m}{#2}`, /\\x uses #2, but it takes one argument/],
  [tex`\NewDocumentCommand\x{r()}{}\x`, /\\x needs an argument in \(…\)/],
  [tex`\NewDocumentCommand\x{>{\SplitArgument{1}{,}}m}{}\x{a,b,c}`, /of \\x has 3 parts/],
])('%s names the command and the mend', (source, reason) => {
  const {errors, text} = convert(`${source} rest`)
  expect(errors.map(({reason}) => reason)).toEqual([expect.stringMatching(reason)])
  expect(text).toContain('rest')
})

describe('an unknown name', () => {
  test('is one warning, and its text stays', () => {
    const {messages, text} = convert(tex`\nosuchthing{a} \nosuchthing{b} \begin{nosuchplace}c\end{nosuchplace}`)
    expect(messages.map(({ruleId, fatal}) => [ruleId, fatal])).toEqual([
      ['unknown-command', false],
      ['unknown-environment', false],
    ])
    expect(text).toBe('a b c')
  })

  test('suggests the nearest defined one', () => {
    const {messages} = convert(tex`\newcommand\keyword{}\textbff{a}\keywrod\begin{itemise}\end{itemise}`)
    expect(messages.map(({reason}) => /did you mean (.*)\?/.exec(reason)?.[1])).toEqual([
      '\\textbf',
      '\\keyword',
      'itemize',
    ])
  })

  test('prints nothing in a preamble', () => {
    const {errors, text} = convert(
      article(tex`\usepackage{nosuchpackage}\nosuchsetup*[a]{b}{c}\nosuchlength=3pt`, 'Body'),
    )
    expect(errors).toEqual([])
    expect(text).toBe('Body')
  })

  test('that is a switch counts as off', () => {
    const {errors, text} = convert(tex`\ifnosuchswitch a\else b\fi`)
    expect([errors, text]).toEqual([[], 'b'])
  })
})

test('the option strict throws the first error', () => {
  expect(() => convert('a } b', {strict: true})).toThrow(/closes no group/)
  expect(convert(tex`\nosuchthing`, {strict: true}).rules).toEqual(['unknown-command'])
})
