/*
 * How a call is parsed depends on the definitions before it, but micromark reads all blocks before any running text,
 * and tries some twice. So nothing is evaluated while parsing. A file is parsed with what its names are thought to
 * mean, and its pieces are then evaluated in order, which shows what they did mean. Where the two differ it is parsed
 * again: once more as a rule, and not at all if it defines nothing.
 */
import type {Heading, Root} from 'mdast'
import type {Evaluator, Signature, Typeset} from './evaluator.js'
import {Finder} from './finder.js'
import {evaluateFormula, hasLabel} from './formulas.js'
import {describeHeading} from './headings.js'
import {findPieces, type Piece, startOf} from './pieces.js'

const MAX_ROUNDS = 6

interface Guess {
  offset: number
  name: string
  signature: Signature | undefined
}

export interface Evaluation {
  tree: Root
  /** What each piece typeset. A formula that needs no evaluation is not here. */
  results: Map<Piece, Typeset>
  /** The id by which the contents would link to each heading. */
  headings: Map<Heading, string>
  /** Absent if the file has nothing that could be LaTeX. */
  evaluator: Evaluator | undefined
  /** False if the search for the ends of calls was given up, or their meanings never settled. */
  complete: boolean
}

export function evaluateMarkdown(
  source: string,
  parse: (finder: Finder) => Root,
  createEvaluator: () => Evaluator,
): Evaluation {
  const known = new Map<string, Signature | undefined>()
  let undefinedAs: Signature | undefined
  for (let round = 1; ; round++) {
    let evaluator: Evaluator | undefined
    const engine = (): Evaluator => {
      evaluator ??= createEvaluator()
      return evaluator
    }
    const guesses = new Map<string, Guess>()
    const finder = new Finder(source, (offset, name) => {
      const key = `${offset} ${name}`
      const signature = known.has(key) ? known.get(key) : (engine().lookUp(name) ?? undefinedAs)
      guesses.set(key, {offset, name, signature})
      return signature
    })
    let tree: Root
    try {
      tree = parse(finder)
    } catch (error) {
      // MDX throws at braces that hold no JavaScript, such as those of a call whose definition is not yet known.
      if (undefinedAs || guesses.size === 0) throw error
      undefinedAs = {role: 'author'}
      continue
    }

    const unchecked = [...guesses.values()].sort((a, b) => b.offset - a.offset)
    let settled = true
    const checkUpTo = (limit: number): void => {
      for (let guess = unchecked.at(-1); guess && guess.offset <= limit; guess = unchecked.at(-1)) {
        const signature = engine().lookUp(guess.name)
        settled &&= JSON.stringify(signature) === JSON.stringify(guess.signature)
        known.set(`${guess.offset} ${guess.name}`, signature)
        unchecked.pop()
      }
    }
    const results = new Map<Piece, Typeset>()
    const headings = new Map<Heading, string>()
    const pieces = findPieces(tree)
    const hasLatex = pieces.some((piece) => piece.type !== 'heading' && piece.value.includes('\\'))
    for (const piece of hasLatex ? pieces : []) {
      if (piece.type === 'heading') {
        headings.set(piece, engine().heading(describeHeading(piece)))
        continue
      }
      checkUpTo(startOf(piece))
      const typeset = piece.value.includes('\\') ? evaluatePiece(piece, source, engine()) : undefined
      if (typeset) results.set(piece, typeset)
    }
    checkUpTo(source.length)
    // A runaway macro would cost its whole allowance again in each round.
    if (settled || round >= (evaluator?.reachedLimit ? 2 : MAX_ROUNDS)) {
      return {tree, results, headings, evaluator, complete: settled && !finder.exhausted}
    }
  }
}

function evaluatePiece(piece: Piece, source: string, evaluator: Evaluator): Typeset | undefined {
  const start = startOf(piece)
  // remark-math takes `$$` on one line for a formula in running text, but only a display has a number.
  const isEquation = source.startsWith('$$', start) && hasLabel(piece.value)
  if (piece.type !== 'math' && piece.type !== 'inlineMath') {
    if (isEquation) return evaluateFormula(piece.value.slice(2, -2), 'math', evaluator, start + 2)
    // The backslash of a final `\ ` is claimed only to remove it.
    const text = piece.value.replace(/(?<=[a-zA-Z}\]])\\$/, '')
    return evaluator.evaluate(text, piece.type === 'latexFlow' ? 'block' : 'inline', start)
  }
  const [firstLine] = piece.value.split('\n', 1)
  const offset = start + Math.max(0, source.slice(start, piece.position?.end.offset).indexOf(firstLine))
  return evaluateFormula(piece.value, isEquation ? 'math' : piece.type, evaluator, offset)
}
