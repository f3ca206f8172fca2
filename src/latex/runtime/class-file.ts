// A built-in class takes the place of the file beside the document, which still gives the names that we lack.
import {tokenizeCode} from '../../tex/code.js'
import {findFile, readFileText} from '../../tex/reading.js'
import {nameOf, type Token} from '../../tex/tokens.js'
import {variable} from '../../tex/variables.js'
import {inPackage} from '../../xparse/policy.js'
import type {Document} from './document.js'
import {warnUnsupported} from './unsupported.js'

interface ClassFile {
  name: string
  /** Without its comments. */
  text: string
  /** Where each name is first defined. */
  starts: ReadonlyMap<string, number>
  packages: string[]
}

export const classFile = variable<ClassFile | undefined>(undefined)
const adopting = variable<readonly string[]>([])

/** One that starts a line, or nearly. What is further in belongs to another definition or to a condition. */
const DEFINITION =
  /^ {0,2}(?:\\long)?\\(?:g?def|let|(?:new|provide)command|DeclareRobustCommand|DeclareMathOperator|NewDocument(?:Command|Environment)|new(?:environment|theorem|length|dimen|box|savebox|(counter)))\*? *(?:\{?\\|\{)([a-zA-Z@]+)/gm

export function readClassFile(doc: Document, name: string): void {
  const file = findFile(doc, name, {optional: true, installed: true})
  const text = file && readFileText(doc, file)?.replace(/(?<!\\)%.*/g, '%')
  if (!text) return
  const starts = new Map<string, number>()
  for (const {1: counter, 2: defined, index} of [...text.matchAll(DEFINITION)].reverse())
    starts.set(counter ? `c@${defined}` : defined, index)
  const loads = text.matchAll(/\\(?:RequirePackage|usepackage)(?:\[[^[\]]*\])?\{([\w, -]+)\}/g)
  const packages = [...new Set([...loads].flatMap(([, names]) => names.split(/[, ]+/)))]
  doc.set(classFile, {name, text, starts, packages}, true)
}

/** It ends with a line that closes its braces, unless an argument follows. */
function statementAt(text: string, start: number): string {
  const marks = /\\.|[{}]|\n(?![\s%]*[{[])/g
  marks.lastIndex = start
  let depth = 0
  for (let mark = marks.exec(text); mark; mark = marks.exec(text)) {
    depth += mark[0] === '{' ? 1 : mark[0] === '}' ? -1 : 0
    if (mark[0] === '\n' && depth <= 0) return text.slice(start, mark.index)
  }
  return ''
}

/** Defines a name as the class's file does, if it does. */
export function adoptFromClass(doc: Document, token: Token): boolean {
  const [file, name, outer] = [doc.get(classFile), nameOf(token), doc.get(adopting)]
  const start = file?.starts.get(name)
  if (!file || start === undefined || outer.includes(name)) return false
  const source = statementAt(file.text, start)
  doc.spend(100 * source.length)
  const {origin} = doc
  const wasInPackage = doc.get(inPackage)
  doc.set(adopting, [...outer, name])
  doc.set(inPackage, true)
  doc.run(
    tokenizeCode(
      source
        .replace(/%\n\s*/g, '')
        .replace(/\n\s*\n/g, '\\par ')
        .replace(/\s+/g, ' ')
        .trim(),
    ),
  )
  doc.set(inPackage, wasInPackage)
  doc.set(adopting, outer)
  doc.origin = origin
  // Only the file's own title would print what it stores. A short form is for the running heads.
  if (!/short|running/.test(name) && /.\\[gx]?def *\\\w*@[\w@]*\{[^{}]*#\d/s.test(source))
    warnUnsupported(doc, `\\${name} of ${file.name}`, 'what it stores may be missing from the page')
  return doc.isDefined(token)
}
