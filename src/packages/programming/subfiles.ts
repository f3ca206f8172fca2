// subfiles and standalone, whose inputs are whole documents of which only the body counts.
import {splitPath} from '../../expl3/interfaces/file-names.js'
import {command, ignored} from '../../latex/runtime/commands.js'
import type {Document, Package} from '../../latex/runtime/document.js'
import {isLoaded, load} from '../../latex/runtime/loading.js'
import {readArgument} from '../../tex/arguments.js'
import {code} from '../../tex/code.js'
import {expandToString} from '../../tex/expansion.js'
import {each, macro} from '../../tex/library.js'
import {holding, type Native} from '../../tex/meanings.js'
import {toSource} from '../../tex/print.js'
import {cs, EMPTY, END, type Tokens} from '../../tex/tokens.js'
import {recordNumbers, takeNumbers} from '../documents/subfile-numbers.js'
import {branching} from './branches.js'
import {importFile} from './import.js'

const BEGIN = cs('begin')

/** Stands for the `\documentclass` of an input: it skips the preamble, and lets `\end{document}` end just the file. */
const preambleSkipper = (ending: Tokens): Native =>
  command('', (doc) => {
    for (
      let token = doc.next(true);
      token !== BEGIN || toSource(readArgument(doc)) !== 'document';
      token = doc.next(true)
    ) {
      if (token === END)
        return doc.error('unclosed', 'This file has a \\documentclass but no \\begin{document}; add it')
    }
    doc.beginGroup('environment', '\\begin{document}')
    doc.define('enddocument', holding(code`\endinput${ending}`))
    doc.push(code`\ignorespaces`)
  })

function importBeside(doc: Document, path: string, include = false): void {
  const {folder, name, extension} = splitPath(path)
  importFile(doc, folder, name + extension, {relative: true, include})
}

export const subfiles: Package = {
  requires: ['import'],
  support: 'works',
  options: 'v1',
  definitions: () => ({
    ...each('subfile subfileinclude', (name) =>
      command('m', (doc, path) => {
        recordNumbers(doc, expandToString(doc, path).trim())
        doc.beginGroup('semi', '\\begingroup')
        doc.define('documentclass', preambleSkipper(code`\ignorespacesafterend`))
        doc.push(code`\endgroup`)
        importBeside(doc, expandToString(doc, path).trim(), name === 'subfileinclude')
      }),
    ),
    subfix: macro('#1', '\\import@path#1'),
    ifSubfilesClassLoaded: branching('', (doc) => isLoaded(doc, 'subfiles', 'cls')),
  }),
}

/** `\documentclass[main]{subfiles}` reads the preamble of the main file. */
export const subfilesClass: Package = {
  requires: ['subfiles'],
  support: 'works',
  load(doc, options) {
    const [main] = options.keys()
    const start = doc.lookup('document')
    const stop = command('', (inner) => {
      inner.endGroup()
      inner.push(code`\endinput`)
    })
    doc.define('document', stop)
    if (main) doc.run([doc.later(() => importBeside(doc, main))])
    doc.define('document', start)
    if (doc.root.meta.documentClass === 'subfiles') load(doc, 'article', 'cls')
    if (main) takeNumbers(doc, main)
  },
}

export const standalone: Package = {
  support: 'partial',
  definitions: () => ({
    documentclass: preambleSkipper(EMPTY),
    includestandalone: command('o m', (doc, _options, file) => doc.push(code`{\input{${file}}\unskip}`)),
    ifstandalone: (builtin) => builtin('iffalse'),
    IfStandalone: branching('', () => false),
    ...ignored({m: 'standaloneconfig onlyifstandalone'}),
  }),
}
