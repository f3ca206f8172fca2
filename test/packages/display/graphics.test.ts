import {expect, test} from 'vitest'
import {article, convert, html, nodesOf, tex, tree} from '../../helpers.js'

const files = {'a.pdf': '', 'a.png': '', 'figs/b.jpg': '', 'c.eps': ''}
const image = (source) => nodesOf(tree(source, {files}), 'image')[0]

test('an image is found by extension and folder, in a form that a browser shows', () => {
  expect(image(tex`\includegraphics{a}`).url).toBe('a.png')
  expect(image(tex`\includegraphics{a.pdf}`).url).toBe('a.png')
  expect(image(tex`\graphicspath{{x/}{figs/}}\includegraphics{b}`).url).toBe('figs/b.jpg')
})

test('sizes are CSS lengths', () => {
  expect(image(tex`\includegraphics[width=.5\linewidth,alt={An \emph{owl}}]{a}`)).toMatchObject({
    width: '50%',
    alt: 'An owl',
  })
  expect(image(tex`\includegraphics[height=20pt]{a}`).height).toBe('2em')
})

test('an image that only print can show is a link, with a warning', () => {
  const result = convert(tex`\includegraphics{c}`, {files})
  expect([result.html, result.rules]).toEqual(['<p><a href="c.eps">c.eps</a></p>', ['unsupported']])
})

test('a missing image is an error that says where it was looked for', () => {
  const {errors, text} = convert(tex`\includegraphics{gone}`, {files})
  expect([errors.map(({reason}) => reason), text]).toEqual([[expect.stringContaining('/doc')], 'gone'])
})

test('where no file can be read, a full name is taken as it is', () => {
  expect(html(tex`\includegraphics{x/a.png}`)).toContain('<img src="x/a.png"')
})

test.each([
  ['{red}', '#ff0000'],
  ['{red!30}', '#ffb3b3'],
  ['{red!50!blue!50}', '#bf80bf'],
  ['{-red}', '#00ffff'],
  ['{rgb:red,1;blue,3}', '#4000bf'],
  ['{BrickRed}', '#b80000'],
  ['{SteelBlue}', '#4682b4'],
  ['{Gold3}', '#cdac00'],
  ['[HTML]{A0B1C2}', '#a0b1c2'],
  ['[RGB]{1, 2, 3}', '#010203'],
  ['[cmyk]{0,.5,1,.2}', '#cc4d00'],
  ['[wave]{580}', '#ffff00'],
  ['[tHsb]{120,1,1}', '#ffff00'],
  ['[hsb]{.5,1,1}', '#00ffff'],
])('the colour %s is %s', (name, color) => {
  expect(nodesOf(tree(`\\textcolor${name}{a}`), 'styled')[0].color).toBe(color)
})

test('an option settles a name that two sets have', () => {
  const green = (option) => html(article(`\\usepackage[${option}]{xcolor}`, tex`\textcolor{Green}{a}`))
  expect([green('svgnames'), green('dvipsnames')]).toEqual([
    expect.stringContaining('#008000'),
    expect.stringContaining('#00ff00'),
  ])
})

test('a colour holds across paragraphs and in formulas', () => {
  const root = tree(tex`\definecolor{c}{gray}{.2}{\color{c}a\par b}$\textcolor{c}{x}$`)
  expect(nodesOf(root, 'styled').map(({color}) => color)).toEqual(['#333333', '#333333'])
  expect(nodesOf(root, 'inlineMath')[0].value).toBe('\\textcolor{#333333}{x}')
})

test('a value that is no colour reaches no style', () => {
  const {html, rules} = convert(tex`\textcolor[HTML]{0;x:url}{a}\textcolor[constructor]{1}{b}`)
  expect([html, rules]).toEqual(['<p>ab</p>', ['bad-argument', 'bad-argument']])
})

test('underlining, striking out and highlighting', () => {
  expect(html(tex`\uline{a}\sout{b}\hl{c}`)).toBe('<p><u>a</u><del>b</del><mark>c</mark></p>')
})

test('parts of a figure are figures with a width', () => {
  const root = tree(tex`\begin{figure}\begin{subfigure}{.4\textwidth}a\caption{b}\label{s}\end{subfigure}\end{figure}`)
  expect(nodesOf(root, 'figure')[1]).toMatchObject({
    kind: 'subfigure',
    number: 'a',
    id: 's',
    children: [{kind: 'minipage', width: '40%'}],
  })
})

