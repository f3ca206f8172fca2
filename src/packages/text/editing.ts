// Notes and changes that authors leave for one another. Each package hides its own in a final version.

import {command, ignored} from '../../latex/runtime/commands.js'
import type {Document, Package, Packages} from '../../latex/runtime/document.js'
import {install} from '../../latex/runtime/loading.js'
import {unsupported, warnUnsupported} from '../../latex/runtime/unsupported.js'
import {readArgument} from '../../tex/arguments.js'
import {code} from '../../tex/code.js'
import {keyValues} from '../../tex/key-values.js'
import {type Definitions, macro} from '../../tex/library.js'
import {toSource} from '../../tex/print.js'
import {EMPTY, type Tokens} from '../../tex/tokens.js'
import {type Variable, variable} from '../../tex/variables.js'
import {templates} from '../templates.js'

type Keys = Map<string, Tokens | undefined>

const classOptions = (doc: Document): Keys => keyValues(doc.contents('@classoptionslist'))

/** A list of notes is as hidden as they are. */
const listOf = (shown: Variable<boolean>, name: string): Definitions => ({
  [name]: command('o', (doc) => doc.get(shown) && warnUnsupported(doc, `\\${name}`, 'the list is left out')),
})

const showsTodos = variable(true)
const todoKeys = variable(EMPTY)

const todonotes: Package = {
  support: 'partial',
  options: '*',
  requires: ['ifthen', 'calc', 'xcolor', 'tikz'],
  definitions: () => ({
    todo: command('+o m', (doc, options = EMPTY, text) => {
      const given = keyValues(code`${doc.get(todoKeys)},${options}`)
      if (!doc.get(showsTodos) || given.has('disable')) return
      const [author, caption] = [given.get('author'), given.has('prepend') && given.get('caption')]
      const note = code`${author ? code`${author}: ` : EMPTY}${caption ? code`${caption}: ` : EMPTY}${text}`
      doc.push(given.has('inline') && !given.has('noinline') ? code`\par\fbox{${note}}\par` : code`\marginpar{${note}}`)
    }),
    missingfigure: command(
      'o m',
      (doc, _options, text) => doc.get(showsTodos) && doc.push(code`\fbox{Missing figure: ${text}}`),
    ),
    setuptodonotes: command('m', (doc, keys) => doc.set(todoKeys, code`${doc.get(todoKeys)},${keys}`)),
    ...listOf(showsTodos, 'listoftodos'),
    ...ignored({'': 'todototoc'}),
  }),
  load(doc, options) {
    const has = (name: string): boolean => options.has(name) || classOptions(doc).has(name)
    const isDraft = has('draft') || has('draftcls') || has('draftclsnofoot')
    doc.set(showsTodos, !(has('disable') || (has('obeyFinal') && has('final')) || (has('obeyDraft') && !isDraft)), true)
  },
}

const showsFixmes = variable(false)
const fixmeKeys = variable(EMPTY)
const LEVELS = {note: 'Note', warning: 'Warning', error: 'Error', fatal: 'Fatal'}

function setUpFixme(doc: Document, keys: Keys): void {
  const status = toSource(keys.get('status') ?? EMPTY)
  if (keys.has('draft') || status === 'draft') doc.set(showsFixmes, true, true)
  if (keys.has('final') || status === 'final') doc.set(showsFixmes, false, true)
}

function addFixme(doc: Document, level: string, options: Tokens, note: Tokens): void {
  if (!doc.get(showsFixmes)) return
  const keys = keyValues(code`${doc.get(fixmeKeys)},${options}`)
  const layouts = `${[...keys.keys()]} ${toSource(keys.get('layout') ?? EMPTY)}`
  const text = code`${keys.get('author') ?? code`FiXme`} ${level}: ${note}`
  if (/\binline\b/.test(layouts)) doc.push(code`\textbf{${text}}`)
  else doc.push(/\bfootnote\b/.test(layouts) ? code`\footnote{${text}}` : code`\marginpar{${text}}`)
}

