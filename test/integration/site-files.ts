// Documents for the tests of site generators, and a crawl of what they build.
import {join, posix} from 'node:path'
import {expect} from 'vitest'
import {PROJECT} from './shell.js'

export const BOOK = String.raw`\documentclass{book}
\usepackage{graphicx,tikz}
\title{Rivers}
\begin{document}
\maketitle\tableofcontents
\chapter{Springs}\label{springs} See Chapter \ref{deltas}.\footnote{A note.}
\input{deltas}
\end{document}`

export const CHAPTER = String.raw`\chapter{Deltas}\label{deltas}\section{Silt} Back to \ref{springs}. \includegraphics{dot.png}
\tikz\draw (0,0) -- (1,1);`

/** One cache for all sites of a run, so that the picture is drawn once. */
export const FIGURES = `latexFigures: {cache: ${JSON.stringify(join(PROJECT, 'dist/figures.cache'))}}`

export const PATIENCE = {timeout: 60_000, interval: 200}

/** Checks that each link and image of the pages under `output` leads somewhere, and returns how many there are. */
export function crawl(site, output, prefix = '/') {
  const files = site.list(output)
  let count = 0
  for (const name of files.filter((file) => file.endsWith('.html'))) {
    for (const [, address] of site.read(`${output}/${name}`).matchAll(/ (?:href|src)="([^"]*)"/g)) {
      const {pathname, hash} = new URL(address, `file://${prefix}${name}`)
      const path = posix.relative(prefix, decodeURIComponent(pathname))
      const target = files.includes(path) ? path : posix.join(path, 'index.html')
      expect(files, `${address} in ${name}`).toContain(target)
      if (hash) expect(site.read(`${output}/${target}`)).toContain(`id="${decodeURIComponent(hash.slice(1))}"`)
      count++
    }
  }
  return count
}
