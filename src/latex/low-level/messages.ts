// The errors and warnings that documents, classes and packages raise themselves.
import {code} from '../../tex/code.js'
import {expandAll} from '../../tex/expansion.js'
import {type Definitions, each, macro} from '../../tex/library.js'
import {holding} from '../../tex/meanings.js'
import type {Severity} from '../../tex/messages.js'
import {writtenText} from '../../tex/primitives/expansion.js'
import {SPACE, type Tokens} from '../../tex/tokens.js'
import {command, ignored} from '../runtime/commands.js'
import type {Document} from '../runtime/document.js'

function say(doc: Document, severity: Severity, text: Tokens): void {
  doc.beginGroup()
  doc.define('protect', doc.lookup('string'))
  doc.define('MessageBreak', holding([SPACE]))
  const reason = writtenText(doc, expandAll(doc, text)).replace(/\s+/g, ' ').trim()
  doc.endGroup()
  doc.report(severity, 'document-message', reason)
}

export const messages: Definitions = {
  ...each('PackageError ClassError', () =>
    command('m m m', (doc, name, text) => say(doc, 'error', code`${name}: ${text}`)),
  ),
  ...each('PackageWarning PackageWarningNoLine ClassWarning ClassWarningNoLine', () =>
    command('m m', (doc, name, text) => say(doc, 'warning', code`${name}: ${text}`)),
  ),
  GenericError: command('m m m m', (doc, _prefix, text) => say(doc, 'error', text)),
  GenericWarning: command('m m', (doc, _prefix, text) => say(doc, 'warning', text)),
  '@latex@error': command('m m', (doc, text) => say(doc, 'error', text)),
  ...each('@latex@warning @latex@warning@no@line @warning', () =>
    command('m', (doc, text) => say(doc, 'warning', text)),
  ),
  ...each('@eha @ehb @ehc @ehd MessageBreak on@line', () => macro('')),
  ...ignored({
    m: 'typeout wlog @latex@info @latex@info@no@line @font@info @font@warning',
    'm m': 'PackageInfo PackageNote PackageNoteNoLine ClassInfo ClassNote ClassNoteNoLine GenericInfo',
  }),
}
