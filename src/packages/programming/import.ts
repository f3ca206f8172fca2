// Inputs whose own inputs and images are found beside them.

import {command} from '../../latex/runtime/commands.js'
import type {Document, Package} from '../../latex/runtime/document.js'
import {code} from '../../tex/code.js'
import {expandToString} from '../../tex/expansion.js'
import {each, macro} from '../../tex/library.js'
import {holding} from '../../tex/meanings.js'
import {toSource} from '../../tex/print.js'
import {findFile, inputFolders, normalFileName} from '../../tex/reading.js'
import {stringTokens} from '../../tex/tokens.js'

export interface Import {
  /** Whether `folder` starts from the file that is being imported now, and not from the main one. */
  relative: boolean
  include?: boolean
}

export function importFile(doc: Document, folder: string, name: string, {relative, include}: Import): void {
  const [outerPath, outerFolders] = [doc.lookup('import@path'), doc.get(inputFolders)]
  const start = relative ? toSource(doc.contents('import@path')) : ''
  const path = normalFileName(start + folder).replace(/([^/])\/*$/, '$1/')
  // The name is resolved before the folders change, as a path from the main file.
  const found = findFile(doc, path + name, {extensions: ['.tex', ''], optional: true})?.name ?? path + name
  const restore = doc.later(() => {
    doc.define('import@path', outerPath, true)
    doc.set(inputFolders, outerFolders, true)
  })
  doc.define('import@path', holding(stringTokens(path)), true)
  doc.set(inputFolders, [...new Set([path, ...outerFolders])].filter(Boolean), true)
  doc.push(include ? code`\include{${found.replace(/\.tex$/, '')}}${restore}` : code`\input{${found}}${restore}`)
}

export const importPackage: Package = {
  support: 'works',
  definitions: () => ({
    'import@path': macro(''),
    ...each('import inputfrom includefrom subimport subinputfrom subincludefrom', (name) =>
      command('s m m', (doc, _star, folder, file) =>
        importFile(doc, expandToString(doc, folder).trim(), expandToString(doc, file).trim(), {
          relative: name.startsWith('sub'),
          include: name.includes('include'),
        }),
      ),
    ),
  }),
}