/** `\fxnote` and its three fellows, with their environments. A starred one also takes the text that it is about. */
function fixmeCommands(prefix: string, environmentPrefix: string, author: Tokens): Definitions {
  const entries = Object.entries(LEVELS).flatMap(([name, level]) => {
    const note = (doc: Document, options: Tokens, text: Tokens): void =>
      addFixme(doc, level, code`${author},${options}`, text)
    const target = (doc: Document, text: Tokens): Tokens => (doc.get(showsFixmes) ? code`\emph{${text}}` : text)
    const inner = `${environmentPrefix}${name}`
    const remark = (doc: Document, body: Tokens): Tokens =>
      doc.get(showsFixmes) ? code`\begin{quote}${body}\end{quote}` : EMPTY
    return Object.entries({
      [prefix + name]: command('s O{} m', (doc, starred, options, text) => {
        const about = starred ? code`${target(doc, readArgument(doc))}${doc.get(showsFixmes) ? ' ' : ''}` : EMPTY
        note(doc, options, text)
        doc.push(about)
      }),
      [inner]: command('O{} m +b', (doc, options, text, body) => {
        doc.push(remark(doc, body))
        note(doc, options, text)
      }),
      [`${inner}*`]: command('O{} m m +b', (doc, options, text, about, body) => {
        doc.push(code`${target(doc, about)}${remark(doc, body)}`)
        note(doc, options, text)
      }),
    })
  })
  return Object.fromEntries(entries)
}

const fixme: Package = {
  support: 'partial',
  parameters: /^fx\w+(face|name)$/,
  requires: ['ifthen', 'verbatim'],
  options: '*',
  definitions: () => ({
    ...fixmeCommands('fx', 'anfx', EMPTY),
    fixme: macro('\\fxfatal'),
    fxsetup: command('m', (doc, keys) => {
      setUpFixme(doc, keyValues(keys))
      doc.set(fixmeKeys, code`${doc.get(fixmeKeys)},${keys}`)
    }),
    FXRegisterAuthor: command('m m m', (doc, prefix, environment, tag) =>
      install(doc, fixmeCommands(toSource(prefix), toSource(environment), code`author={${tag}}`)),
    ),
    ...listOf(showsFixmes, 'listoffixmes'),
    ...ignored({m: 'fxusetheme fxloadlayouts fxuseenvlayout fxusetargetlayout', 'm m': 'fxsetface'}),
  }),
  load(doc, options) {
    for (const keys of [classOptions(doc), options]) setUpFixme(doc, keys)
    doc.set(fixmeKeys, doc.contents('opt@fixme.sty'), true)
  },
}

const showsChanges = variable(true)

const changes: Package = {
  support: 'partial',
  parameters: /^Changestruncatewidth$/,
  options: 'draft final *markup ulem xcolor todonotes truncate defaultcolor',
  requires: ['etoolbox', 'xcolor', 'ulem'],
  definitions: () => ({
    ...templates(String.raw`added o m = \@ifchanges{\textcolor{blue}{#2}}{#2}
      highlight o m = \@ifchanges{\colorbox{blue!30}{#2}}{#2}
      deleted o m = \@ifchanges{\textcolor{blue}{\sout{#2}}}{}
      replaced o m m = \added{#2}\deleted{#3}
      comment o m = \@ifchanges{\marginpar{#2}}{}`),
    '@ifchanges': command('m m', (doc, draft, final) => doc.push(doc.get(showsChanges) ? draft : final)),
    ...listOf(showsChanges, 'listofchanges'),
    ...unsupported({m: 'setaddedmarkup setdeletedmarkup'}),
    ...ignored({'o m': 'definechangesauthor', m: 'setauthormarkup setauthormarkupposition setauthormarkuptext'}),
  }),
  load: (doc, options) =>
    doc.set(showsChanges, !options.has('final') && (options.has('draft') || !classOptions(doc).has('final')), true),
}

export const editingPackages: Packages = {
  todonotes,
  fixme,
  changes,
  pdfcomment: {
    support: 'partial',
    options: '*',
    definitions: () => ({
      ...unsupported({'o m': 'pdfcomment pdfmargincomment'}),
      ...ignored({m: 'pdfcommentsetup', 'm m': 'defineavatar definestyle'}),
      ...templates('pdftooltip,pdfmarkupcomment o m m = #2'),
    }),
  },
}
