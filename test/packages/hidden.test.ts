// What LaTeX hides must be nowhere in the page's source.
import {expect, test} from 'vitest'
import {article, html, tex, text} from '../helpers.js'
import {document} from './classes/helpers.js'

test.each([
  tex`$x\invisible{Secret}$`,
  tex`\begin{thebibliography}{9}\bibitem<0>{a}Secret\bibitem{b}x\end{thebibliography}`,
])('beamer hides %s', (body) => {
  const page = html(document('{beamer}', tex`\begin{frame}${body}\end{frame}`))
  expect(page).toContain('x')
  expect(page).not.toContain('Secret')
})

test('censor prints bars until it is stopped', () => {
  const body = tex`\censor{Secret} \StopCensoring\blackout{open}`
  expect(text(article(tex`\usepackage{censor}`, body))).toMatch(/^█+ open$/)
})

test('a saved box has its entries in the contents only if it is used', () => {
  const body = tex`\tableofcontents\setbox0\vbox{\section{Secret}}\setbox2\vbox{\section{Open}}\box2`
  expect(text(article('', body))).toBe('Contents 2 Open 2 Open')
})

test('an endnote with no \\theendnotes after it is only a mark', () => {
  expect(text(article(tex`\usepackage{endnotes}`, tex`a\endnote{Secret}`))).toBe('a1')
})

test('elsarticle’s blind review hides the notes of the title', () => {
  const body = tex`\begin{frontmatter}\title{T\tnoteref{t}}\tnotetext[t]{Secret}\end{frontmatter}x`
  expect(text(document('[doubleblind]{elsarticle}', body))).toBe('T x')
})

test.each([
  ['', 'paper'],
  ['screen', 'web'],
])('acmart with the options "%s" prints %s', (options, shown) => {
  const body = '\\begin{printonly}\npaper\n\\end{printonly}\n\\begin{screenonly}\nweb\n\\end{screenonly}'
  expect(text(document(`[${options}]{acmart}`, body))).toBe(shown)
})

test('entries between a written \\iffalse and \\fi are not in the contents', () => {
  const body = tex`\tableofcontents\addtocontents{toc}{\protect\iffalse}\section{A}\addtocontents{toc}{\protect\fi}\section{B}`
  expect(text(article('', body))).toBe('Contents 2 B 1 A 2 B')
})
