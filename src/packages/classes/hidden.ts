// Text that LaTeX reads and does not print: a solution, a spare slide.
import {command, ignore} from '../../latex/core/commands.js'
import type {Document} from '../../latex/core/document.js'
import {readBody} from '../../tex/arguments.js'

/** These would put some of the text on the page from afar. */
const REACHING_OUT = {
  'd<> o m': 'footnote footnotetext endnote label',
  'm m m': 'addcontentsline',
  's o m': 'caption section subsection subsubsection',
}

/** Until the group ends, what is typeset is thrown away. Counters still step, as they do in LaTeX's box. */
export function hide(doc: Document): void {
  doc.divert({shape: 'flow'}, () => {})
  for (const [spec, names] of Object.entries(REACHING_OUT)) {
    for (const name of names.split(' ')) doc.define(name, ignore(spec))
  }
  doc.define('index', ignore('o m'))
}

/** Skips the rest of the environment unread. */
export const discardBody = command('', (doc) => readBody(doc))
