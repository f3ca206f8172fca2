import {command, environment, ignored} from '../../latex/runtime/commands.js'
import type {Document, Package} from '../../latex/runtime/document.js'
import {currentTarget, setTarget, uniqueId} from '../../latex/runtime/labels.js'
import {LINK, pushMarked, type Wrap} from '../../latex/runtime/marks.js'
import {unsupported} from '../../latex/runtime/unsupported.js'
import {reprint} from '../../latex/structure/printing.js'
import {findLabel, labelPage, linkTo, referenceCommand} from '../../latex/structure/references.js'
import {readArgument} from '../../tex/arguments.js'
import {code} from '../../tex/code.js'
import {expandProtected, expandToString} from '../../tex/expansion.js'
import {keyValues} from '../../tex/key-values.js'
import {each, macro} from '../../tex/library.js'
import type {Tokens} from '../../tex/tokens.js'
import {state} from '../../tex/variables.js'
import {readableText} from '../../tree/readable.js'
import {readArguments} from '../../xparse/builtin.js'
import {autorefNames, autorefText} from './autoref.js'
import {addressCommand, readAddress, withScheme} from './url.js'

/** The ids of `\hypertarget`s, whose names are apart from those of labels. */
const targets = state(() => new Map<string, string>())
const information = state(() => new Map<string, Tokens>())

/** What `\title` and `\author` say comes first. */
function recordInformation(doc: Document): void {
  const {meta} = doc.root
  for (const [key, tokens] of doc.state(information)) {
    const text = readableText(reprint(doc, tokens))
    if (!text) continue
    if (key === 'pdftitle') meta.title ??= text
    else if (key === 'pdflang') meta.lang ??= text
    else meta.authors ??= text.split(/\s*[,;]\s*|\s+and\s+/).filter(Boolean)
  }
}

function setUp(doc: Document, options: Map<string, Tokens | undefined>): void {
  for (const key of ['pdftitle', 'pdfauthor', 'pdflang']) {
    const value = options.get(key)
    if (!value) continue
    doc.state(information).set(key, value)
    doc.onFinish(recordInformation)
  }
}

/** A formula cannot hold a link, and the link's text there is math. */
function pushLink(doc: Document, wrap: Wrap, text: Tokens): void {
  if (doc.math) doc.push(code`{${text}}`)
  else pushMarked(doc, LINK, wrap, text)
}

function linkOut(doc: Document, address: string, text: Tokens): void {
  pushLink(doc, () => ({type: 'link', url: withScheme(address), children: []}), text)
}

function target(doc: Document, name: string, text: Tokens): void {
  const id = uniqueId(doc, name)
  if (!doc.state(targets).has(name)) doc.state(targets).set(name, id)
  doc.add({type: 'anchor', id})
  doc.push(text)
}

function linkToTarget(doc: Document, name: string, text: Tokens): void {
  const find = (): string | undefined => {
    const id = doc.state(targets).get(name)
    if (!id) doc.warn('undefined-reference', `There is no \\hypertarget{${name}}; add it, or mend the name`)
    return id
  }
  pushLink(doc, linkTo(doc, name, find), text)
}

const hyperrefCommand = command('o', (doc, label) => {
  if (label) {
    const key = expandToString(doc, label)
    const wrap = linkTo(doc, key, () => findLabel(doc, key)?.id)
    return pushLink(doc, wrap, readArgument(doc))
  }
  const address = readAddress(doc)
  const [category, name, text] = readArguments(doc, 'm m m')
  const anchor = [category, name].map((part) => expandToString(doc, part)).filter(Boolean)
  if (address) linkOut(doc, anchor.length > 0 ? `${address}#${anchor.join('.')}` : address, text)
  else linkToTarget(doc, anchor.join('.'), text)
})

/** Labels after it point at their own place. */
const phantomSection = (doc: Document): void => void setTarget(doc, {counter: doc.get(currentTarget).counter})

export const hyperref: Package = {
  exact: true,
  support: 'partial',
  parameters: /^(Hy@|backref|Hfootnote$|Item$|HyperDest|Default(Height|Width|Options)of|Layout\w+Field$|theH)/,
  options: '*',
  autoload: true,
  requires: ['url', 'nameref', 'refcount'],
  definitions: () => ({
    href: command('o', (doc) => linkOut(doc, readAddress(doc), readArgument(doc))),
    'url@': addressCommand(true),
    'href@': macro('\\href'),
    'hyper@normalise': command('m', (doc, next) => doc.push(code`${next}{${readAddress(doc)}}`)),
    'hyper@linkurl': command('m m', (doc, text, address) => linkOut(doc, expandToString(doc, address), text)),
    nolinkurl: addressCommand(false),
    hyperref: hyperrefCommand,
    hypertarget: command('m m', (doc, name, text) => target(doc, expandToString(doc, name), text)),
    hyperdef: command('o m m m', (doc, _label, category, name, text) =>
      target(doc, expandToString(doc, category.length > 0 ? code`${category}.${name}` : name), text),
    ),
    hyperlink: command('m m', (doc, name, text) => linkToTarget(doc, expandToString(doc, name), text)),
    hypersetup: command('m', (doc, options) => setUp(doc, keyValues(options))),
    autoref: referenceCommand(autorefText),
    autopageref: referenceCommand((label, doc) => code`\pageautorefname~${labelPage(label, doc)}`),
    ...autorefNames,
    phantomsection: command('', phantomSection),
    MakeLinkTarget: command('s o m', phantomSection),
    texorpdfstring: macro('#1#2', '#1', {call: {environment: false, specs: ['m', 'm']}}),
    pdfstringdef: command('m m', (doc, name, text) => doc.push(code`\gdef${name}{${expandProtected(doc, text)}}`)),
    ...each('hyperpage Hy@raisedlink', () => macro('#1', '#1')),
    ...each('Acrobatmenu hyperimage', () => macro('#1#2', '#2')),
    ...each('TextField CheckBox PushButton Submit Reset', () =>
      command('o m', (doc, _options, text) => doc.push(text)),
    ),
    ChoiceMenu: command('o m m', (doc, _options, text, choices) => doc.push(code`${text} ${choices}`)),
    ...environment('NoHyper', '', () => {}),
    ...environment('Form', 'o', () => {}),
    ...each(
      `@currentHref theHpart theHchapter theHsection theHsubsection theHsubsubsection theHfigure theHtable theHequation
      theHfootnote theHenumi theHItem`,
      () => macro(''),
    ),
    ...unsupported({m: 'hyperbaseurl'}),
    ...ignored({
      m: 'backrefsetup pdfstringdefDisableCommands setpdflinkmargin',
      'm m': 'currentpdfbookmark subpdfbookmark belowpdfbookmark',
      'o m m': 'pdfbookmark',
    }),
  }),
  load: setUp,
}

export const bookmark: Package = {
  support: 'works',
  options: '*',
  requires: ['hyperref'],
  definitions: () =>
    ignored({m: 'bookmarksetup bookmarksetupnext BookmarkAtEnd', 'o m': 'bookmark', 'm m': 'bookmarkdefinestyle'}),
}
