import {tokenizeCode} from '../../tex/code.js'
import type {Tex} from '../../tex/engine.js'
import {expandToString} from '../../tex/expansion.js'
import {Cat, catOf, character, codeOf, type Tokens} from '../../tex/tokens.js'

const TAG = new RegExp(
  [
    '^([a-z]{2,3})((?:-(?:[a-z]{3}|\\d{3})){0,3})(?:-([a-z]{4}))?(?:-([a-z]{2}|\\d{3}))?',
    '((?:-(?:[a-z\\d]{5,8}|\\d[a-z\\d]{3}))*)((?:-[a-wyz\\d](?:-[a-z\\d]{2,8})+)*)(?:-x((?:-[a-z\\d]{1,8})+))?$',
  ].join(''),
)

/** A BCP 47 tag as seven groups: language, extended language, script, region, variants, extensions, private use. */
export function parseLanguageTag(tex: Tex, tag: Tokens): Tokens {
  const text = expandToString(tex, tag).toLowerCase()
  const match = text.length < 200 ? TAG.exec(text) : null
  if (!match) tex.error('bad-argument', `"${text.slice(0, 40)}" is not a language tag, such as en-GB`)
  const [, language = '', extended = '', script = '', region = '', variants = '', extensions = '', own = ''] =
    match ?? []
  const groups = (subtags: string): string => subtags.replace(/-(\w+)/g, '{$1}')
  const keyed = extensions.replace(/-(\w)((?:-\w\w+)+)/g, (_, key, subtags) => `${key}{${groups(subtags)}}`)
  const parts = [language, groups(extended), script, region, groups(variants), keyed, groups(own)]
  return tokenizeCode(`{${parts.join('}{')}}`).map((token) =>
    catOf(token) === Cat.Letter ? character(Cat.Other, codeOf(token)) : token,
  )
}
