import {command, environment, ignored} from '../../latex/runtime/commands.js'
import {counterValue, hasCounter, setCounter} from '../../latex/runtime/counters.js'
import type {Document, Package} from '../../latex/runtime/document.js'
import {currentPlace} from '../../latex/runtime/labels.js'
import {addContentsEntry, entryNumber} from '../../latex/structure/contents.js'
import {headingFormats} from '../../latex/structure/headings.js'
import {UNIT_LEVELS} from '../../latex/structure/units.js'
import {code} from '../../tex/code.js'
import {each, macro} from '../../tex/library.js'
import {holding} from '../../tex/meanings.js'
import {toSource} from '../../tex/print.js'
import {cs} from '../../tex/tokens.js'
import {state} from '../../tex/variables.js'

const progress = state(() => ({options: new Set<string>(), appendices: 0, resumeAt: 0}))

/** It goes by the counter, since a class for papers in a book, such as llncs, has chapters that its authors never use. */
const outerUnit = (doc: Document): string => (hasCounter(doc, 'chapter') ? 'chapter' : 'section')

/** With the option `title`, the unit's headings say "Appendix". */
function nameHeadings(doc: Document, unit: string): void {
  if (doc.state(progress).options.has('title') && unit !== 'chapter')
    doc.set(headingFormats.at(unit), {marker: code`\appendixname\ ${cs(`the${unit}`)}`})
}

/** With the option `titletoc`, so do its entries in the contents. */
function nameEntries(doc: Document, unit: string, on: boolean): void {
  addContentsEntry(doc, 'toc', {code: code`\@appendix@entries{${on ? unit : ''}}`})
}

const appendixEntries = command('m', (doc, unit) => {
  const named = UNIT_LEVELS.get(toSource(unit))
  doc.set(entryNumber, (_doc, _file, level, number) =>
    level === named ? code`\appendixname\ ${number}` : code`${number}`,
  )
})

/** Appendices may stand between the sections, and each run goes on where the last stopped. */
function startAppendices(doc: Document): void {
  const unit = outerUnit(doc)
  const known = doc.state(progress)
  known.resumeAt = counterValue(doc, unit)
  doc.par()
  doc.state(currentPlace).appendix = true
  setCounter(doc, unit, known.appendices)
  setCounter(doc, unit === 'chapter' ? 'section' : 'subsection', 0)
  doc.define(`the${unit}`, holding(code`\Alph{${unit}}`))
  doc.define('@chapapp', holding(code`\appendixname`))
  nameHeadings(doc, unit)
  if (known.options.has('titletoc')) nameEntries(doc, unit, true)
  if (known.options.has('page')) doc.push(code`\appendixpage`)
  else if (known.options.has('toc')) doc.push(code`\addappheadtotoc`)
}

function endAppendices(doc: Document): void {
  const known = doc.state(progress)
  known.appendices = counterValue(doc, outerUnit(doc))
  setCounter(doc, outerUnit(doc), known.resumeAt)
  doc.state(currentPlace).appendix = false
  if (known.options.has('titletoc')) nameEntries(doc, outerUnit(doc), false)
}

export const appendix: Package = {
  support: 'works',
  options: 'toc page title titletoc header',
  definitions: () => ({
    '@appendix@entries': appendixEntries,
    ...environment('appendices', '', startAppendices, endAppendices),
    ...environment('subappendices', '', (doc) => {
      const inner = outerUnit(doc) === 'chapter' ? 'section' : 'subsection'
      setCounter(doc, inner, 0)
      doc.define(`the${inner}`, holding([cs(`setthe${inner}`)]))
      nameHeadings(doc, inner)
    }),
    setthesection: macro('\\thechapter.\\Alph{section}'),
    setthesubsection: macro('\\thesection.\\Alph{subsection}'),
    appendixpage: command('s', (doc) => {
      const listed = doc.state(progress).options.has('toc') ? code`\addappheadtotoc` : []
      doc.push(code`${cs(outerUnit(doc) === 'chapter' ? 'part' : 'section')}*{\appendixpagename}${listed}`)
    }),
    addappheadtotoc: command('', (doc) => doc.push(code`\addcontentsline{toc}{${outerUnit(doc)}}{\appendixtocname}`)),
    ...each('appendixpagename appendixtocname', () => macro('Appendices')),
    ...each(
      'appendixtitleon appendixtitleoff appendixpageon appendixpageoff appendixtocon appendixtocoff appendixtitletocon appendixtitletocoff',
      (name) =>
        command('', (doc) => {
          const {options} = doc.state(progress)
          const option = name.replace(/^appendix|on$|off$/g, '')
          name.endsWith('on') ? options.add(option) : options.delete(option)
        }),
    ),
    ...ignored({
      '': 'noappendicestocpagenum appendicestocpagenum appendixheaderon appendixheaderoff restoreapp',
    }),
  }),
  load(doc, options) {
    doc.state(progress).options = new Set(options.keys())
  },
}
