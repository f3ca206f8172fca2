import {expect, test} from 'vitest'
import {article, convert, html, tex, text} from '../../helpers.js'

const glossary = (body) => article(tex`\usepackage{glossaries}\newacronym{a}{CPU}{central unit}`, body)

test('a term links to its entry, even where the glossary comes first', () => {
  const page = html(glossary(tex`\printglossaries\gls{a}`))
  expect(page).toContain('<dt id="term-a">')
  expect(page).toMatch(/<a [^>]*href="#term-a"[^>]*>central unit \(CPU\)<\/a>/)
})

test('without a glossary it is plain text', () => {
  expect(html(glossary(tex`\gls{a}`))).toBe('<p>central unit (CPU)</p>')
})

test('a glossary with no used entry has no heading', () => {
  expect(text(glossary(tex`x\printglossaries`))).toBe('x')
})

test('an entry that is not defined is an error', () => {
  expect(convert(glossary(tex`\gls{b}`)).errors).toMatchObject([{ruleId: 'not-defined', line: 4}])
})

test('an acronym links to the list that defines it later', () => {
  const body = tex`\acs{X}\begin{acronym}\acro{X}{extra}\end{acronym}`
  expect(html(article(tex`\usepackage{acronym}`, body))).toMatch(/href="#term-X".*<dt id="term-X">/s)
})

test('an acronym has its text in a formula, even one that is defined later', () => {
  const body = tex`$\acs{snr}=3$ $P_{\text{\acs{snr}}}$ \[x\tag{\acs{snr}}\] \acrodef{snr}[SNR]{signal ratio}`
  expect(text(article(tex`\usepackage{amsmath,acronym}`, body))).toBe(tex`\text{SNR}=3 P_{\text{SNR}} x \tag{SNR}`)
})
