// The commands and environments that a site declares, to draw them itself.

import {tokenizeCode} from '../../tex/code.js'
import {primitive} from '../../tex/library.js'
import {items, join} from '../../tex/lists.js'
import type {Meaning} from '../../tex/meanings.js'
import {cs, SPACE, type Token, type Tokens} from '../../tex/tokens.js'
import {isBlock} from '../../tree/inspect.js'
import type {Argument, ArgumentContent, Call, Content} from '../../tree/nodes.js'
import {coverChildren} from '../../tree/positions.js'
import {BuiltinCommand} from '../../xparse/builtin.js'
import {Signature} from '../../xparse/calls.js'
import {parseSpecification, SpecificationError} from '../../xparse/specification.js'
import {callNode, callWatcher, claimEnvironment} from './calls.js'
import type {Document, Engine} from './document.js'
import {openBareEnvironment} from './environments.js'
import {literalSpecials} from './modes.js'

/** Typesets an argument as content of its own. */
export function argumentContent(doc: Document, {value, spec}: Argument, tokens: Tokens): Content[] {
  if (value === null || typeof value === 'boolean') return []
  if (typeof value === 'string' && 'vcf'.includes(spec))
    return [doc.placed({type: spec === 'v' ? 'inlineCode' : 'code', value})]
  const shown = Array.isArray(value) ? joinPieces(items(tokens).filter((_, at) => value[at] !== null)) : tokens
  return doc.capture(shown, {shape: spec === 'b' ? 'flow' : 'tight'}, () => doc.set(literalSpecials, spec !== 'b'))
}

function joinPieces(pieces: Tokens[]): Tokens {
  return join(pieces.flatMap((piece, index) => (index > 0 ? [SPACE, piece] : [piece])))
}

function siteNode(doc: Document, signature: Signature, name: string): Call {
  const call = signature.read(doc.engine, name)
  const node = callNode(doc, call, name)
  // Its arguments are typeset here, so the watcher gets none.
  doc.get(callWatcher).called(doc, node, [])
  for (const [index, argument] of node.arguments.entries()) {
    const {position} = argument
    const content: ArgumentContent = {
      type: 'argument',
      index,
      children: argumentContent(doc, argument, call.args[index]),
    }
    if (position) Object.assign(content, {position: structuredClone(position)}, node.file && {file: node.file})
    else coverChildren(content)
    node.children.push(doc.placed(content))
  }
  node.block = node.children.some(isBlock)
  return node
}

function signatureOf(name: string, spec: string, environment: boolean): Signature {
  const option = `${environment ? 'environments' : 'commands'}.${name}`
  if (typeof spec !== 'string') {
    const hint = typeof spec === 'function' ? '; give a handler to latexRehype or latexRemark' : ''
    throw new TypeError(`${option} of latexParse must be an argument specification, such as 'o m'${hint}`)
  }
  try {
    return new Signature(parseSpecification(tokenizeCode(spec), {environment}), environment)
  } catch (error) {
    if (!(error instanceof SpecificationError)) throw error
    throw new TypeError(`The argument specification "${spec}" of ${option} ${error.message}`)
  }
}

/** The meanings of the site's names. A wrong specification is the programmer's mistake, and throws. */
export function siteMeanings(
  commands: Record<string, string>,
  environments: Record<string, string>,
): Map<Token, Meaning> {
  const meanings = new Map<Token, Meaning>()
  for (const [name, spec] of Object.entries(commands)) {
    const signature = signatureOf(name, spec, false)
    const run = (doc: Document): void => doc.add(siteNode(doc, signature, name))
    meanings.set(
      cs(name),
      primitive((tex) => run(tex as Engine), {data: new BuiltinCommand(spec)}),
    )
  }
  for (const [name, spec] of Object.entries(environments)) {
    const signature = signatureOf(name, spec, true)
    const run = (doc: Document): void => {
      const node = siteNode(doc, signature, claimEnvironment(doc) ?? name)
      if (node.type === 'environment') openBareEnvironment(doc, node)
    }
    meanings.set(
      cs(name),
      primitive((tex) => run(tex as Engine), {data: new BuiltinCommand(spec)}),
    )
    meanings.set(
      cs(`end${name}`),
      primitive(() => {}),
    )
  }
  return meanings
}
