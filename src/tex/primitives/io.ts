import {assignment, readTarget} from '../assignments.js'
import type {Tex} from '../engine.js'
import type {Expander} from '../expander.js'
import {expandAll, expandToString, isSpace} from '../expansion.js'
import {type Definitions, each, expandable, primitive} from '../library.js'
import {holding, type Native} from '../meanings.js'
import {nextNonBlank, quantityOf, readInt, readKeyword, skipEquals} from '../numbers.js'
import {show} from '../print.js'
import {findFile, inputFile} from '../reading.js'
import {
  closeInput,
  closeOutput,
  isAtEnd,
  isOpenOutput,
  openInput,
  openOutput,
  readLineAsText,
  readLineAsTokens,
  writeLine,
} from '../streams.js'
import {Cat, END, nameOf, type Tokens} from '../tokens.js'
import {conditional} from './conditionals.js'
import {readExpandedText, readText, writtenText} from './expansion.js'

/** A file's name: in braces, in quotes, or up to a space. */
export function readFileName(tex: Expander): string {
  let token = nextNonBlank(tex)
  if (token >> 21 === Cat.Begin) {
    tex.back(token)
    return expandToString(tex, readText(tex.engine))
  }
  let name = ''
  for (let quoted = false; token !== END && token >> 21 < Cat.Active; token = tex.engine.nextExpanded()) {
    if (isSpace(tex, token) && !quoted) return name
    if (token >> 21 === Cat.End) break
    if (nameOf(token) === '"') quoted = !quoted
    else name += nameOf(token)
    tex.engine.consumed(token)
    tex.checkSize(name.length * 8)
  }
  tex.back(token)
  return name
}

function reader(read: (tex: Tex, stream: number) => Tokens): Native {
  return assignment((tex, global) => {
    const stream = readInt(tex)
    if (!readKeyword(tex, 'to'))
      tex.error('bad-argument', `${show(tex.command)} needs the word "to" before the command's name`)
    const target = readTarget(tex)
    if (target !== undefined) tex.define(target, holding(read(tex, stream)), global)
  })
}

function opener(open: (tex: Tex, stream: number, name: string) => void): Native {
  return primitive((tex) => {
    const stream = readInt(tex)
    skipEquals(tex)
    open(tex, stream, readFileName(tex))
  })
}

const SHELL_STREAM = 18

export const ioPrimitives: Definitions = {
  '@@input': expandable((tex) => {
    const file = findFile(tex, readFileName(tex), {extensions: ['.tex', '']})
    if (file) inputFile(tex, file)
  }),
  endinput: expandable((tex) => {
    for (const tokenizer of tex.tokenizers()) {
      tokenizer.lastLine = true
      return
    }
  }),
  openin: opener(openInput),
  openout: opener(openOutput),
  closein: primitive((tex) => closeInput(tex, readInt(tex))),
  closeout: primitive((tex) => closeOutput(tex, readInt(tex))),
  read: reader(readLineAsTokens),
  readline: reader(readLineAsText),
  ifeof: conditional((tex) => isAtEnd(tex, readInt(tex))),
  write: primitive((tex) => {
    const stream = readInt(tex)
    const text = readText(tex)
    if (isOpenOutput(tex, stream)) writeLine(tex, stream, writtenText(tex, expandAll(tex, text)))
    else if (stream === SHELL_STREAM)
      tex.warn('not-run', 'Shell commands are never run, so what this one would make is missing')
  }),
  errmessage: primitive((tex) => tex.error('document-message', writtenText(tex, readExpandedText(tex)))),
  ...each('message special showtokens mark', () => primitive(readText)),
  show: primitive((tex) => tex.next()),
  ...each('immediate batchmode nonstopmode scrollmode errorstopmode showlists showgroups showifs', () =>
    primitive(() => {}),
  ),
  showthe: primitive((tex) => {
    const token = tex.nextExpanded()
    quantityOf(tex, token)
  }),
}
