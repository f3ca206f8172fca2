// The exercise package: exercises and answers that may be hidden, chosen, or kept for later.

import {command} from '../../latex/runtime/commands.js'
import {counter} from '../../latex/runtime/counters.js'
import type {Document, Package} from '../../latex/runtime/document.js'
import {currentEnvironment} from '../../latex/runtime/environments.js'
import {code} from '../../tex/code.js'
import {keyValues} from '../../tex/key-values.js'
import {each} from '../../tex/library.js'
import {holding} from '../../tex/meanings.js'
import {toSource} from '../../tex/print.js'
import {cs, EMPTY, type Tokens} from '../../tex/tokens.js'
import {state} from '../../tex/variables.js'
import type {Content} from '../../tree/nodes.js'
import {hide} from '../classes/hidden.js'
import {declared} from '../declarations.js'

type Kind = 'Exercise' | 'Answer'
type Keys = Map<string, Tokens | undefined>

const sheet = state(() => ({
  options: new Set<string>(),
  /** What waits for `\shipoutExercise` and `\shipoutAnswer`. */
  delayed: {Exercise: [] as Content[], Answer: [] as Content[]},
  /** By key, the values that `\ExerciseSelect` lets through. */
  wanted: new Map<string, string[]>(),
  excluding: false,
  /** In an ExerciseList, whether an entry's group is open. */
  inEntry: false,
}))

const HIDING = {Exercise: 'noexercise answeronly outputnothing', Answer: 'noanswer exerciseonly outputnothing'}

function isSelected(doc: Document, keys: Keys, only?: string): boolean {
  const {wanted, excluding} = doc.state(sheet)
  const tests = [...wanted].filter(([key]) => !only || key === only)
  return tests.every(([key, values]) => values.includes(toSource(keys.get(key) ?? EMPTY))) !== excluding
}

function endEntry(doc: Document): void {
  doc.par()
  if (doc.state(sheet).inEntry) doc.endGroup()
  doc.state(sheet).inEntry = false
}

/** Sends the rest of an entry to the page, to nowhere or to the store. Returns the name of its heading's macro. */
function startEntry(doc: Document, kind: Kind, selected: boolean): string {
  const {options, delayed} = doc.state(sheet)
  const inList = currentEnvironment(doc) === 'ExerciseList'
  doc.par()
  if (inList) {
    endEntry(doc)
    doc.beginGroup()
    doc.state(sheet).inEntry = true
  }
  if (!selected || HIDING[kind].split(' ').some((name) => options.has(name))) hide(doc, kind === 'Exercise')
  else if (options.has(`${kind.toLowerCase()}delayed`))
    doc.divert({shape: 'flow'}, (nodes) => {
      delayed[kind] = delayed[kind].concat(nodes)
    })
  return `${kind}${inList ? 'List' : ''}Header`
}

/** Keeps each key in its macro. The part of a heading that shows a key is empty without it. */
function setKeys(doc: Document, unit: string, keys: Keys, names: string): Tokens {
  return names.split(' ').flatMap((name) => {
    const value = keys.get(name.toLowerCase())
    doc.define(unit + name, holding(value ?? (name === 'Difficulty' ? code`0` : EMPTY)), true)
    return value ? EMPTY : code`\let${cs(`${unit}Header${name}`)}\@empty`
  })
}

function exercise(doc: Document, starred: boolean, options: Tokens | undefined): void {
  const keys = keyValues(options)
  const [number, label, name, own = code`Exercise`] = ['number', 'label', 'name', 'counter'].map((key) => keys.get(key))
  const selected = isSelected(doc, keys)
  const header = startEntry(doc, 'Exercise', selected)
  const blanks = setKeys(doc, 'Exercise', keys, 'Title Exam Year Origin Type Difficulty Label')
  const set = number && code`\setcounter{Exercise}{${number}}\protected@edef\@currentlabel{\theExercise}`
  const step = starred ? code`\let\theExercise\@empty` : (set ?? (selected ? code`\refstepcounter{${own}}` : EMPTY))
  doc.push(code`\def\@ExerciseCounter{${own}}\setcounter{Question}{0}\setcounter{ExePart}{0}${step}
    {${blanks}${name ? code`\def\ExerciseName{${name}}` : EMPTY}${label ? code`\label{${label}}` : EMPTY}${cs(header)}
    \addcontentsline{\ext@exercise}{\toc@exercise}{\ExerciseName\ \theExercise\ \textit{\ExerciseTitle}}}\AtBeginExercise\ignorespaces`)
}

function answer(doc: Document, options: Tokens | undefined): void {
  const keys = keyValues(options)
  const label = keys.get('ref')
  const number = label ? code`\ref{${label}}` : keys.get('number')
  const header = startEntry(doc, 'Answer', isSelected(doc, keys.set('label', label), 'label'))
  const labelled = label ? code`\refstepcounter{Answer}\label{${label}-Answer}` : EMPTY
  doc.push(code`\setcounter{Question}{0}\setcounter{ExePart}{0}
    {${number ? code`\def\theExercise{${number}}` : EMPTY}${labelled}${cs(header)}}\AtBeginAnswer\ignorespaces`)
}

const PARTS = 'ExePart Question subQuestion subsubQuestion'

const part = (unit: string) =>
  command('s o', (doc, starred, options) => {
    const blanks = setKeys(doc, unit, keyValues(options), 'Title Difficulty')
    const [difficulty, number, title] = ['HeaderDifficulty', 'NB', 'HeaderTitle'].map((name) => cs(unit + name))
    const head = unit === 'ExePart' ? code`\ExePartHeader\par` : code`${difficulty}${number}\unskip\ ${title}`
    const step = starred ? code`\let\ExePartHeaderNB\@empty` : code`\refstepcounter{${unit}}`
    doc.push(code`\par${step}{${blanks}${head}}\ignorespaces`)
  })

