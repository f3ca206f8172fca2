// One call of a function that sets keys, such as `\keys_set:nn`.
import {substitute} from '../../../tex/arguments.js'
import type {Tex} from '../../../tex/engine.js'
import {commaList, ListBuilder} from '../../../tex/lists.js'
import {detokenize} from '../../../tex/print.js'
import {EMPTY, type Tokens} from '../../../tex/tokens.js'
import {findHook} from '../../hook-store.js'
import {expandArgument} from '../../variants.js'
import {parsePairs} from '../keyval.js'
import {findKey, inherited, type Key, lastName, mayBeForeign, parentOf, pathOf, tidyPath} from './store.js'
import {announce, saveVariables} from './variables.js'

export interface Entry {
  path: string
  value: Tokens | undefined
  /** The letter of `key:e = value`. */
  expansion?: string
  /** For one choice, the path of the key that offers it; `path` may only inherit that. */
  offeredBy?: string
  /** From `.initial:n`, which no restriction applies to. */
  initial?: boolean
}

export interface SettingOptions {
  /** Pass over unknown keys. */
  known?: boolean
  /** Set only the keys in these groups or, with `exclude`, only the others. */
  groups?: readonly string[]
  exclude?: boolean
  /** Gather the keys' code, and do not run it. */
  precompile?: boolean
  /** Gets the entries that were passed over, and the gathered code. */
  done?(unused: Entry[], code: Tokens): void
}

export function parseEntries(tex: Tex, module: string, list: Tokens): Entry[] {
  return parsePairs(tex, list).map(({key, value}) => {
    const name = tidyPath(detokenize(tex, key))
    const colon = name.indexOf(':', name.lastIndexOf('/'))
    if (colon < 0) return {path: pathOf(module, name), value}
    return {path: pathOf(module, name.slice(0, colon).trimEnd()), value, expansion: name.slice(colon + 1).trim()}
  })
}

/** A value after the expansion that its key asks for, as in `key:e = value`. */
export function expandValue(tex: Tex, letter: string, value: Tokens): Tokens | undefined {
  if (/^[noVveNc]$/.test(letter)) return expandArgument(tex, letter, value)
  tex.error('bad-key', `":${letter}" after a key is no kind of expansion; use n, o, V, v, e, N or c`)
  return undefined
}

/** Whether the package that a key belongs to has read its options. */
export const optionsReadMark = (module: string): string => `keys loaded>${module}`

class Setting {
  /** The next entry is the last. */
  private readonly pending: Entry[] = []
  private readonly unused: Entry[] = []
  /** The code of the keys so far. Assignments are gathered, to run in one go. */
  private code = new ListBuilder()
  private mustRun = false
  private restore: (() => void) | undefined

  constructor(
    private readonly tex: Tex,
    private readonly options: SettingOptions,
  ) {}

  schedule(entries: Entry[]): void {
    this.tex.spend(40 * entries.length)
    this.tex.checkSize(20 * (this.pending.length + entries.length))
    for (let index = entries.length - 1; index >= 0; index--) this.pending.push(entries[index])
  }

  readonly proceed = (): void => {
    const {tex, pending, options} = this
    while (pending.length > 0 && !this.mustRun) {
      const entry = pending[pending.length - 1]
      // A value that is expanded may use what the keys before it assign.
      if (entry.expansion && this.code.tokens.length > 0 && !options.precompile) break
      pending.pop()
      this.set(entry)
    }
    const code = this.code.finish()
    if (options.precompile || code.length === 0) {
      options.done?.(this.unused, code)
      this.restore?.()
      return
    }
    if (pending.length > 0 || options.done || this.restore) tex.push([tex.later(this.proceed)])
    tex.push(code)
    this.code = new ListBuilder()
    this.mustRun = false
  }

