// Small packages that print a little text of their own.

import {command, ignored} from '../../latex/runtime/commands.js'
import {counter, ordinalEnding} from '../../latex/runtime/counters.js'
import type {Package, Packages} from '../../latex/runtime/document.js'
import {code} from '../../tex/code.js'
import {evaluateInt} from '../../tex/expressions.js'
import {alias, each, macro, robust} from '../../tex/library.js'
import {join, split} from '../../tex/lists.js'
import {toSource} from '../../tex/print.js'
import {SPACE} from '../../tex/tokens.js'
import {state} from '../../tex/variables.js'
import {declared} from '../declarations.js'

/** The real packages hold pages of filler, which would only weigh down this one. */
function filler(names: string, spec: string): Package {
  const placeholder = command(spec, (doc) => {
    doc.warnOnce('unsupported', 'Filler text is shown as one sentence')
    doc.push(code`Lorem ipsum dolor sit amet.\par`)
  })
  return {
    support: 'partial',
    options: '*',
    definitions: () => ({
      ...each(names, () => placeholder),
      ...ignored({m: 'setlipsum setlipsumdefault SetLipsumDefault'}),
    }),
  }
}

const lowerWords = state(() => new Set<string>())

const GIT_FIELDS = `gitAbbrevHash gitHash gitBranch gitAuthorName gitAuthorEmail gitAuthorDate gitAuthorIsoDate gitAuthorUnixDate
  gitCommitterName gitCommitterEmail gitCommitterDate gitCommitterIsoDate gitCommitterUnixDate gitReferences gitDescribe
  gitFirstTagDescribe gitTags gitRoff gitReln gitVtagn`

export const notePackages: Packages = {
  lipsum: filler('lipsum', 's o o'),
  blindtext: filler('blindtext Blindtext blinddocument Blinddocument blindmathpaper', 'o o'),
  kantlipsum: filler('kant', 's o o'),
  lettrine: {
    support: 'partial',
    parameters: /^Lettrine/,
    options: 'lines depth lhang loversize lraise findent nindent slope grid novskip realheight',
    definitions: () => ({
      lettrine: command('o m m', (doc, _options, initial, rest) =>
        doc.push(code`${initial}{\LettrineTextFont{${rest}}}`),
      ),
      ...counter('DefaultLines', {value: 2}),
      ...counter('DefaultDepth'),
      ...declared({
        macros: {
          LettrineTextFont: '\\scshape',
          LettrineFont: '',
          LettrineFontHook: '',
          DefaultLoversize: '0',
          DefaultLraise: '0',
          DefaultLhang: '0',
          DefaultOptionsFile: '',
        },
        lengths: 'DefaultFindent DefaultNindent DefaultSlope',
      }),
    }),
  },
  textcase: {
    options: 'overload',
    support: 'partial',
    definitions: () => ({MakeTextUppercase: alias('MakeUppercase'), MakeTextLowercase: alias('MakeLowercase')}),
  },
  titlecaps: {
    support: 'partial',
    definitions: () => ({
      titlecap: command('o m', (doc, _options, text) => {
        const kept = doc.state(lowerWords)
        const words = split(text, SPACE).map((word, index) =>
          index > 0 && kept.has(toSource(word)) ? word : code`\text_titlecase_first:n{${word}}`,
        )
        doc.push(join(words.flatMap((word, index) => (index > 0 ? [SPACE, word] : [word]))))
      }),
      Addlcwords: command('m', (doc, words) => {
        for (const word of toSource(words).split(' ')) doc.state(lowerWords).add(word)
      }),
      Resetlcwords: command('', (doc) => doc.state(lowerWords).clear()),
      textnc: alias('NoCaseChange'),
    }),
  },
  nth: {
    support: 'works',
    options: 'super negative',
    definitions: () => ({
      nth: command('m', (doc, number) => {
        const value = evaluateInt(doc, number)
        doc.push(code`${`${value}`}\nthscript{${ordinalEnding(value)}}`)
      }),
      nthscript: macro('#1', '#1'),
    }),
    load: (doc, options) => options.has('super') && doc.define('nthscript', doc.lookup('textsuperscript'), true),
  },
  dirtytalk: {support: 'partial', requires: ['csquotes'], definitions: () => ({say: robust('#1', '\\enquote{#1}')})},
  // Its data is in .git, which a document may not read, so it prints what the real one does without any.
  gitinfo2: {
    options: '*',
    support: 'partial',
    requires: ['etoolbox', 'xstring'],
    definitions: () => ({
      ...each(GIT_FIELDS, () => macro('(None)')),
      ...each('gitRel gitVtag gitDirty gitMark gitMarkPref gitMarkFormat', () => macro('')),
      ...each('gitRels gitVtags', () => macro(' ')),
    }),
  },
}
