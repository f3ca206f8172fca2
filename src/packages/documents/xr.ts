// xr and xr-hyper: references to the labels of another document.

import {command} from '../../latex/runtime/commands.js'
import type {Package} from '../../latex/runtime/document.js'
import {importLabels, pageOf, readOther} from '../../latex/structure/other-documents.js'
import {expandToString} from '../../tex/expansion.js'
import {each} from '../../tex/library.js'
import {findFile} from '../../tex/reading.js'

export const xr: Package = {
  support: 'partial',
  definitions: () =>
    each('externaldocument externalcitedocument', () =>
      command('O{} o m O{}', (doc, prefix, _nocite, file, address) => {
        const name = expandToString(doc, file).replace(/\.(?:aux|tex)$/, '')
        const found = findFile(doc, name, {extensions: ['.tex'], optional: true})?.found
        if (!found)
          return doc.warn('file-not-found', `There is no ${name}.tex under the root, so its labels are not known`)
        const other = readOther(doc, found)
        const url = expandToString(doc, address)
        if (other) importLabels(doc, other, /^https?:/.test(url) ? url : pageOf(found), expandToString(doc, prefix))
      }),
    ),
}
