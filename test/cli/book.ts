import {onTestFinished, vi} from 'vitest'
import {tex} from '../helpers.js'
import {PNG, start} from './run.js'

/** A model-written book with something of everything that a site shows. */
export const BOOK = {
  'book.tex': tex`\documentclass{book}
\usepackage{amsmath,amsthm,graphicx,makeidx}\makeindex
\newtheorem{theorem}{Theorem}[chapter]
\title{Small Algebra}\author{A. Model}
\begin{document}
\maketitle\tableofcontents
\part{Structures}
\input{groups}
\input{rings}
\begin{thebibliography}{9}\bibitem{noether} Emmy Noether. Idealtheorie in Ringbereichen.\end{thebibliography}
\printindex
\end{document}`,
  'groups.tex': tex`\chapter{Groups}\label{ch:groups}
\section{Cosets}
A group\index{group} has one operation.\footnote{It need not commute.}\marginpar{A note beside.}
\begin{theorem}[Lagrange]\label{lagrange} The order of a subgroup divides $|G|$.\end{theorem}
\begin{equation}|G| = [G:H]\,|H|\label{eq:index}\end{equation}
\paragraph{Remark} Rings come in Chapter~\ref{ch:rings}.
\makeatletter\@ifundefined{r@ideals}{There are no ideals.}{Ideals come later.}\makeatother
${Array.from({length: 30}, (_, count) => `Paragraph ${count} fills the page, so that there is something to scroll.`).join('\n\n')}
\section{Actions}
\begin{theorem} Orbits part the set.\end{theorem}
\begin{align} a &= b \\ c &= \left(\frac{d}{e}\right) \end{align}
\begin{figure}\centering\includegraphics[width=2cm,alt={An owl}]{owl.png}\caption{A wise owl}\label{owl}\end{figure}
${'More text follows the owl.\n\n'.repeat(30)}`,
  'rings.tex': tex`\chapter{Rings}\label{ch:rings}
\section{Ideals}\label{ideals}
By Theorem~\ref{lagrange}, equation~\eqref{eq:index} and Figure~\ref{owl}, Gödel's zebra is finite~\cite{noether}.\index{ring!finite}
\[ ${Array.from({length: 15}, (_, count) => `x_{${count}}`).join('+')}+y+z+u+v+w+a+b \]
\begin{center}\begin{tabular}{*{12}{l}}${Array(12).fill('column').join('&')}\end{tabular}\end{center}`,
  'owl.png': PNG,
}

/** Starts the command line for the rest of the test. `built` waits for its next build. */
export function keepRunning(args) {
  const stop = new AbortController()
  const {result, done} = start(args, {signal: stop.signal})
  onTestFinished(async () => {
    stop.abort()
    await done
  })
  const builds = () => result.err.match(/^Converted/gm)?.length ?? 0
  const waitFor = (test) => vi.waitUntil(test, 30_000)
  return {
    result,
    async built(change = () => {}) {
      const before = builds()
      change()
      await waitFor(() => builds() > before)
    },
    address: () => waitFor(() => /http\S+/.exec(result.out)?.[0]),
  }
}
