import {currentPackage} from '../../../expl3/hook-store.js'
import {newSwitch} from '../../../latex/low-level/allocation.js'
import {command, ignored} from '../../../latex/runtime/commands.js'
import type {Document, Package} from '../../../latex/runtime/document.js'
import {currentFile} from '../../../latex/runtime/packages.js'
import {readArgument} from '../../../tex/arguments.js'
import {code, tokenizeName} from '../../../tex/code.js'
import {compileBody} from '../../../tex/definition.js'
import {expandToString} from '../../../tex/expansion.js'
import {keyValues} from '../../../tex/key-values.js'
import {each, macro} from '../../../tex/library.js'
import {holding} from '../../../tex/meanings.js'
import {toSource} from '../../../tex/print.js'
import {ARGUMENT, csname, EMPTY, type Tokens} from '../../../tex/tokens.js'
import {setSwitch, truthValue} from '../branches.js'
import {defineKey} from './keyval.js'
import {processOptions} from './options.js'

function setting(doc: Document, name: 'family' | 'prefix'): string {
  const holder = `KVO@${name}@${currentFile(doc)}`
  return doc.isDefined(holder) ? toSource(doc.contents(holder)) : currentPackage(doc) + (name === 'prefix' ? '@' : '')
}

const holderOf = (doc: Document, key: Tokens): string => setting(doc, 'prefix') + expandToString(doc, key)

function declare(doc: Document, key: Tokens, fallback: Tokens | undefined, body: Tokens): void {
  defineKey(doc, `KV@${setting(doc, 'family')}@`, expandToString(doc, key), fallback, body)
}

export const kvoptions: Package = {
  support: 'partial',
  options: 'debugshow patch',
  requires: ['keyval', 'kvsetkeys'],
  definitions: () => ({
    SetupKeyvalOptions: command('m', (doc, list) => {
      for (const [name, value = EMPTY] of keyValues(list))
        doc.define(`KVO@${name}@${currentFile(doc)}`, holding(tokenizeName(expandToString(doc, value))))
    }),
    DeclareStringOption: command('+O{} m +o', (doc, initial, key, fallback) => {
      doc.define(holderOf(doc, key), holding(initial))
      declare(doc, key, fallback, code`\def${csname(holderOf(doc, key))}{${ARGUMENT}}`)
    }),
    DeclareBoolOption: command('O{false} m', (doc, initial, key) => {
      newSwitch(doc, holderOf(doc, key))
      declare(doc, key, code`true`, code`\KVO@setbool{${holderOf(doc, key)}}{${ARGUMENT}}`)
      setSwitch(doc, holderOf(doc, key), truthValue(doc, initial))
    }),
    DeclareComplementaryOption: command('m m', (doc, key, parent) =>
      declare(doc, key, code`true`, code`\KVO@setbool*{${holderOf(doc, parent)}}{${ARGUMENT}}`),
    ),
    'KVO@setbool': command('s m m', (doc, inverse, name, value) =>
      setSwitch(doc, toSource(name), truthValue(doc, value) !== inverse),
    ),
    DeclareVoidOption: command('m m', (doc, key, text) =>
      declare(doc, key, EMPTY, code`\def\CurrentOption{${key}}${compileBody(text, 0)}`),
    ),
    DeclareDefaultOption: command('m', (doc, text) =>
      doc.define(`KVO@fallback@${currentFile(doc)}`, holding(compileBody(text, 0))),
    ),
    ...each('ProcessKeyvalOptions ProcessLocalKeyvalOptions', (name) =>
      command('s', (doc, isDefault) => {
        const family = isDefault ? setting(doc, 'family') : expandToString(doc, readArgument(doc))
        processOptions(doc, [`KV@${family}@`], `KVO@fallback@${currentFile(doc)}`, !name.includes('Local'))
      }),
    ),
    ...ignored({m: 'DeclareLocalOption DeclareLocalOptions', 'o m m': 'DisableKeyvalOption'}),
  }),
}

export const kvsetkeys: Package = {
  support: 'partial',
  requires: ['keyval'],
  definitions: () => ({kvsetkeys: macro('\\setkeys')}),
}
