import {unified} from 'unified'
import {VFile} from 'vfile'
import {expect, onTestFinished, test, vi} from 'vitest'
import {latexParse} from '../../src/index.js'
import {HeadStart} from '../../src/plugins/head-start.js'
import {LabelMemory, runContexts} from '../../src/plugins/run-context.js'
import {Session} from '../../src/plugins/session.js'
import {article, readCases, tex} from '../helpers.js'

const FILLER = `${tex`Some \emph{text} with $x$ in it.`}\n\n`

/** A book of three chapters, of which the second was saved last. `rebuild` tells whether it went on from a head start. */
function bookWith(firstChapter = '', preamble = '') {
  const files = {
    'main.tex': article(preamble, '\\input{one}\n\\input{two}\n\\input{three}'),
    'one.tex': `\\section{One}${firstChapter}\n${FILLER.repeat(1000)}`,
    'two.tex': tex`\section{Two} Before \ref{last}.`,
    'three.tex': tex`\section{Three}\label{last}`,
  }
  const processor = unified().use(latexParse, {readFile: (path) => files[path.replace('/doc/', '')]})
  const headStart = new HeadStart((path) => (path.endsWith('two.tex') ? 1 : 0))
  const context = {headStart, memory: new LabelMemory()}
  const take = vi.spyOn(headStart, 'take')
  function build(given) {
    const file = new VFile({path: '/doc/main.tex', value: files['main.tex']})
    runContexts.set(file, given)
    return JSON.stringify([processor.parse(file), file.data, file.messages.map(String)])
  }
  build(context)
  return function rebuild(change) {
    while (headStart.advance());
    Object.assign(files, change(files))
    expect(build(context)).toBe(build({}))
    return take.mock.results.at(-1)?.value !== undefined
  }
}

const append = (name, text) => (files) => ({[name]: (files[name] ?? '') + text})

test('a change in the file that was saved last, or after it, goes on from the head start', () => {
  const rebuild = bookWith(tex`\nosuch \ref{last}`)
  expect(rebuild(append('two.tex', ' More.'))).toBe(true)
  expect(rebuild(append('two.tex', tex`\section{New}`))).toBe(true)
  expect(rebuild(append('three.tex', ' {Open'))).toBe(true)
})

test.each([
  ['an earlier file', '', append('one.tex', 'More.')],
  ['the main file', '', append('main.tex', '%')],
  ['a file that was missing', tex`\IfFileExists{extra.tex}{Yes}{No}`, append('extra.tex', '')],
])('a change in %s starts from the beginning', (_, firstChapter, change) => {
  const rebuild = bookWith(firstChapter)
  expect(rebuild(change)).toBe(false)
  expect(rebuild(append('two.tex', ' More.'))).toBe(true)
})

test('a label that the first chapter asks about may come and go', () => {
  const rebuild = bookWith(tex`\ifcsname r@new\endcsname Yes\else No\fi`)
  const withLabel = tex`\section{Two}\label{new}`
  for (const text of [withLabel, `${withLabel} More.`, 'None.', 'Still none.'])
    expect(rebuild(() => ({'two.tex': text}))).toBe(true)
})

test("another document's labels are not read ahead", () => {
  const rebuild = bookWith(tex`\ref{far}`, tex`\usepackage{xr}\externaldocument{other}`)
  rebuild(() => ({'other.tex': article('', tex`\section{A}\label{far}`)}))
  expect(rebuild(() => ({'other.tex': article('', tex`\section{A}\section{B}\label{far}`)}))).toBe(false)
})

test('a head start that has printed the date lasts until midnight', () => {
  vi.useFakeTimers({toFake: ['Date'], now: new Date(2030, 0, 1, 12)})
  onTestFinished(() => void vi.useRealTimers())
  const rebuild = bookWith(tex`\today`)
  const at = (day, hour) => (files) => {
    vi.setSystemTime(new Date(2030, 0, day, hour))
    return append('two.tex', tex` \the\time`)(files)
  }
  expect([rebuild(at(1, 23)), rebuild(at(2, 1))]).toEqual([true, false])
})

test('a pause after each line changes nothing in the recorded documents', () => {
  const parse = (source) => {
    const file = new VFile(source)
    return JSON.stringify([unified().use(latexParse).parse(file), file.messages.map(String)])
  }
  const sources = ['documents', 'kernel', 'display', 'structure'].flatMap((name) =>
    readCases(`recorded/${name}.jsonl`).map((recorded) => recorded.tex),
  )
  const whole = sources.map(parse)
  const {evaluate} = Session.prototype
  let pauses = 0
  const spy = vi.spyOn(Session.prototype, 'evaluate').mockImplementation(function (this: Session) {
    for (let before = -1; this.doc.budget.read > before; pauses++) {
      before = this.doc.budget.read
      evaluate.call(this, before + 1)
    }
    evaluate.call(this)
  })
  onTestFinished(() => spy.mockRestore())
  expect(sources.map(parse)).toEqual(whole)
  expect(pauses).toBeGreaterThan(5 * sources.length)
})
