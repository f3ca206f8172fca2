// makeidx and imakeidx. An index is a list of page numbers that another program sorts, so there is none here.
import type {Package} from '../../latex/core/catalogue.js'
import {command, ignored} from '../../latex/core/commands.js'
import {macro} from '../../tex/library.js'

export const makeidx: Package = {
  support: 'partial',
  definitions: () => ({
    printindex: command('o', (doc) =>
      doc.report('info', 'unsupported', '\\printindex prints nothing, since there are no pages to list'),
    ),
    see: macro('#1#2', '\\emph{\\seename} #1'),
    seealso: macro('#1#2', '\\emph{\\alsoname} #1'),
    seename: macro('see'),
    alsoname: macro('see also'),
  }),
}

export const idxlayout: Package = {
  support: 'partial',
  definitions: () => ignored({'': 'noindexprenote', m: 'idxlayout setindexprenote'}),
}

export const imakeidx: Package = {
  support: 'partial',
  requires: ['makeidx'],
  definitions: () => ignored({o: 'makeindex', m: 'indexsetup', 'o m': 'indexprologue'}),
}
