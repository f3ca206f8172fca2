// Text that LaTeX reads and does not print: a solution, a spare slide.
import {command, ignore} from '../../latex/runtime/commands.js'
import type {Document} from '../../latex/runtime/document.js'
import {readBody} from '../../tex/arguments.js'

/** These would put some of the text on the page from afar: among the notes, or in a list of contents. */
const REACHING_OUT = {
  'd<> o m': 'footnote footnotetext endnote index',
  'm m m': 'addcontentsline',
  's o m': 'caption section subsection subsubsection',
}

/**
 * Until the group ends, what is typeset is thrown away. Counters still step, as they do in LaTeX's box, and its labels
 * are lost with it unless `keepsLabels`.
 */
export function hide(doc: Document, keepsLabels = false): void {
  doc.divert({shape: 'flow'}, () => {})
  for (const [spec, names] of Object.entries(REACHING_OUT)) {
    for (const name of names.split(' ')) doc.define(name, ignore(spec))
  }
  if (!keepsLabels) doc.define('label', ignore('d<> o m'))
}

/** Skips the rest of the environment unread. */
export const discardBody = command('', (doc) => readBody(doc))