test('the images that a program should have made give one warning for their folder', () => {
  const source = tex`\ExplSyntaxOn\sys_shell_now:n{draw}\ExplSyntaxOff\includegraphics{out/a}\includegraphics{out/b}`
  expect(convert(source, {files: {}})).toMatchObject({errors: [], rules: ['not-run', 'file-not-found']})
})

test('the adjustbox environment draws its frame', () => {
  expect(convert(tex`\begin{adjustbox}{frame}a\end{adjustbox}`).html).toBe('<div class="box"><p>a</p></div>')
})

test('alternative text is the key alt, or else the description, or else the caption', () => {
  const source = tex`\documentclass{acmart}\begin{document}
    \begin{figure}\includegraphics[alt=One]{a}\caption{No}\end{figure}
    \begin{figure}\includegraphics{a}\caption{No}\Description{Two}\end{figure}
    \begin{figure}\includegraphics{a}\caption{Three}\end{figure}\end{document}`
  expect(nodesOf(tree(source, {files}), 'image').map(({alt}) => alt)).toEqual(['One', 'Two', 'Three'])
})

test.each([
  [tex`\rotatebox[origin=c]{90}{$\models$}`, '⫫'],
  [tex`\reflectbox{$\in$}`, '\\ni'],
  [tex`\scalebox{-1}[1]{$\subseteq$}`, '\\supseteq'],
  [tex`\rotatebox{-90}{\ensuremath{\rightarrow}}`, '\\downarrow'],
])('%s is the sign that it draws', (box, sign) => {
  expect(nodesOf(tree(`$a\\mathrel{${box}}b$`), 'inlineMath')[0].value.replace(/[{}\s]/g, '')).toBe(
    `a\\mathrel${sign}b`,
  )
})

test.each([
  tex`$\rotatebox{45}{$\oplus$}$`,
  tex`\rotatebox{180}{answer}`,
  tex`\includegraphics[decodearray=1 0]{a}`,
  tex`\pagecolor{black}`,
  tex`\selectcolormodel{gray}`,
])('%s is not as in LaTeX, and says so', (source) => {
  expect(convert(source, {files}).rules).toEqual(['unsupported'])
})

test("rotating's environments turn an image", () => {
  const {steps} = nodesOf(convert(tex`\begin{turn}{30}\includegraphics{a}\end{turn}`, {files}).tree, 'image')[0]
    .placement
  expect(steps).toEqual([{kind: 'rotate', angle: 30}])
})

test('words that are turned to fit the paper stay upright, with no message', () => {
  expect(html(tex`\rotatebox{90}{Name}`)).toBe('<p>Name</p>')
})

test('\\useunder makes a declaration and a command', () => {
  expect(html(tex`\useunder{\uline}{\ulined}{\ul}{\ulined a}b\ul{c}`)).toBe('<p><u>a</u>b<u>c</u></p>')
})

test('a \\parbox narrows the line and not the text', () => {
  expect(image(tex`\parbox{.5\textwidth}{\includegraphics[width=.25\textwidth]{a}}`).width).toBe('50%')
  expect(image(tex`\begin{minipage}{.5\textwidth}\includegraphics[width=.25\textwidth]{a}\end{minipage}`).width).toBe(
    '25%',
  )
})

test.each([
  ['60pt', '5em'],
  ['6em', '6em'],
])('in a document at twelve points, %s is %s', (given, width) => {
  const source = article(tex`\usepackage{graphicx}`, `\\includegraphics[width=${given}]{a}`)
  expect(image(source.replace('{article}', '[12pt]{article}')).width).toBe(width)
})

test('all the images that need latexFigures give one warning', () => {
  const {messages} = convert(tex`\includegraphics{c}\includegraphics[angle=9]{a}`, {files})
  expect(messages.map(({reason}) => reason)).toEqual([expect.stringContaining('the first of 2 images')])
})

test('images that are resized with words beside them give a warning', () => {
  expect(convert(tex`\resizebox{3cm}{!}{a \includegraphics{a}}`, {files}).rules).toEqual(['unsupported'])
})
