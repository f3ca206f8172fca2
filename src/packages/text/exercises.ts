// The exercise package. Answers stand where they are written.
import type {Package} from '../../latex/core/catalogue.js'
import {command} from '../../latex/core/commands.js'
import {counter} from '../../latex/core/counters.js'
import type {Document} from '../../latex/core/document.js'
import {code} from '../../tex/code.js'
import {keyValues} from '../../tex/key-values.js'
import {each} from '../../tex/library.js'
import {EMPTY, type Tokens} from '../../tex/tokens.js'
import {declared} from '../declarations.js'

function exercise(doc: Document, options: Tokens | undefined): void {
  const keys = keyValues(options)
  const [number, label, title] = ['number', 'label', 'title'].map((key) => keys.get(key))
  const step = number ? code`\def\theExercise{${number}}\def\@currentlabel{${number}}` : code`\refstepcounter{Exercise}`
  const labelled = label ? code`\label{${label}}\gdef\ExerciseLabel{${label}}` : EMPTY
  const name = keys.get('name') ?? code`\ExerciseName`
  doc.push(code`\par${step}${labelled}\textbf{${name}\ \theExercise${title ? code`\quad${title}` : EMPTY}}\par`)
}

function answer(doc: Document, options: Tokens | undefined): void {
  const keys = keyValues(options)
  const label = keys.get('ref')
  const number = label ? code`\ref{${label}}` : (keys.get('number') ?? code`\theExercise`)
  const labelled = label ? code`\protected@edef\@currentlabel{${number}}\label{${label}-Answer}` : EMPTY
  doc.push(code`\par\setcounter{Question}{0}${labelled}\textbf{\AnswerName\ ${number}}\par`)
}

export const exercisePackage: Package = {
  support: 'partial',
  definitions: () => ({
    ...counter('Exercise', {resets: ['Question']}),
    ...counter('Answer'),
    ...counter('Question', {resets: ['subQuestion']}),
    ...counter('subQuestion', {format: '\\alph{subQuestion}'}),
    ...each('Exercise Exercise*', () => command('o', exercise)),
    Answer: command('o', answer),
    ...declared({
      templates: String.raw`Question o = \par\refstepcounter{Question}\theQuestion.\ \ignorespaces
        subQuestion o = \par\refstepcounter{subQuestion}(\thesubQuestion)\ \ignorespaces
        refAnswer m = \ref{#1-Answer}
        endExercise,endExercise*,endAnswer,ExerciseList,endExerciseList,ExeText = \par`,
      macros: {ExerciseName: 'Exercise', AnswerName: 'Answer of exercise', AnswerListName: 'Answer', ExerciseLabel: ''},
      ignored: {'': 'shipoutAnswer shipoutExercise'},
      lengths: 'ExerciseSkipBefore ExerciseSkipAfter AnswerSkipBefore AnswerSkipAfter QuestionBefore QuestionIndent',
    }),
  }),
}
