import {command, expandableCommand} from '../../../latex/runtime/commands.js'
import type {Document} from '../../../latex/runtime/document.js'
import {codeHolder} from '../../../latex/runtime/newcommand.js'
import {readArgument} from '../../../tex/arguments.js'
import {expandName, expandToString} from '../../../tex/expansion.js'
import {evaluateDimen, evaluateInt} from '../../../tex/expressions.js'
import {type Definitions, each, macro} from '../../../tex/library.js'
import {isBlank} from '../../../tex/lists.js'
import {Kind, type Meaning, sameMeaning, UNDEFINED} from '../../../tex/meanings.js'
import {detokenize, toSource} from '../../../tex/print.js'
import {roman} from '../../../tex/quantities.js'
import {stringTokens, type Token, type Tokens} from '../../../tex/tokens.js'
import {
  branching,
  compare,
  reportUndeclared,
  robustBranching,
  setSwitch,
  switchDefiner,
  switchIsOn,
  truthValue,
} from '../branches.js'
import {readCommand, takeGlobal} from './targets.js'

/** What LaTeX writes as a macro may be native here. Only primitives and registers are no macros. */
const isMacro = (meaning: Meaning): boolean =>
  meaning.kind === Kind.Macro || ('data' in meaning && meaning.data !== undefined)
const isEmpty = (meaning: Meaning): boolean =>
  meaning.kind === Kind.Macro && meaning.length + meaning.parameters.length === 0
const isProtected = (meaning: Meaning): boolean =>
  isMacro(meaning) && 'protected' in meaning && (meaning.protected || meaning.kind === Kind.Command)

function registerType(doc: Document, meaning: Meaning): string | undefined {
  if (meaning.kind !== Kind.Command || !meaning.quantity) return undefined
  const {slot, type} = doc.engine.within(stringTokens('0 '), () => meaning.quantity?.(doc.engine)) ?? {slot: -1}
  return slot < 0 ? undefined : type
}

function bodyIs(doc: Document, token: Token, text: Tokens): boolean {
  return (
    doc.meaning(token).kind === Kind.Macro &&
    detokenize(doc.engine, doc.contents(token)) === detokenize(doc.engine, text)
  )
}

type CommandTest = (meaning: Meaning, doc: Document, token: Token, byName: boolean) => boolean

/** Each makes `\ifdef…` and `\ifcs…`. */
const COMMAND_TESTS: Record<string, CommandTest> = {
  macro: isMacro,
  param: (meaning) => meaning.kind === Kind.Macro && meaning.parameters.length > 0,
  prefix: (meaning) => isProtected(meaning) || (meaning.kind === Kind.Macro && meaning.long),
  protected: isProtected,
  ltxprotect: (_, doc, token) => codeHolder(doc, token) !== token,
  empty: isEmpty,
  void: (meaning, doc, token) => !doc.isDefined(token) || isEmpty(meaning),
  equal(meaning, doc, token, byName) {
    const other = readCommand(doc, byName)
    return doc.isDefined(token) && sameMeaning(meaning, doc.meaning(other))
  },
  string: (_, doc, token) => bodyIs(doc, token, readArgument(doc)),
  strequal(_, doc, token, byName) {
    const other = readCommand(doc, byName)
    return doc.meaning(other).kind === Kind.Macro && bodyIs(doc, token, doc.contents(other))
  },
  counter: (meaning, doc) => registerType(doc, meaning) === 'int',
  length: (meaning, doc) => registerType(doc, meaning) === 'glue',
  dimen: (meaning, doc) => registerType(doc, meaning) === 'dimen',
}

const RELATIONS: Record<string, string> = {equal: '=', greater: '>', less: '<'}

function romanValue(text: string): number | undefined {
  const worths = [...text.toLowerCase()].map((letter) => [1, 5, 10, 50, 100, 500, 1000]['ivxlcdm'.indexOf(letter)])
  const value = worths.reduce((sum, worth, index) => sum + (worth < worths[index + 1] ? -worth : worth), 0)
  return roman(value || 0) ? value : undefined
}

const toggleName = (doc: Document, name: Tokens): string => `etb@tgl@${expandName(doc, name)}`

function toggleExists(doc: Document, name: Tokens): boolean {
  if (doc.isDefined(toggleName(doc, name))) return true
  reportUndeclared(doc, `There is no toggle "${expandName(doc, name)}"; make it with \\newtoggle`)
  return false
}

