// A word is found when it lies in a run of three that the other side has too, so the order of floats hardly matters.

const trigram = (words, index) => words.slice(index, index + 3).join(' ')
const longestFirst = (runs) => runs.filter((run) => run.length > 0).sort((a, b) => b.length - a.length)

/** The share of `words` that `other` lacks, and the runs that it lacks. */
export function lacking(words, other, excused = new Set()) {
  const known = new Set(other.map((_, index) => trigram(other, index)))
  const found = words.map(() => false)
  for (let index = 0; index + 2 < words.length; index++) {
    if (known.has(trigram(words, index))) found.fill(true, index, index + 3)
  }
  const runs = [[]]
  let total = 0
  for (const [index, word] of words.entries()) {
    if (!found[index] && excused.has(word)) continue
    total++
    if (!found[index]) runs.at(-1).push(word)
    else if (runs.at(-1).length > 0) runs.push([])
  }
  return {share: total ? runs.flat().length / total : 0, runs: longestFirst(runs)}
}

/** Shorter runs are mostly the class's design, such as a bold run-in heading. */
const LONG_RUN = 15

/** The long runs of the page's words whose font is not the PDF's. Each starts with the two fonts. */
export function otherFonts(page, pdf) {
  const [ours, theirs] = [page, pdf].map((list) => list.map(({word}) => word))
  const fontsOf = new Map()
  for (const [index, {font}] of pdf.entries()) {
    const key = trigram(theirs, index)
    fontsOf.set(key, [...(fontsOf.get(key) ?? []), font])
  }
  const runs = [[]]
  for (const [index, {word, font}] of page.entries()) {
    const wanted = fontsOf.get(trigram(ours, index))
    if (!wanted) continue
    const run = runs.at(-1)
    if (font && !wanted.includes(font) && !wanted.includes(undefined))
      run.push(run.length > 0 ? word : `(${font}, not ${wanted[0]}) ${word}`)
    else if (run.length > 0) runs.push([])
  }
  return longestFirst(runs.filter((run) => run.length >= LONG_RUN))
}
