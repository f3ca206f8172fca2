import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {latexRehype} from '../../../src/index.js'
import {plainText} from '../../../src/tree/inspect.js'
import {article, convert, html, nodesOf, tex, tree, visibleText} from '../../helpers.js'
import {markdown} from '../../to-mdast/helpers.js'
import {contentsOf, pandocJson} from '../../to-pandoc/helpers.js'

const using =
  (packages, preamble = '') =>
  (body) =>
    article(`\\usepackage${packages}${preamble}`, body)
const [buss, ebproof, prooftrees] = ['{bussproofs}', '{ebproof}', '{prooftrees}'].map((name) => using(name))
const diagrams = (source) => nodesOf(tree(source), 'diagram')

/** An inference as `(premises line role:text …)`. */
function outline(node) {
  if (node.type === 'proofPart') return `${node.role === 'formula' ? '' : `${node.role}:`}${plainText(node.children)}`
  const line = node.dots ?? (node.line && `${node.double ? 'double-' : ''}${node.line}`)
  const inner = (type) => node.children.filter((child) => child.type === type).map(outline)
  return `(${[...inner('inference'), line, ...inner('proofPart')].filter(Boolean).join(' ')})`
}
const outlines = (source) => diagrams(source).map(({children}) => outline(children[0]))

const SMALL = tex`\AxiomC{$a$}\AxiomC{$b$}\RightLabel{r}\BinaryInfC{$c$}`
const inTree = (steps) => tex`\begin{prooftree}${steps}\end{prooftree}`

