// Properties: values that a document records under a label, and can ask for anywhere, even before.
import {code} from '../../tex/code.js'
import {expandProtected, expandToString} from '../../tex/expansion.js'
import {alias, type Definitions, each, macro} from '../../tex/library.js'
import {holding} from '../../tex/meanings.js'
import type {Tokens} from '../../tex/tokens.js'
import {command, expandableCommand} from '../runtime/commands.js'
import type {Document} from '../runtime/document.js'
import {knownLabel, labels} from '../runtime/labels.js'

const STANDARD = {
  label: '\\@currentlabel',
  title: '\\@currentlabelname',
  counter: '\\@currentcounter',
  page: '\\thepage',
  pagenum: '\\the\\c@page',
  // There is one page, and nothing is laid out on it.
  abspage: '1',
  xpos: '0',
  ypos: '0',
  target: '',
}

/** Kept among the labels, so that asking too early makes the document run again. No `\label` has such a key. */
const keyOf = (doc: Document, label: Tokens, property: string): string => `${expandToString(doc, label)}\n${property}`

const setProperty = command('m m m m', (doc, name, _moment, fallback, value) => {
  doc.define(`@property@${expandToString(doc, name)}`, holding(value), true)
  doc.define(`@property@default@${expandToString(doc, name)}`, holding(fallback), true)
})

const record = command('m m', (doc, label, list) => {
  const known = doc.state(labels)
  for (const name of expandToString(doc, list).match(/[^\s,]+/g) ?? []) {
    if (!doc.isDefined(`@property@${name}`)) doc.error('not-defined', `There is no property "${name}"`)
    const [key, text] = [keyOf(doc, label, name), expandProtected(doc, doc.contents(`@property@${name}`))]
    doc.grow(100 + text.length)
    known.set(key, {counter: '', key, id: '', text, value: 0, order: known.size})
  }
})

function pushProperty(doc: Document, label: Tokens, property: Tokens, fallback?: Tokens): void {
  const name = expandToString(doc, property)
  const value = knownLabel(doc, keyOf(doc, label, name))?.text ?? fallback ?? doc.contents(`@property@default@${name}`)
  doc.push(code`\unexpanded{${value}}`)
}

export const properties: Definitions = {
  ...Object.fromEntries(Object.entries(STANDARD).map(([name, value]) => [`@property@${name}`, macro(value)])),
  ...each('@property@default@label @property@default@title', () => macro('??')),
  ...each('@property@default@page @property@default@pagenum', () => macro('0')),
  ...each('NewProperty SetProperty property_new:nnnn property_gset:nnnn', () => setProperty),
  ...each('RecordProperties property_record:nn', () => record),
  RefProperty: expandableCommand('o m m', (doc, fallback, label, name) => pushProperty(doc, label, name, fallback)),
  'property_ref:nn': alias('RefProperty'),
  'property_ref:nnn': expandableCommand('m m m', pushProperty),
  IfPropertyExistsTF: macro('#1#2#3', '\\@ifundefined{@property@#1}{#3}{#2}'),
  IfPropertyExistsT: macro('#1#2', '\\IfPropertyExistsTF{#1}{#2}{}'),
  IfPropertyExistsF: macro('#1', '\\IfPropertyExistsTF{#1}{}'),
  IfPropertyRecordedTF: expandableCommand('m m m m', (doc, label, name, recorded, other) =>
    doc.push(knownLabel(doc, keyOf(doc, label, expandToString(doc, name))) ? recorded : other),
  ),
  IfPropertyRecordedT: macro('#1#2#3', '\\IfPropertyRecordedTF{#1}{#2}{#3}{}'),
  IfPropertyRecordedF: macro('#1#2', '\\IfPropertyRecordedTF{#1}{#2}{}'),
}