  private set(given: Entry): void {
    const {tex} = this
    if (given.offeredBy !== undefined) return this.choose(given, given.offeredBy)
    const entry =
      given.expansion && given.value
        ? {path: given.path, value: expandValue(tex, given.expansion, given.value) ?? EMPTY}
        : given
    const own = findKey(tex, entry.path)
    if (this.isFiltered(own)) return void this.unused.push(entry)
    const source = own?.action ? entry.path : inherited(tex, entry.path, ({action}) => action)
    if (source === undefined) return this.setUnknown(entry, own)
    const key = (source === entry.path ? own : findKey(tex, source)) ?? {}
    if (entry.initial || this.accepts(entry, key))
      this.perform(entry.path, source, key, entry.value ?? this.fallback(entry.path, own))
  }

  private fallback(path: string, own: Key | undefined): Tokens {
    return (
      own?.fallback ?? findKey(this.tex, inherited(this.tex, path, ({fallback}) => fallback) ?? path)?.fallback ?? EMPTY
    )
  }

  private isFiltered(key: Key | undefined): boolean {
    const {groups, exclude = false} = this.options
    return groups !== undefined && groups.some((group) => key?.groups?.includes(group)) === exclude
  }

  private accepts({path, value}: Entry, key: Key): boolean {
    const {tex} = this
    let fault: string
    if (key.value === 'required' && !value) fault = `needs a value; write ${lastName(path)} = …`
    else if (key.value === 'forbidden' && value) fault = 'takes no value; remove it'
    else if (key.usage === 'preamble' && findHook(tex, 'begindocument')?.spent)
      fault = 'may only be used in the preamble'
    else if (key.usage === 'load' && findKey(tex, optionsReadMark(parentOf(path))))
      fault = 'may only be given when its package is loaded'
    else return true
    tex.error('bad-key', `The key ${path} ${fault}`)
    return false
  }

  private setUnknown(entry: Entry, own: Key | undefined): void {
    const {path, value, initial} = entry
    const source = pathOf(parentOf(path), 'unknown')
    const handler = findKey(this.tex, source)
    if (initial) return
    if (this.options.known) this.unused.push(entry)
    else if (handler?.action) this.perform(path, source, handler, value ?? handler.fallback ?? this.fallback(path, own))
    else
      this.tex.report(
        mayBeForeign(this.tex, path) ? 'warning' : 'error',
        'bad-key',
        `There is no key "${lastName(path)}" in ${parentOf(path) || 'this list'}; check its spelling`,
      )
  }

  private choose({path, value = EMPTY}: Entry, offeredBy: string): void {
    const {tex} = this
    const choice = tidyPath(detokenize(tex, value))
    const source = [choice, 'unknown'].map((name) => `${offeredBy}/${name}`).find((name) => findKey(tex, name)?.action)
    if (source) return this.perform(path, source, findKey(tex, source) ?? {}, value)
    const action = findKey(tex, offeredBy)?.action
    const offered = action && 'offered' in action && action.offered
    tex.error('bad-key', `"${choice}" is not a choice of the key ${path}${offered ? `; use ${offered}` : ''}`)
  }

  private perform(path: string, source: string, {action}: Key, value: Tokens): void {
    const {tex} = this
    if (action?.kind === 'code') {
      const code = substitute(tex, action.body, [value])
      const isSeen = !action.plain && !this.options.precompile
      if (isSeen) {
        this.restore ??= saveVariables(tex)
        announce(tex, path, value)
      }
      this.mustRun = isSeen && code.length > 0
      this.code.addAll(code)
      tex.checkSize(this.code.tokens.length)
    } else if (action?.kind === 'meta')
      this.schedule(parseEntries(tex, action.module, substitute(tex, action.body, [value])))
    else
      this.schedule(
        (action?.kind === 'choice' ? [value] : commaList(value)).map((choice) => ({
          path,
          value: choice,
          offeredBy: source,
        })),
      )
  }
}

export function setEntries(tex: Tex, entries: Entry[], options: SettingOptions = {}): void {
  const setting = new Setting(tex, options)
  setting.schedule(entries)
  setting.proceed()
}

export function setKeys(tex: Tex, module: string, list: Tokens, options?: SettingOptions): void {
  if (list.length > 0 || options) setEntries(tex, parseEntries(tex, module, list), options)
}
