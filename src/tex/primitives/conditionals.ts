import type {Condition, Tex} from '../engine.js'
import type {Expander} from '../expander.js'
import {readName, resolveCharacter} from '../expansion.js'
import {type Definitions, expandable} from '../library.js'
import {LimitError} from '../limits.js'
import {Branch, isExpandable, Kind, type Meaning, Native, sameMeaning} from '../meanings.js'
import {nextNonBlank, readDimen, readInt} from '../numbers.js'
import {show} from '../print.js'
import {Cat, CONTROL, catOf, codeOf, END, other, RELAX, type Token} from '../tokens.js'

function openCondition(tex: Tex): Condition {
  const condition: Condition = {state: 'testing', origin: tex.origin, command: tex.command}
  if (tex.conditions.push(condition) > tex.limits.nesting * 10) throw new LimitError('nesting')
  return condition
}

/** Passes over input, and the conditionals nested in it, up to an `\else`, `\or` or `\fi` of this one. */
function skipBranch(tex: Tex, condition: Condition): Branch {
  for (let depth = 0; ; ) {
    const token = tex.next(true)
    if (token === END) {
      tex.error('unclosed', `This ${show(condition.command)} is never closed; add the missing \\fi`, condition.origin)
      return Branch.Fi
    }
    if (token >> 21 < Cat.Active) continue
    const meaning = tex.meaning(token)
    if (meaning.kind !== Kind.Expandable || meaning.branch === Branch.None) continue
    if (meaning.branch === Branch.If) depth++
    else if (depth === 0) return meaning.branch
    else if (meaning.branch === Branch.Fi) depth--
  }
}

/** Skips `count` branches that end in `\or`, or, if there are not as many, up to `\else` or `\fi`. */
function chooseBranch(tex: Tex, condition: Condition, count: number): void {
  for (let left = count; left !== 0; ) {
    const branch = skipBranch(tex, condition)
    // The test may have opened conditionals that are still to be closed.
    if (tex.conditions.at(-1) !== condition) {
      if (branch === Branch.Fi && !tex.conditions.pop()) return
    } else if (branch === Branch.Or) left--
    else {
      if (branch === Branch.Fi) tex.conditions.pop()
      condition.state = 'last'
      return
    }
  }
}

/** Goes on as a conditional whose test is `test`. */
export function branchOn(tex: Expander, test: (tex: Tex) => boolean, reversed = false): void {
  const condition = openCondition(tex.engine)
  if (test(tex.engine) !== reversed) condition.state = 'if'
  else chooseBranch(tex.engine, condition, -1)
}

/** A command that takes `\else` and `\fi`. */
export function conditional(test: (tex: Tex) => boolean): Native {
  return expandable((tex) => branchOn(tex, test), {branch: Branch.If, test})
}

function branchEnd(branch: Branch): Native {
  return expandable(
    (tex, token) => {
      const condition = tex.conditions.at(-1)
      if (condition?.state === 'testing') tex.push([RELAX, token])
      else if (
        !condition ||
        (branch === Branch.Else && condition.state === 'last') ||
        (branch === Branch.Or && condition.state !== 'case')
      ) {
        tex.error('unmatched', `This ${show(token)} belongs to no open conditional; remove it`)
      } else {
        for (let found = branch; found !== Branch.Fi; ) found = skipBranch(tex, condition)
        tex.conditions.pop()
      }
    },
    {branch},
  )
}

const [LESS, EQUAL, GREATER] = [...'<=>'].map(other)

function comparison(read: (tex: Tex) => number): Native {
  return conditional((tex) => {
    const left = read(tex)
    const relation = nextNonBlank(tex)
    if (relation !== LESS && relation !== EQUAL && relation !== GREATER) {
      tex.back(relation)
      tex.error('bad-expression', `${show(tex.command)} needs <, = or > between its two values`)
    }
    const right = read(tex)
    return relation === LESS ? left < right : relation === GREATER ? left > right : left === right
  })
}

/** For `\if` and `\ifcat`, all control sequences that are not characters are one and the same. */
function nextCharacter(tex: Tex): Token {
  const read = tex.nextExpanded()
  const token = resolveCharacter(tex, read)
  const isCommand = token >= CONTROL || (token >> 21 === Cat.Active && !tex.top.suppressed)
  return isCommand ? CONTROL + 0x1fffff : token
}

function characterTest(aspect: (token: Token) => number): Native {
  return conditional((tex) => {
    const first = nextCharacter(tex)
    return aspect(first) === aspect(nextCharacter(tex))
  })
}

const NOT_EXPANDED = new Native(Kind.Command, () => {})

function nextMeaning(tex: Tex): Meaning {
  const meaning = tex.meaning(tex.next())
  return tex.top.suppressed && (isExpandable(meaning) || meaning.kind === Kind.Undefined) ? NOT_EXPANDED : meaning
}

export const conditionalPrimitives: Definitions = {
  iftrue: conditional(() => true),
  iffalse: conditional(() => false),
  if: characterTest(codeOf),
  ifcat: characterTest(catOf),
  ifx: conditional((tex) => sameMeaning(nextMeaning(tex), nextMeaning(tex))),
  ifnum: comparison(readInt),
  ifdim: comparison(readDimen),
  ifodd: conditional((tex) => (readInt(tex) & 1) === 1),
  ifdefined: conditional((tex) => tex.meaning(tex.next()).kind !== Kind.Undefined),
  ifcsname: conditional((tex) => tex.lookup(readName(tex)).kind !== Kind.Undefined),
  ifmmode: conditional((tex) => tex.mode === 'math'),
  ifhmode: conditional((tex) => tex.mode === 'horizontal'),
  ifvmode: conditional((tex) => tex.mode === 'vertical'),
  ifinner: conditional((tex) => tex.inner),
  ifincsname: conditional(() => false),
  iffontchar: conditional((tex) => {
    tex.nextExpanded()
    return readInt(tex) >= 0
  }),
  ifcase: expandable(
    (tex) => {
      const condition = openCondition(tex)
      const count = readInt(tex)
      condition.state = 'case'
      chooseBranch(tex, condition, count)
    },
    {branch: Branch.If},
  ),
  unless: expandable((tex) => {
    const token = tex.next()
    const meaning = tex.meaning(token)
    if (meaning.kind === Kind.Expandable && meaning.test) return branchOn(tex, meaning.test, true)
    tex.back(token)
    tex.error('misplaced', `\\unless must come before a conditional such as \\ifx, not before ${show(token)}`)
  }),
  else: branchEnd(Branch.Else),
  or: branchEnd(Branch.Or),
  fi: branchEnd(Branch.Fi),
}
