// apxproof: proofs that move to the appendix, where their theorems are stated again, or that are left out.

import {command} from '../../latex/runtime/commands.js'
import type {Document, Package} from '../../latex/runtime/document.js'
import {install} from '../../latex/runtime/loading.js'
import {readBody} from '../../tex/arguments.js'
import {code, tokenizeName} from '../../tex/code.js'
import {expandName, expandProtected} from '../../tex/expansion.js'
import {type Definitions, macro} from '../../tex/library.js'
import {join} from '../../tex/lists.js'
import {toSource} from '../../tex/print.js'
import {csname, EMPTY, type Tokens} from '../../tex/tokens.js'
import {state, variable} from '../../tex/variables.js'
import {declared} from '../declarations.js'

/** The option `appendix`: `append`, `inline` or `strip`. */
const mode = variable('append')
const appendix = state(() => ({
  material: [] as Tokens[],
  /** For the section at hand, until some of its material has moved. */
  heading: EMPTY,
  /** Whether the last theorem is one that is stated again, so that its proof moves. */
  awaitsProof: false,
}))

function move(doc: Document, text: Tokens): void {
  const moved = doc.state(appendix)
  if (doc.get(mode) === 'inline') return doc.push(text)
  moved.material.push(moved.heading, text)
  moved.heading = EMPTY
}

const bracketed = (note: Tokens | undefined): Tokens => (note ? code`[{${note}}]` : code`\relax`)

function moveProof(doc: Document, note: Tokens | undefined, kind = 'inlineproof'): void {
  doc.state(appendix).awaitsProof = false
  doc.define(`end${expandName(doc, doc.contents('@currenvir'))}`, doc.lookup('relax'))
  move(doc, code`\begin{${kind}}${bracketed(note)}${readBody(doc)}\end{${kind}}`)
}

function repeatedTheorem(name: string): Definitions {
  const begin = command('o', (doc, note) => {
    const restater = tokenizeName(`axp@${doc.state(appendix).material.length}`)
    const body = readBody(doc)
    if (doc.get(mode) === 'inline') return doc.push(code`\begin{${name}}${bracketed(note)}${body}\end{${name}}`)
    const awaitProof = doc.later(() => {
      move(doc, code`\csname${restater}\endcsname*`)
      doc.state(appendix).awaitsProof = true
    })
    const optional = note ? bracketed(note) : EMPTY
    doc.push(code`\begin{restatable}${optional}{${name}}{${restater}}${body}\end{restatable}${awaitProof}`)
  })
  return {[`${name}rep`]: begin, [`end${name}rep`]: macro('')}
}

const newTheorem = command('m o m o', (doc, tokens, shared, title, within) => {
  const name = expandName(doc, tokens)
  const optional = (part: Tokens | undefined): Tokens => (part ? code`[${part}]` : EMPTY)
  install(doc, repeatedTheorem(name))
  if (!doc.isDefined(name)) doc.run(code`\newtheorem{${name}}${optional(shared)}{${title}}${optional(within)}\relax`)
  doc.push(code`\AddToHook{env/${name}/begin}{\noproofinappendix}`)
})

/** Keeps the environment `name` as `inlineNAME`, and makes it move when it follows a repeated theorem. */
function divert(doc: Document, name: string): void {
  const kept = `inline${name}`
  for (const prefix of ['', 'end']) doc.define(prefix + kept, doc.lookup(prefix + name), true)
  const moving = command('o', (engine, note) => moveProof(engine, note, kept))
  const choose = command('', (engine) =>
    engine.state(appendix).awaitsProof ? moving.run(engine.engine, engine.command) : engine.push([csname(kept)]),
  )
  doc.define(name, choose, true)
}

const section = command('s o m', (doc, star, short, title) => {
  const noteHeading = doc.later(() => {
    const number = expandProtected(doc, code`\thesection`)
    doc.state(appendix).heading = code`\axp@section{\appendixsectionformat{${number}}{${title}}}`
  })
  doc.push(code`\axp@section${star ? '*' : ''}${short ? bracketed(short) : EMPTY}{${title}}${noteHeading}`)
})

export const apxproof: Package = {
  support: 'partial',
  options: 'appendix bibliography repeqn forwardlinking',
  parameters: /^appendix(bibliography|refname)/,
  requires: ['amsthm', 'thm-restate', 'environ', 'etoolbox', 'ifthen'],
  definitions: () => ({
    newtheoremrep: newTheorem,
    toappendix: command('', (doc) => move(doc, readBody(doc))),
    appendixproof: command('o', (doc, note) => moveProof(doc, note)),
    noproofinappendix: command('', (doc) => {
      doc.state(appendix).awaitsProof = false
    }),
    nosectionappendix: command('', (doc) => {
      doc.state(appendix).heading = EMPTY
    }),
    'axp@print': command('', (doc) => {
      const {material} = doc.state(appendix)
      if (material.length > 0) doc.push(code`\noproofinappendix\appendixprelim\appendix${join(material)}`)
    }),
    ...declared({
      macros: {
        endtoappendix: '',
        appendixprelim: '',
        proofsketch: '\\inlineproof[Proof sketch]',
        endproofsketch: '\\endinlineproof',
        nestedproof: '\\inlineproof',
        endnestedproof: '\\endinlineproof',
      },
    }),
    appendixsectionformat: macro('#1#2', 'Proofs for Section~#1\\ (#2)'),
  }),
  load(doc, options) {
    doc.set(mode, toSource(options.get('appendix') ?? code`append`), true)
    for (const name of ['proof', 'claimproof']) if (doc.isDefined(name)) divert(doc, name)
    if (doc.get(mode) !== 'append') return
    doc.define('axp@section', doc.lookup('section'), true)
    doc.define('section', section, true)
    doc.run(code`\AtEndDocument{\axp@print}`)
  },
}
