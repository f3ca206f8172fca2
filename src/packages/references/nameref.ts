import type {Package} from '../../latex/runtime/document.js'
import {labelPage, type ReferenceText, referenceCommand} from '../../latex/structure/references.js'
import {code} from '../../tex/code.js'
import {slice, trim} from '../../tex/lists.js'
import {EMPTY, other} from '../../tex/tokens.js'

const PERIOD = other('.')

/** A title goes without its final period. */
export const labelTitle: ReferenceText = ({title = EMPTY}) => {
  const text = trim(title)
  return text.at(-1) === PERIOD ? slice(text, 0, text.length - 1) : text
}

export const nameref: Package = {
  support: 'works',
  options: '',
  autoload: true,
  definitions: () => ({
    nameref: referenceCommand(labelTitle),
    Nameref: referenceCommand((label, doc) => code`‘${labelTitle(label, doc)}’ on page~${labelPage(label, doc)}`),
  }),
}

export const titleref: Package = {
  support: 'partial',
  options: 'usetoc',
  definitions: () => ({titleref: referenceCommand(labelTitle)}),
}
