import {describe, expect, test} from 'vitest'
import {materialOf} from '../../src/figures/tex/material.js'
import {toTikz} from '../../src/figures/translate/index.js'
import {readMatrix} from '../../src/figures/translate/xy/matrix.js'
import {article, convert, nodesOf, tex} from '../helpers.js'

function translated(preamble, body) {
  const {tree, text, rules} = convert(article(preamble, body))
  expect(rules).toEqual(['undrawn-diagram'])
  const [diagram] = nodesOf(tree, 'diagram')
  // Nothing of the picture or its settings has leaked into the text.
  expect(text).toBe(diagram.value.replace(/\s+/g, ' '))
  return toTikz(materialOf(diagram, tree.snippets))
}

const XY = tex`\usepackage[all]{xy}`
const arrows = (body) => readMatrix(`\\xymatrix{${body}}`, [], (same) => same).arrows

describe('\\xymatrix', () => {
  test.each([
    [tex`A\ar[rrd]`, {from: [0, 0], to: [1, 2]}],
    [tex`&\\&A\ar[-1,1]`, {from: [1, 1], to: [0, 2]}],
    [tex`&A\ar"2,1"`, {to: [1, 0]}],
    [tex`A\ar[r];[d]`, {from: [0, 1], to: [1, 0]}],
    [tex`A\ar@<-1ex>@/_/[r]`, {slide: '-1ex', bend: '(.5pc)*-1'}],
    [tex`A\ar@(ul,dr)[]`, {turn: [135, 315]}],
    [tex`A\ar[r]@{=}`, {style: expect.stringMatching(/^double[^>]*pt$/)}],
    [
      tex`A\ar^f[r]_-g|(.3){h}`,
      {
        labels: [
          {side: 1, fromStart: false},
          {side: -1, fromStart: true},
          {side: 0, place: 0.3},
        ],
      },
    ],
    [tex`A\ar[r]^>>>f="n"`, {labels: [{toEnd: true, place: 1, steps: -2, name: 'n'}]}],
  ])('%s', (body, arrow) => expect(arrows(body)).toMatchObject([arrow]))

  test('an arrow that passes under an entry has its head on the last part alone', () => {
    expect(arrows(tex`A\ar'[r][rr]`)).toMatchObject([
      {from: [0, 0], to: [0, 1], style: ''},
      {from: [0, 1], to: [0, 2], style: expect.stringContaining('-{To')},
    ])
  })

  test('the text of an entry may follow its arrows', () => {
    const {rows} = readMatrix('\\xymatrix{\\ar[r]^f\n A % & no\n\\ar[r]\n&{B&}}', [], (same) => same)
    expect(rows.map((row) => row.map(({text}) => text.trim()))).toEqual([['A', '{B&}']])
  })

  test("the author's macros for arrows, spacing and styles hold", () => {
    const preamble = tex`${XY}\newcommand\mono[1]{\ar@{^{(}->}[#1]}\xymatrixcolsep{5pc}\def\labelstyle{\textstyle}`
    const {source, definitions} = translated(preamble, tex`\xymatrix@C+1pt{A\mono{r}&B}`)
    expect(source).toContain('Hooks')
    expect(source).toContain('(5pc+1pt)')
    expect(definitions.join()).toContain(tex`\def\labelstyle{\textstyle}`)
  })

  test.each([
    ['{A\\ar `r[d] [d]\\\\B}', "the arrow's path `r"],
    [tex`{A\ar@{/->}[r]&B}`, 'the arrow style @{/->}'],
    [tex`{A\ar[r]+<1pt,0pt>&B}`, "the arrow's end"],
    [tex`{A\save\restore}`, tex`\save`],
    [tex`{*!R{A}}`, 'the entry *!R'],
    [tex`@ur{A}`, tex`\xymatrix@ur`],
    [tex`{A\ar[r]}`, 'row 1, column 2'],
  ])('\\xymatrix%s is refused', (rest, reason) => expect(() => translated(XY, `\\xymatrix${rest}`)).toThrow(reason))

  test('a macro that calls itself is refused', () => {
    expect(() => translated(tex`${XY}\def\a{\ar[r]\a}`, tex`\xymatrix{\a&}`)).toThrow('without end')
  })
})

