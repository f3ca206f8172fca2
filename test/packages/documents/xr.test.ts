import {expect, test} from 'vitest'
import {article, convert, nodesOf, tex} from '../../helpers.js'

const NOTES = article(
  tex`\usepackage{xr}\externaldocument{main}\newtheorem{lemma}{Lemma}`,
  tex`\section{A}\section{Rings}\label{rings}\begin{lemma}\label{key}x\end{lemma}\ref{own}`,
)
const files = {'notes.tex': NOTES}
const withNotes = (preamble, body) => convert(article(preamble, body), {readFile: (path) => files[path]})

test("references reach another document's labels, with a prefix or without", () => {
  const {text, tree, messages} = withNotes(
    tex`\usepackage{xr,hyperref}\externaldocument{notes}\externaldocument[N-]{notes}`,
    tex`\section{Own}\label{rings}\ref{key} \ref{N-rings} \ref{rings} \nameref{N-rings}`,
  )
  expect([text, messages]).toEqual(['1 Own 1 2 1 Rings', []])
  expect(nodesOf(tree, 'link').map(({url}) => url)).toEqual(['notes.html#key', 'notes.html#rings', 'notes.html#rings'])
})

test('a document that is not there is reported', () => {
  const {messages} = withNotes(tex`\usepackage{xr}\externaldocument{lost}`, 'a')
  expect(messages.map(({ruleId}) => ruleId)).toEqual(['file-not-found'])
})
