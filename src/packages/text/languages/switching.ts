// What babel and polyglossia share: a language's names, date and tag.

import {addToHook} from '../../../expl3/hook-store.js'
import {appendTo} from '../../../latex/low-level/helpers.js'
import {command, environment, expandableCommand} from '../../../latex/runtime/commands.js'
import type {Document} from '../../../latex/runtime/document.js'
import {pushMarked, setMark, type Wrap} from '../../../latex/runtime/marks.js'
import {styled} from '../../../latex/text/fonts.js'
import {code, tokenizeName} from '../../../tex/code.js'
import {compileBody} from '../../../tex/definition.js'
import {expandToString} from '../../../tex/expansion.js'
import {evaluateInt} from '../../../tex/expressions.js'
import {type Definitions, macro} from '../../../tex/library.js'
import {join} from '../../../tex/lists.js'
import {holding, type Native} from '../../../tex/meanings.js'
import {printing} from '../../../tex/primitives/expansion.js'
import {ignoreSpaces} from '../../../tex/primitives/groups.js'
import {csname, RELAX, type Tokens} from '../../../tex/tokens.js'
import {variable} from '../../../tex/variables.js'
import {CAPTIONS, DIALECTS, LANGUAGES} from './language-table.js'

export interface Language {
  /** The language that it is a form of, or itself. */
  base: string
  tag: string
  words: string
}

const mainLanguage = variable('')

/** polyglossia also takes a tag, such as `de-AT`, for a name. */
function languageOfTag(name: string): Language | undefined {
  const [tag, primary] = /^([a-z]{2,3})(?:-[A-Z]{2}\b)?(?=-|$)/.exec(name) ?? []
  const known = Object.entries(LANGUAGES).find(([, [own]]) => own === primary)
  return tag && known ? {base: known[0], tag, words: known[1][1]} : undefined
}

export function findLanguage(name: string): Language | undefined {
  const [base, ownTag] = Object.hasOwn(DIALECTS, name) ? DIALECTS[name] : [name]
  if (!Object.hasOwn(LANGUAGES, base)) return languageOfTag(name)
  const [tag, words] = LANGUAGES[base]
  return {base, tag: ownTag ?? tag, words}
}

export function currentLanguage(doc: Document): string {
  return expandToString(doc, doc.contents('languagename')) || 'english'
}

function dateIn(tag: string): Native {
  return printing((tex) => {
    const [year, month, day] = [code`\year`, code`\month`, code`\day`].map((part) => evaluateInt(tex, part))
    const date = new Date(Date.UTC(year, month - 1, day))
    return Number.isNaN(date.getTime())
      ? ''
      : new Intl.DateTimeFormat(tag, {dateStyle: 'long', timeZone: 'UTC'}).format(date)
  })
}

/** Makes `\captionsNAME` and the other macros that selecting a language runs, and that authors add to. */
export function declareLanguage(doc: Document, name: string): void {
  if (doc.isDefined(`date${name}`)) return
  const language = findLanguage(name)
  if (!language)
    doc.warnOnce('unsupported', `The language ${name} is not built in, so names such as "Chapter" stay as they are`)
  const words = language?.words.split('|') ?? []
  const captions = words.flatMap((word, index) =>
    word ? [code`\def${csname(`${CAPTIONS[index]}name`)}{${tokenizeName(word)}}`] : [],
  )
  doc.define(`captions${name}`, holding(join([...captions, doc.contents(`captions${name}`)])), true)
  doc.define(
    `@today${name}`,
    language && language.tag !== 'en' ? dateIn(language.tag) : doc.engine.options.library.lookup('today'),
    true,
  )
  doc.define(`date${name}`, holding(code`\let\today${csname(`@today${name}`)}`), true)
  for (const prefix of ['extras', 'noextras']) doc.define(prefix + name, holding(doc.contents(prefix + name)), true)
  doc.define(`l@${name}`, doc.lookup('l@english'), true)
}

/** The language that the body starts in. */
export function setMainLanguage(doc: Document, name: string): void {
  declareLanguage(doc, name)
  if (!doc.get(mainLanguage)) addToHook(doc, 'begindocument', code`\@selectmainlanguage`, 'babel')
  doc.set(mainLanguage, name, true)
  doc.define('languagename', holding(tokenizeName(name)), true)
  const tag = findLanguage(name)?.tag
  if (tag) doc.root.meta.lang = tag
  if (doc.phase === 'fragment') doc.run(code`\@selectmainlanguage`)
}

function markOf(doc: Document, name: string): Wrap | undefined {
  const lang = findLanguage(name)?.tag
  return lang && lang !== (doc.root.meta.lang ?? '') ? styled({lang}) : undefined
}

/** The code that makes a language current. Only a full switch changes the names and the date. */
function switchTo(doc: Document, name: string, full: boolean): Tokens {
  declareLanguage(doc, name)
  const leaving = doc.contents(`noextras${currentLanguage(doc)}`)
  for (const macroName of ['languagename', 'language@group']) doc.define(macroName, holding(tokenizeName(name)))
  return join([leaving, ...(full ? ['captions', 'date', 'extras'] : ['extras']).map((prefix) => csname(prefix + name))])
}

export function selectLanguage(doc: Document, name: string, full = true): void {
  setMark(doc, 'lang', markOf(doc, name))
  doc.push(switchTo(doc, name, full))
}

export function pushInLanguage(doc: Document, name: string, text: Tokens): void {
  pushMarked(doc, 'lang', markOf(doc, name), text)
  doc.push(switchTo(doc, name, false))
}

const nameIn = (doc: Document, name: Tokens): string => expandToString(doc, name).trim()

export function languageCommands(): Definitions {
  return {
    languagename: macro('english'),
    languageshorthands: macro('#1', '\\edef\\language@group{#1}'),
    '@selectmainlanguage': command('', (doc) => selectLanguage(doc, doc.get(mainLanguage))),
    selectlanguage: command('s o m', (doc, _star, _options, name) => selectLanguage(doc, nameIn(doc, name))),
    foreignlanguage: command('o m m', (doc, _options, name, text) => pushInLanguage(doc, nameIn(doc, name), text)),
    ...environment('otherlanguage', 'o m', (doc, _options, name) => {
      ignoreSpaces(doc)
      selectLanguage(doc, nameIn(doc, name))
    }),
    ...environment('otherlanguage*', 'o m', (doc, _options, name) => selectLanguage(doc, nameIn(doc, name), false)),
    ...environment('hyphenrules', 'm', () => {}),
    iflanguage: expandableCommand('m m m', (doc, name, same, other) =>
      doc.push(nameIn(doc, name) === currentLanguage(doc) ? same : other),
    ),
    addto: command('m m', (doc, [target = RELAX], text) => appendTo(doc, target, compileBody(text, 0), false)),
    setlocalecaption: command('m m m', (doc, language, stem, text) => {
      const name = nameIn(doc, language)
      const definition = code`\def${csname(`${nameIn(doc, stem)}name`)}{${text}}`
      appendTo(doc, csname(`captions${name}`), definition, true)
      if (name === currentLanguage(doc)) doc.push(definition)
    }),
  }
}