/** The options and the text of each node that is drawn, parents first. */
const shown = ({source}) => source.match(/(?<=^\\trShow\{\d+\}\{.*?\}\{)\[.*(?=\}%$)/gm)

describe('forest', () => {
  const forest = (body, preamble = '') =>
    translated(tex`\usepackage{forest}${preamble}`, tex`\begin{forest}${body}\end{forest}`)
  const nodes = (...args) => shown(forest(...args)).map((node) => node.replace(/anchor=base,?/, ''))

  test.each([
    ['[a[{b,c},red][d]]', ['[]{a}', '[red]{b,c}', '[]{d}']],
    ['for tree={draw}[a,for children=red[b[c]]]', ['[draw]{a}', '[draw,red]{b}', '[draw]{c}']],
    ['where n children=0{red}{blue}[a[b]]', ['[blue]{a}', '[red]{b}']],
    ['for tree={if={level()>=1}{red}{}}[a[b]]', ['[]{a}', '[red]{b}']],
    ['delay={where content={}{red}{}}[a[]]', ['[]{a}', '[red]{}']],
    ['[a[,phantom][b]]', ['[]{a}', '[]{b}']],
  ])('%s', (body, expected) => expect(nodes(body)).toEqual(expected))

  test('styles and the default preamble hold', () => {
    const styles = tex`\forestset{box/.style={fill=#1},box/.default=red,default preamble={for tree=draw}}`
    expect(nodes('[a,box[b,box=blue]]', styles)).toEqual(['[draw,fill=red]{a}', '[draw,fill=blue]{b}'])
  })

  test("TikZ code may use forest's names for nodes", () => {
    const {source} = forest(tex`[a[b,name=x][c]{\draw()--(!u.children)--(x.first)--(1.5,0);}]`)
    expect(source).toContain(tex`\draw(tree-2)--(tree-0.south)--(tree-1.west)--(1.5,0);`)
  })

  test.each([
    ['[a[b,x=1cm]]', 'key "x"'],
    ['[a[b,grow=east[c]]]', 'different directions'],
    ['for tree={grow=45}[a[b]]', 'toward 45'],
    ['if={isodd(n)}{}{}[a]', 'test "isodd(n)"'],
    ['a/.style={a},a[b]', 'has no end'],
    ['[a[b]', 'brackets do not match'],
  ])('%s is refused', (body, reason) => expect(() => forest(body)).toThrow(reason))
})

describe('\\Tree', () => {
  const labels = (picture) =>
    shown(picture).map((node) => node.replace(/^\[[^\]]*\]|\\(?:begin|end)\{tabular\}(?:\[t\]\{@\{\}c@\{\}\})?/g, ''))

  test('qtree has labels after brackets, scripts in text and roofs', () => {
    const picture = translated(tex`\usepackage{qtree}`, tex`\Tree [ NP_i !\qsetw{1cm} \qroof{a b}.PP ].S`)
    expect(labels(picture)).toEqual(['{S}', tex`{NP\ensuremath{_{i}}}`, '{PP}', '{a b}'])
    expect(picture.source.match(/\[roof\]/g)).toHaveLength(1)
  })

  test('tikz-qtree draws inside a picture', () => {
    const body = tex`\begin{tikzpicture}\Tree [.a \edge[red]; \node(n){b c}; d ]\draw(n);\end{tikzpicture}`
    const picture = translated(tex`\usepackage{tikz-qtree}`, body)
    expect(labels(picture)).toEqual(['{a}', '(n){b c}', '{d}'])
    expect(picture.source).toMatch(/edge from parent\[red\];.*\\draw\(n\);/s)
  })

  test('a frame round a subtree is refused', () => {
    expect(() => translated(tex`\usepackage{qtree}`, tex`\Tree [.a b !{\qframesubtree} ]`)).toThrow('use of !')
  })
})