const difficulties = `Exercise ${PARTS}`.split(' ').flatMap((unit) => [
  [`the${unit}Difficulty`, `\\marker\\DifficultyMarker\\${unit}Difficulty`],
  [`${unit}HeaderDifficulty`, `\\the${unit}Difficulty\\ `],
  [`${unit}HeaderTitle`, `\\emph{(\\${unit}Title)}\\ `],
])

export const exercisePackage: Package = {
  support: 'works',
  requires: ['keyval', 'ifthen'],
  options: `${HIDING.Exercise} ${HIDING.Answer} exercisedelayed answerdelayed lastexercise`,
  definitions: () => ({
    ...counter('Exercise', {format: '\\arabic\\@ExerciseCounter'}),
    ...counter('Answer'),
    ...counter('ExePart', {format: '\\Roman{ExePart}'}),
    ...counter('Question', {resets: ['subQuestion']}),
    ...counter('subQuestion', {format: '\\alph{subQuestion}', resets: ['subsubQuestion']}),
    ...counter('subsubQuestion', {format: '\\roman{subsubQuestion}'}),
    Exercise: command('s o', exercise),
    'Exercise*': command('o', (doc, options) => exercise(doc, true, options)),
    Answer: command('o', answer),
    endExerciseList: command('', endEntry),
    ...each(PARTS, part),
    ...each('shipoutExercise shipoutAnswer', (name) =>
      command('', (doc) => doc.addAll(doc.state(sheet).delayed[name.slice(7) as Kind].splice(0))),
    ),
    ExerciseSelect: command('s o', (doc, starred, options) => {
      doc.state(sheet).excluding = starred
      for (const [key, values = EMPTY] of keyValues(options))
        doc.state(sheet).wanted.set(key, toSource(values).split(/\s*,\s*/))
    }),
    ExerciseStopSelect: command('', (doc) => doc.state(sheet).wanted.clear()),
    ...declared({
      templates: String.raw`refAnswer m = \ref{#1}
        marker m m = \ifnum#2>0 #1\marker{#1}{\numexpr#2-1\relax}\fi
        renewcounter m o = \@ifnotempty{#2}{\@addtoreset{#1}{#2}}
        listofexercises = \section*{\listexercisename}\@starttoc{\ext@exercise}
        ExerciseLevelInToc m = \def\toc@exercise{#1}
        ListOfExerciseInToc = \def\ext@exercise{toc}\def\toc@exercise{paragraph}
        endExercise,endExercise*,endAnswer,ExerciseList,ExeText,EndCurrentQuestion,EndCurrentsubQuestion = \par`,
      macros: {
        ...Object.fromEntries(difficulties),
        ExerciseName: 'Exercise',
        AnswerName: 'Answer of exercise',
        ExerciseListName: 'Ex.',
        AnswerListName: 'Answer',
        ExePartName: 'Part',
        listexercisename: 'List of exercises',
        DifficultyMarker: '*',
        ExerciseHeader:
          '\\centerline{\\textbf{\\ExerciseHeaderDifficulty\\ExerciseName\\ \\ExerciseHeaderNB\\ExerciseHeaderTitle\\ExerciseHeaderOrigin}}',
        ExerciseListHeader:
          '\\ExerciseHeaderDifficulty\\textbf{\\ExerciseListName\\ \\ExerciseHeaderNB\\ --- \\ExerciseHeaderTitle}\\ExerciseHeaderOrigin\\ ',
        ExerciseHeaderNB: '\\theExercise',
        ExerciseHeaderTitle: '\\quad\\ExerciseTitle',
        ExerciseHeaderOrigin: '\\ (\\textit{\\ExerciseOrigin})',
        ExerciseHeaderExam: '\\ExerciseExam',
        ExerciseHeaderYear: '\\ \\ExerciseYear',
        ExerciseHeaderLabel: '\\fbox{\\textsc{\\ExerciseLabel}}',
        AnswerHeader: '\\centerline{\\textbf{\\AnswerName\\ \\ExerciseHeaderNB}}',
        AnswerListHeader: '\\textbf{\\AnswerListName\\ (\\ExerciseListName\\ \\ExerciseHeaderNB) --- }',
        ExePartHeader:
          '\\centerline{\\emph{\\ExePartHeaderDifficulty\\ExePartName\\ExePartHeaderNB\\ExePartHeaderTitle}}',
        ExePartHeaderNB: '\\ \\theExePart',
        ExePartHeaderTitle: '\\ --- \\ExePartTitle',
        QuestionNB: '\\arabic{Question}.',
        subQuestionNB: '\\alph{subQuestion})',
        subsubQuestionNB: '\\roman{subsubQuestion} --',
        '@ExerciseCounter': 'Exercise',
        'ext@exercise': 'loe',
        'toc@exercise': 'section',
        AtBeginExercise: '',
        AtBeginAnswer: '',
        ExerciseLabel: '',
        ExerciseTitle: '',
      },
      lengths: `ExerciseSkipBefore ExerciseSkipAfter AnswerSkipBefore AnswerSkipAfter Exesep Exetopsep Exeparsep Exepartopsep
        Exeleftmargin Exerightmargin Exelabelwidth Exelabelsep ${PARTS.replace(/\w+/g, '$&Before $&Indent')}`,
    }),
  }),
  load(doc, options) {
    doc.state(sheet).options = new Set(options.keys())
  },
}
