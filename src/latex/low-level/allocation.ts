// `\newcount`, `\newif` and the like, and the registers and switches that the kernel has ready.
import {register, registerCommand} from '../../tex/assignments.js'
import {code} from '../../tex/code.js'
import {type Definition, type Definitions, each, macro} from '../../tex/library.js'
import {holding, type Native} from '../../tex/meanings.js'
import {allocateNumber, characterConstant, mathConstant, newRegister} from '../../tex/primitives/registers.js'
import {MAX_DIMEN, numberedRegister, POINT, type Quantity, type QuantityType, rigid} from '../../tex/quantities.js'
import {cs, csname, nameOf, type Token} from '../../tex/tokens.js'
import {commandIn} from '../../xparse/definers.js'
import {command} from '../runtime/commands.js'
import type {Document} from '../runtime/document.js'

function allocator(allocate: (doc: Document, target: Token) => void): Native {
  return command('m', (doc, name) => {
    const target = commandIn(doc, name)
    if (target !== undefined) allocate(doc, target)
  })
}

const registerAllocator = (type: QuantityType): Native => allocator((doc, target) => newRegister(doc, target, type))

/** As `\newif` does, for the switch `\ifname`. */
export function newSwitch(doc: Document, name: string, global = false): void {
  const test = csname(`if${name}`)
  doc.define(test, doc.engine.options.library.lookup('iffalse'), global)
  for (const value of ['true', 'false']) doc.define(name + value, holding(code`\let${test}${cs(`if${value}`)}`), global)
}

/** The definitions of built-in switches: `switches('@twoside @draft', false)`. */
export function switches(names: string, value: boolean): Definitions {
  const table: Record<string, Definition> = {}
  for (const name of names.trim().split(/\s+/)) {
    table[`if${name}`] = (builtin) => builtin(`if${value}`)
    for (const next of ['true', 'false'])
      table[name + next] = () => holding(code`\let${cs(`if${name}`)}${cs(`if${next}`)}`)
  }
  return table
}

function scratch(type: QuantityType, bank: string, index: number): Definition {
  return () => registerCommand(numberedRegister(type, index) as Quantity, `\\${bank}${index}`)
}

const numbers = (make: (value: number) => Native, values: Record<string, number>): Definitions =>
  each(Object.keys(values).join(' '), (name) => make(values[name]))

export const allocation: Definitions = {
  newcount: registerAllocator('int'),
  newdimen: registerAllocator('dimen'),
  newskip: registerAllocator('glue'),
  newmuskip: registerAllocator('muglue'),
  newtoks: registerAllocator('toks'),
  ...each('newbox newsavebox newread newwrite newfam newlanguage newinsert newmarks newXeTeXintercharclass', () =>
    allocator((doc, target) => doc.define(target, characterConstant(allocateNumber(doc)), true)),
  ),
  newhelp: macro('#1#2', '\\newtoks#1#1{#2}'),
  newif: allocator((doc, target) => newSwitch(doc, nameOf(target).slice(2))),
  ...switches(
    `@tempswa in@ @twoside @twocolumn @titlepage @openright @mparswitch @reversemargin @nobreak @noskipsec @inlabel @newlist
    @noparitem @noparlist @noitemarg @nmbrlist @minipage @endpe @compatibility @restonecol @partsw @specialpage @negarg`,
    false,
  ),
  ...switches('@filesw @afterindent @firstcolumn', true),
  ...numbers(characterConstant, {
    '@ne': 1,
    'tw@': 2,
    'thr@@': 3,
    'sixt@@n': 16,
    '@xxxii': 32,
    '@cclv': 255,
    active: 13,
    '@unused': 0,
    '@inputcheck': 0,
    '@auxout': 1,
    '@mainaux': 1,
    '@partaux': 2,
    'voidb@x': 250,
    strutbox: 251,
    '@tempboxa': 252,
    footins: 253,
    '@mpfootins': 254,
    '@outputbox': 255,
    '@arstrutbox': 249,
    'l@english': 0,
    'l@nohyphenation': 1,
  }),
  ...numbers(mathConstant, {'@cclvi': 256, '@m': 1000, '@M': 10000, '@Mi': 10001, '@Mii': 10002, '@MM': 20000}),
  'm@ne': register('int', -1),
  'z@': register('dimen'),
  'p@': register('dimen', POINT),
  maxdimen: register('dimen', MAX_DIMEN),
  'z@skip': register('glue'),
  fill: register('glue', {...rigid(0), stretch: POINT, stretchOrder: 2}),
  ...each('@flushglue hideskip', () => register('glue', {...rigid(0), stretch: POINT, stretchOrder: 1})),
  'count@': scratch('int', 'count', 255),
  'dimen@': scratch('dimen', 'dimen', 0),
  'dimen@i': scratch('dimen', 'dimen', 1),
  'dimen@ii': scratch('dimen', 'dimen', 2),
  'skip@': scratch('glue', 'skip', 0),
  'toks@': scratch('toks', 'toks', 0),
  ...each(
    `@tempcnta @tempcntb allocationnumber @lowpenalty @medpenalty @highpenalty @beginparpenalty @endparpenalty @itempenalty
    @secpenalty @clubpenalty @topnum @botnum @colnum interfootnotelinepenalty interdisplaylinepenalty col@number`,
    () => register('int'),
  ),
  ...each('@tempdima @tempdimb @tempdimc', () => register('dimen')),
  ...each('@tempskipa @tempskipb @rightskip', () => register('glue')),
  '@temptokena': register('toks'),
}
