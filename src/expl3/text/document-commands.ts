// The document commands that change case, such as `\MakeUppercase`.
import {readArgument, readUntil} from '../../tex/arguments.js'
import {code} from '../../tex/code.js'
import type {Tex} from '../../tex/engine.js'
import {expandToString} from '../../tex/expansion.js'
import {keyValues} from '../../tex/key-values.js'
import {alias, type Definition, type Definitions, macro, primitive, robust} from '../../tex/library.js'
import {commaList, join} from '../../tex/lists.js'
import {EMPTY, other, type Tokens} from '../../tex/tokens.js'
import {changeTextCase} from './case.js'
import type {Case} from './letters.js'

const OPEN_BRACKET = other('[')
const CLOSE_BRACKET = [other(']')]

function readOptional(tex: Tex): Tokens | undefined {
  const token = tex.nextNonSpace()
  if (token === OPEN_BRACKET) return readUntil(tex, CLOSE_BRACKET)
  tex.back(token)
  return undefined
}

/** The language that babel or polyglossia has selected. */
function currentLanguage(tex: Tex): string {
  if (!tex.isDefined('BCPdata')) return ''
  return expandToString(tex, code`\BCPdata{casing}`) || expandToString(tex, code`\BCPdata{language}`)
}

function caseCommands(to: Case): Definitions {
  const name = `${to[0].toUpperCase()}${to.slice(1)}case`
  const declare = (what: string): string => `text_declare_${to}case_${what}`
  const change: Definition = () =>
    primitive((tex) => {
      const options = keyValues(readOptional(tex))
      const option = (key: string): string => expandToString(tex, options.get(key) ?? EMPTY)
      const language = option('locale') || option('lang') || currentLanguage(tex)
      tex.pushGroupOf(changeTextCase(tex, readArgument(tex), {to, language, everyWord: option('words') === 'all'}))
    })
  return {
    [`Make${name}`]: change,
    [`Declare${name}Mapping`]: () =>
      primitive((tex) => tex.push(code`\csname${declare('mapping:nnn')}\endcsname{${readOptional(tex) ?? EMPTY}}`)),
    [`Declare${name}Exclusions`]: () =>
      primitive((tex) => {
        const words = commaList(readArgument(tex))
        tex.push(join(words.map((word) => code`\csname${declare('exclusion:n')}\endcsname{${word}}`)))
      }),
  }
}

export const caseDocumentCommands: Definitions = {
  ...caseCommands('upper'),
  ...caseCommands('lower'),
  ...caseCommands('title'),
  NoCaseChange: robust('#1', '#1'),
  CaseSwitch: alias('text_case_switch:nnnn'),
  AddToNoCaseChangeList: robust('', '\\tl_put_right:Nn\\l_text_case_exclude_arg_tl'),
  DeclareCaseChangeEquivalent: alias('text_declare_case_equivalent:Nn'),
  '@uclclist': macro('\\oe\\OE\\o\\O\\ae\\AE\\dh\\DH\\dj\\DJ\\l\\L\\ng\\NG\\ss\\SS\\ij\\IJ\\th\\TH'),
}