export function toggleIsOn(doc: Document, name: Tokens): boolean {
  return toggleExists(doc, name) && sameMeaning(doc.lookup(toggleName(doc, name)), doc.lookup('@firstoftwo'))
}

function setToggle(doc: Document, name: Tokens, value: boolean | undefined): void {
  const global = takeGlobal(doc)
  if (toggleExists(doc, name) && value !== undefined)
    doc.define(toggleName(doc, name), doc.lookup(value ? '@firstoftwo' : '@secondoftwo'), global)
}

export const tests = (): Definitions => ({
  ...each(Object.keys(COMMAND_TESTS).join(' ').replace(/\w+/g, 'ifdef$& ifcs$&'), (name) =>
    branching('', (doc) => {
      const byName = name.startsWith('ifcs')
      const token = readCommand(doc, byName)
      return COMMAND_TESTS[name.slice(byName ? 4 : 5)](doc.meaning(token), doc, token, byName)
    }),
  ),
  ...each('ifdef ifcsdef', (name) =>
    branching('', (doc) => doc.meaning(readCommand(doc, name !== 'ifdef')) !== UNDEFINED),
  ),
  ...each('ifundef ifcsundef', (name) => branching('', (doc) => !doc.isDefined(readCommand(doc, name !== 'ifundef')))),
  ifltxcounter: macro('#1', '\\ifcscounter{c@#1}'),
  ifstrequal: robustBranching('m m', (doc, a, b) => detokenize(doc.engine, a) === detokenize(doc.engine, b)),
  ifstrempty: branching('m', (_, text) => text.length === 0),
  ifblank: branching('m', (_, text) => isBlank(text)),
  notblank: branching('m', (_, text) => !isBlank(text)),
  ...each('ifnumcomp ifdimcomp', (name) =>
    branching('m m m', (doc, left, relation, right) => {
      const value = name === 'ifnumcomp' ? evaluateInt : evaluateDimen
      return compare(doc, value(doc.engine, left), expandToString(doc, relation).trim(), value(doc.engine, right))
    }),
  ),
  ...each('ifnumequal ifnumgreater ifnumless ifdimequal ifdimgreater ifdimless', (name) =>
    macro('#1', `\\${name.slice(0, 5)}comp{#1}${RELATIONS[name.slice(5)]}`),
  ),
  ifnumodd: branching('m', (doc, value) => evaluateInt(doc, value) % 2 !== 0),
  ifrmnum: branching('m', (_, text) => romanValue(toSource(text)) !== undefined),
  rmntonum: expandableCommand('m', (doc, text) =>
    doc.push(stringTokens(isBlank(text) ? '' : `${romanValue(toSource(text)) ?? -1}`)),
  ),
  newbool: switchDefiner(true),
  providebool: switchDefiner(false),
  // These expand, so that `\global` reaches the assignment.
  ...each('booltrue boolfalse', (name) =>
    expandableCommand('m', (doc, flag) => setSwitch(doc, expandName(doc, flag), name === 'booltrue'), {
      protected: true,
    }),
  ),
  setbool: expandableCommand(
    'm m',
    (doc, flag, value) => setSwitch(doc, expandName(doc, flag), truthValue(doc, value)),
    {protected: true},
  ),
  ifbool: branching('m', (doc, flag) => switchIsOn(doc, expandName(doc, flag))),
  notbool: branching('m', (doc, flag) => !switchIsOn(doc, expandName(doc, flag))),
  ...each('newtoggle providetoggle', (definer) =>
    command('m', (doc, name) => {
      if (!doc.isDefined(toggleName(doc, name)))
        doc.define(toggleName(doc, name), doc.lookup('@secondoftwo'), takeGlobal(doc))
      else if (definer === 'newtoggle')
        doc.error('already-defined', `The toggle "${expandName(doc, name)}" is already defined; use \\providetoggle`)
    }),
  ),
  toggletrue: command('m', (doc, name) => setToggle(doc, name, true)),
  togglefalse: command('m', (doc, name) => setToggle(doc, name, false)),
  settoggle: command('m m', (doc, name, value) => setToggle(doc, name, truthValue(doc, value))),
  iftoggle: branching('m', toggleIsOn),
  nottoggle: branching('m', (doc, name) => !toggleIsOn(doc, name)),
})