describe('bussproofs', () => {
  test.each([
    [SMALL, '((a) (b) solid rightLabel:r c)'],
    [tex`\AxiomC{a}\doubleLine\UnaryInfC{b}\UnaryInfC{c}`, '(((a) double-solid b) solid c)'],
    [tex`\AxiomC{a}\dashedLine\LeftLabel{l}\UnaryInfC{b}\noLine\UnaryInfC{c}`, '(((a) dashed leftLabel:l b) none c)'],
    [tex`\alwaysNoLine\AxiomC{a}\UnaryInfC{b}\singleLine\UnaryInfC{c}\UnaryInfC{d}`, '((((a) none b) solid c) none d)'],
    [tex`\def\fCenter{\vdash}\Axiom$a\fCenter b$`, tex`(left:a sign:{}\vdash{} right:b)`],
    [tex`\EnableBpAbbreviations\AXC{a}\AXC{b}\AXC{c}\RL{r}\TIC{d}`, '((a) (b) (c) solid rightLabel:r d)'],
  ])('%s', (steps, expected) => expect(outlines(buss(inTree(steps)))).toEqual([expected]))

  test("a tree may be built by the author's macros and refer to a label", () => {
    const preamble = tex`\NewDocumentCommand\by{mm}{\RightLabel{\ref{#1}}\UnaryInfC{#2}}`
    const source = using('{bussproofs}', preamble)(tex`${inTree(tex`\AxiomC{a}\by{s}{b}`)}\section{S}\label{s}`)
    expect(outlines(source)).toEqual(['((a) solid rightLabel:1 b)'])
    expect(html(source)).toMatch(/class="proof-right-label"[^>]*><a [^>]*href="#/)
  })

  test('a tree may end in the closing code of an environment', () => {
    const preamble = tex`\renewenvironment{prooftree}{\begin{center}\bottomAlignProof}{\DisplayProof\end{center}}`
    expect(diagrams(using('{bussproofs}', preamble)(inTree(SMALL)))).toMatchObject([{baseline: 'bottom'}])
  })

  test('bussproofs-extra leaves steps out', () => {
    const steps = tex`\AxiomC{a}\branchDeduce\DeduceC{b}\LeftSubproofLabel{p}\DeduceC{c}`
    expect(outlines(using('{bussproofs-extra}')(inTree(steps)))).toEqual(['(((a) branch b leftFence:p) straight c)'])
  })

  test.each([
    [inTree(tex`\AxiomC{a}\BinaryInfC{b}`), 'missing-argument', true],
    [inTree(tex`\AxiomC{a}\AxiomC{b}`), 'misplaced', true],
    [tex`\def\AxiomC#1{\prepAxiom{#1}}\AxiomC{a}\DisplayProof`, 'unsupported', false],
    [inTree(tex`\AxiomC{a}${tex`\UnaryInfC{a}`.repeat(300)}`), 'unsupported', false],
  ])('a tree that cannot be set keeps its source (%#)', (body, ruleId, fatal) => {
    const {tree, messages, rules} = convert(buss(body))
    expect(rules).toEqual([ruleId, 'undrawn-diagram'])
    expect([messages[0].line, Boolean(messages[0].fatal)]).toEqual([4, fatal])
    const [diagram] = nodesOf(tree, 'diagram')
    expect(diagram.value).toContain('{a}')
    expect(diagram.children).toBeUndefined()
  })

  test('a tree that is never displayed is reported', () => {
    expect(convert(buss(SMALL)).rules).toEqual(['dropped-text'])
  })
})

describe('ebproof', () => {
  test.each([
    [
      tex`\hypo{a}\infer0[x]{b}\infer[left label=l]2[r]{c}`,
      '((a) (solid rightLabel:x b) solid leftLabel:l rightLabel:r c)',
    ],
    [tex`\hypo{a&=b}\infer[double]1{c}\infer[no rule]1{d}`, '(((left:a{} right:{}=b) double-solid c) none d)'],
    [tex`[template=(\inserttext)]\Hypo{a}\Ellipsis{e}{b}`, '(((a)) short rightLabel:e (b))'],
  ])('%s', (steps, expected) => expect(outlines(ebproof(inTree(steps)))).toEqual([expected]))

  test('an unknown key is an error, and \\rewrite leaves the source', () => {
    expect(convert(ebproof(inTree(tex`\hypo[nosuch]{a}`))).errors).toMatchObject([{ruleId: 'bad-key'}])
    expect(convert(ebproof(inTree(tex`\hypo{a}\rewrite{}`))).rules).toEqual(['unsupported', 'undrawn-diagram'])
  })
})

describe('prooftrees', () => {
  /** Each row as pdfLaTeX sets it, from left to right. */
  function rows(body) {
    const [diagram] = diagrams(prooftrees(inTree(body)))
    const found = []
    for (const {row, children} of nodesOf(diagram, 'tableauLine')) found[row] = [...(found[row] ?? []), children[0]]
    for (const part of diagram.children) {
      if (part.role === 'number') found[part.row].unshift(part)
      if (part.role === 'justification') found[part.row].push(part)
    }
    return found.map((parts) => parts.map(({children}) => plainText(children)).join(' '))
  }

  test.each([
    ['{}[A,just=x[B[C][D]]]', ['1. A x', '2. B', '3. C D']],
    ['{}[\\def\\a#1#2{#1#2}\\a{A}]', ['1. A']],
    ['{}{}[A[B]]', ['1. A', '2. B']],
    ['{line numbering=false}[A[B]]', ['A', 'B']],
    ['{line no shift=4,just refs right}[A,name=n[B,just={by:n}]]', ['5. A', '6. B by 5']],
    ['{}[A[B[C,just=x]][D[E,just=y]]]', ['1. A', '2. B D', '3. C E x; y']],
    ['{}[A[B[C[X]][D[Y]]][E[F[G,close]]]]', ['1. A', '2. B E', '3. C D', '4. X Y', '5. F', '6. G']],
    ['{}[A[B[C,move by=2]][E[F[G]]]]', ['1. A', '2. B E', '3. F', '4. G', '5. C']],
  ])('%s', (body, expected) => expect(rows(body)).toEqual(expected))

  test('a key that only forest could draw leaves the source', () => {
    const source = inTree('{}[A,tikz={x}]')
    const {tree, messages} = convert(prooftrees(source))
    expect(messages[0].reason).toContain('the key "tikz"')
    expect(nodesOf(tree, 'diagram').map(({value, children}) => [value, children])).toEqual([[source, undefined]])
  })

  test('a screen reader is told the branch of each line', () => {
    const labels = html(prooftrees(inTree('{}[A[B[C,close][D]][E]]'))).match(/(?<=aria-label=")[^"]*/g)
    expect(labels).toEqual(['Tableau', 'branch 1', 'branch 2', 'branch 1.1', 'branch 1.2', 'branch 1.1 closes'])
  })
})

describe('outputs', () => {
  test('a screen reader hears premises, their number, the label and the conclusion', () => {
    const heard = html(buss(inTree(SMALL))).match(/(?<=aria-label=")[^"]*|(?<=>)\w(?=<)/g)
    expect(heard).toEqual(['Proof tree', 'a', 'b', 'from 2 premises follows', 'r', 'c'])
  })

  test('a formula is cut at a tree, and keeps its number', () => {
    const source = buss(tex`\begin{equation}x=${SMALL}\DisplayProof\label{e}\end{equation}\ref{e}`)
    expect(outlines(source)).toEqual(['((a) (b) solid rightLabel:r c)'])
    const [before, ...rest] = nodesOf(tree(source), 'inlineMath').map(({value}) => value)
    expect([before, rest.at(-1)]).toEqual(['\\displaystyle{}x={}', expect.stringContaining('(1)')])
    const [, target] = /href="#([^"]*)"/.exec(html(source))
    expect(html(source)).toContain(`id="${target}"`)
  })

  test('between fences a tree is a fraction', () => {
    const [{value}] = nodesOf(tree(buss(tex`\[\left(${SMALL}\DisplayProof\right)\]`)), 'inlineMath')
    expect(value).toMatch(/\\left\(.*\\dfrac.*\\right\)/)
  })

  test('Markdown and Pandoc get a formula', () => {
    const formula = tex`\dfrac{{a}\quad \quad {b}}{{c}}\,\text{r}`
    expect(markdown(buss(inTree(SMALL)))).toBe(`$$\n${formula}\n$$`)
    expect(contentsOf(JSON.parse(pandocJson(buss(inTree(SMALL)))), 'Math')).toEqual([[{t: 'DisplayMath'}, formula]])
  })
})

