import {currentFileName, openFileNames, splitPath} from '../../expl3/interfaces/file-names.js'
import {expandableCommand} from '../../latex/runtime/commands.js'
import type {Document, Package} from '../../latex/runtime/document.js'
import {expandToString} from '../../tex/expansion.js'
import {each, macro} from '../../tex/library.js'
import {stringTokens} from '../../tex/tokens.js'
import {branching} from './branches.js'

/** Absolute paths would show the build machine on the page, so they are relative too. */
function part(path: string, name: string): string {
  const {folder, name: base, extension} = splitPath(path)
  if (name.endsWith('dir')) return folder && `${folder}/`
  if (name.endsWith('base')) return base
  return name.endsWith('ext') ? extension.slice(1) : name.endsWith('name') ? base + extension : path
}

const named = (prefix: string): string => 'dir base ext name path absdir abspath'.replace(/\w+/g, `${prefix}$&`)

const printer = (path: (doc: Document) => string) => (name: string) =>
  expandableCommand('', (doc) => doc.push(stringTokens(part(path(doc), name))))

export const currfile: Package = {
  support: 'partial',
  options: '*',
  definitions: () => ({
    ...each(named('currfile'), printer(currentFileName)),
    ...each(
      named('parentfile'),
      printer((doc) => openFileNames(doc)[1] ?? ''),
    ),
    ...each(named('ifcurrfile'), (name) =>
      branching('m', (doc, text) => expandToString(doc, text) === part(currentFileName(doc), name)),
    ),
    ifcurrfile: macro('\\ifcurrfilepath'),
  }),
}
