// What only pages need: running heads and page numbers; and the layout of an index that is typed out.
import {code} from '../../tex/code.js'
import {type Definitions, each, macro} from '../../tex/library.js'
import {environment, ignored} from '../runtime/commands.js'
import {counter} from '../runtime/counters.js'
import {topHeading} from './contents.js'
import {indexEntries} from './index-entries.js'
import {enterList, listCounter} from './list-scopes.js'

export const paper: Definitions = {
  ...counter('page', {value: 1}),
  ...indexEntries,
  indexname: macro('Index'),
  ...environment('theindex', '', (doc) => {
    doc.par()
    const container = doc.open({type: 'division', kind: 'index', children: []})
    doc.set(listCounter, '')
    enterList(doc, {})
    doc.push(topHeading(doc, code`\indexname`))
    return container
  }),
  ...each('subitem subsubitem indexspace @idxitem', () => macro('\\par')),
  ...each('leftmark rightmark @oddhead @evenhead @oddfoot @evenfoot', () => macro('')),
  ...ignored({
    '': '@afterheading makeglossary ps@empty ps@plain ps@headings ps@myheadings',
    m: `pagestyle thispagestyle markright sectionmark subsectionmark subsubsectionmark paragraphmark
      subparagraphmark NewMarkClass`,
    'm m': 'markboth @mkboth InsertMark',
  }),
}