describe('programs written for diagrams', () => {
  test('a stored proof that has no children is shown as source', () => {
    const stored = {type: 'root', version: 1, meta: {}, children: [{type: 'diagram', kind: 'prooftree', value: SMALL}]}
    const page = unified().use(latexRehype).runSync(stored)
    expect(page.children).toMatchObject([{tagName: 'details', properties: {className: ['diagram']}}])
    expect(visibleText(page)).toBe(SMALL)
  })

  test.each([
    [buss, 'prooftree', inTree(`\n  ${SMALL} % why\n`)],
    [buss, 'prooftree', '\\AxiomC{a} \\RightLabel{r}\\UnaryInf$b \\fCenter c$\n\\DisplayProof'],
    [ebproof, 'prooftree', inTree(tex`\hypo{a} \infer1{b}`)],
    [prooftrees, 'tableau', tex`\begin{tableau}{} [a, just=x [b]] \end{tableau}`],
  ])("a site's handler gets the kind and the source as typed (%#)", (document, kind, source) => {
    const diagram = (node) => ({type: 'text', value: `${node.kind}|${node.value}`})
    const page = convert(document(source), {handlers: {handlers: {diagram}}}).html
    expect(page.replace(/<[^>]*>/g, '')).toBe(`${kind}|${source}`)
  })
})

test.each([
  ['{mathpartir}', tex`\mprset{sep=1em,fraction={===}}`, 'The option fraction of \\mprset'],
  ['{mathpartir}', tex`$\inferrule*[left=L,vdots=1em]{a}{b}$`, 'The option vdots of \\inferrule'],
  ['{semantic}', '$a |- b$', 'The ligature |- of semantic'],
])('what a rule set as a fraction lacks is reported: %s %s', (name, body, reason) => {
  expect(convert(using(name)(body)).messages.map((message) => message.reason)).toEqual([
    expect.stringContaining(reason),
  ])
})

test('a rule after a spaced row of trees stays out of the next formula', () => {
  const body = tex`\[\begin{array}{cc}\AxiomC{a}\UnaryInfC{b}\DisplayProof & x\\[1ex] \hline y & z\end{array}\]`
  const formulas = nodesOf(tree(using('{bussproofs}')(body)), 'inlineMath')
  expect(formulas.map(({value}) => value.replace(/\\displaystyle|[{} ]/g, ''))).toEqual(['x', 'y', 'z'])
})
