import {code} from '../../tex/code.js'
import type {Tex} from '../../tex/engine.js'
import {robust} from '../../tex/library.js'
import {isBlank, trim, unbrace} from '../../tex/lists.js'
import {sameMeaning} from '../../tex/meanings.js'
import {detokenize, show} from '../../tex/print.js'
import {COMMA, EMPTY, EQUALS, stringTokens, type Token, type Tokens} from '../../tex/tokens.js'
import {action, assigning, assigningIf, conditional, expansion, explModule, synonyms} from '../functions.js'
import {separated} from './indexing.js'
import {breaking, mappings} from './loops.js'
import {splitAt} from './parts.js'
import {type Pair, Properties} from './properties.js'
import {NO_VALUE_QUARK} from './quark.js'
import {stored} from './stored.js'
import {propFormat, putProp, readProp, setProp} from './values.js'
import {declare, macroVariables, setTl, showing} from './variables.js'

const EMPTY_PROP = stored(propFormat, Properties.EMPTY)

/** `properties` with the pairs of a list `key = value, …`. */
export function withKeyValues(tex: Tex, properties: Properties, list: Tokens): Properties {
  let result = properties
  for (const entry of splitAt(tex, list, COMMA)) {
    if (isBlank(entry)) continue
    const [key, value, extra] = splitAt(tex, entry, EQUALS).map((part) => unbrace(trim(part)))
    tex.spend(100)
    if (value && !extra) result = result.with(detokenize(tex, key), value)
    else
      tex.error(
        'bad-argument',
        `${show(tex.command)} needs one = in each entry, unlike in "${detokenize(tex, trim(entry))}"`,
      )
  }
  return result
}

function pairsOf(tex: Tex, variable: Token): readonly Pair[] {
  const properties = readProp(tex, variable)
  tex.spend(20 * properties.count)
  return properties.pairs
}

const valueFor = (tex: Tex, variable: Token, key: Tokens): Tokens | undefined =>
  readProp(tex, variable).get(detokenize(tex, key))

function get(tex: Tex, variable: Token, key: Tokens, target: Token): boolean {
  const value = valueFor(tex, variable, key)
  if (value) setTl(tex, target, value)
  return value !== undefined
}

function remove(tex: Tex, global: boolean, variable: Token, key: Tokens): void {
  const properties = readProp(tex, variable)
  const rest = properties.without(detokenize(tex, key))
  if (rest !== properties) setProp(tex, variable, rest, global)
}

function pop(tex: Tex, global: boolean, variable: Token, key: Tokens, target: Token): boolean {
  const value = valueFor(tex, variable, key)
  remove(tex, global, variable, key)
  if (value) setTl(tex, target, value)
  return value !== undefined
}

function toKeyValues(tex: Tex, variable: Token): Tokens {
  return separated(
    tex,
    pairsOf(tex, variable).map(({key, value}) => code` {${key}}= {${value}}`),
    [COMMA],
  )
}

export const propModule = explModule(
  macroVariables('prop', () => EMPTY_PROP),
  action('prop_const_from_keyval:Nn', (tex, variable, list) =>
    declare(tex, variable, stored(propFormat, withKeyValues(tex, Properties.EMPTY, list))),
  ),
  assigning('prop_set_from_keyval:Nn', (tex, global, variable, list) =>
    setProp(tex, variable, withKeyValues(tex, Properties.EMPTY, list), global),
  ),
  assigning('prop_put_from_keyval:Nn', (tex, global, variable, list) =>
    setProp(tex, variable, withKeyValues(tex, readProp(tex, variable), list), global),
  ),
  assigning('prop_concat:NNN', (tex, global, variable, first, second) => {
    const added = readProp(tex, second)
    tex.spend(100 * added.count)
    // A list that is both the result and the second part keeps its own keys at the front.
    const start = variable === second ? added.withAll(readProp(tex, first)) : readProp(tex, first)
    setProp(tex, variable, start.withAll(added), global)
  }),
  assigning('prop_put:Nnn', (tex, global, variable, key, value) => putProp(tex, variable, key, value, global)),
  assigning('prop_put_if_not_in:Nnn', (tex, global, variable, key, value) => {
    if (!valueFor(tex, variable, key)) putProp(tex, variable, key, value, global)
  }),
  assigning('prop_remove:Nn', remove),
  conditional('prop_get:NnN', get, {protected: true}),
  assigningIf('prop_pop:NnN', pop),
  action('prop_get:NnN', (tex, variable, key, target) => {
    if (!get(tex, variable, key, target)) setTl(tex, target, NO_VALUE_QUARK)
  }),
  assigning('prop_pop:NnN', (tex, global, variable, key, target) => {
    if (!pop(tex, global, variable, key, target)) setTl(tex, target, NO_VALUE_QUARK)
  }),

  conditional('prop_if_empty:N', (tex, variable) => sameMeaning(tex.meaning(variable), EMPTY_PROP)),
  conditional('prop_if_in:Nn', (tex, variable, key) => valueFor(tex, variable, key) !== undefined),
  expansion('prop_item:Nn', (tex, variable, key) => valueFor(tex, variable, key) ?? EMPTY),
  expansion('prop_count:N', (tex, variable) => readProp(tex, variable).count),
  expansion('prop_to_keyval:N', (tex, variable) => tex.push(code`\exp_not:n{${toKeyValues(tex, variable)}}`)),
  mappings(
    'prop',
    'N',
    (tex, [variable]) => {
      const pairs = pairsOf(tex, variable)
      return (index) => (index < pairs.length ? [stringTokens(pairs[index].key), pairs[index].value] : undefined)
    },
    {arity: 2},
  ),
  breaking('prop'),
  showing('prop', (tex, variable) => detokenize(tex, trim(toKeyValues(tex, variable)))),
  action('__prop_chk:w', (tex) =>
    tex.error('misplaced', 'A prop variable cannot be typeset as it is; use \\prop_item:Nn'),
  ),
  {'__prop_pair:wn': robust('#1\\s__prop#2', '')},

  // Every property list is as fast as LaTeX's linked ones.
  action('prop_make_flat:N', () => {}),
  action('prop_make_linked:N', () => {}),
  synonyms({
    'prop_new_linked:N': 'prop_new:N',
    'prop_clear_new_linked:N': 'prop_clear_new:N',
    'prop_gclear_new_linked:N': 'prop_gclear_new:N',
    'prop_const_linked_from_keyval:Nn': 'prop_const_from_keyval:Nn',
    'prop_put_if_new:Nnn': 'prop_put_if_not_in:Nnn',
    'prop_gput_if_new:Nnn': 'prop_gput_if_not_in:Nnn',
  }),
)
