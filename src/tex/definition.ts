// How `#1` and `##` in the text of a definition become a macro's parameters and body.
import type {Input} from './input.js'
import {show} from './print.js'
import {ARGUMENT, Cat, HASH, other, type Token, type Tokens} from './tokens.js'

const ONE = other('1')

/** With `input`, mistakes are reported as those of the definition of `name`. */
export function compileParameters(text: Tokens, input?: Input, name = ''): Tokens {
  const parameters: Token[] = []
  let arity = 0
  for (let index = 0; index < text.length; index++) {
    if (text[index] >> 21 !== Cat.Parameter) parameters.push(text[index])
    else if (arity === 9) input?.error('bad-definition', `${name} has more than nine parameters, which TeX cannot take`)
    else {
      if (text[index + 1] === ONE + arity) index++
      else
        input?.error('bad-definition', `The parameters of ${name} must be numbered in order: write #${arity + 1} here`)
      parameters.push(ARGUMENT + arity++)
    }
  }
  return parameters
}

function hasHash(text: Tokens): boolean {
  for (let index = 0; index < text.length; index++) if (text[index] >> 21 === Cat.Parameter) return true
  return false
}

export function compileBody(text: Tokens, arity: number, input?: Input, name = ''): Tokens {
  if (!hasHash(text)) return text.offsets ? text.slice() : text
  const body: Token[] = []
  for (let index = 0; index < text.length; index++) {
    const token = text[index]
    const compiled = token >> 21 === Cat.Parameter ? afterHash(text[index + 1], arity, input, name) : undefined
    if (compiled !== undefined) index++
    body.push(compiled ?? token)
  }
  return body
}

/** What `#` and the token after it stand for in a body; undefined after a mistake. */
export function afterHash(next: Token | undefined, arity: number, input?: Input, name = ''): Token | undefined {
  if (next !== undefined && next >> 21 === Cat.Parameter) return next
  if (next !== undefined && next >= ONE && next < ONE + arity) return ARGUMENT + next - ONE
  const has = arity === 0 ? 'no arguments' : arity === 1 ? 'one argument' : `${arity} arguments`
  input?.error(
    'bad-definition',
    `The definition of ${name} uses #${next === undefined ? '' : show(next)}, but it takes ${has}; declare more, or write ## for an inner definition's parameter and \\# for the sign`,
  )
  return undefined
}

/** The reverse of `compileBody`: text that would define this body again. */
export function decompileBody(body: Tokens): Tokens {
  return body.flatMap((token) => {
    if (token >> 21 === Cat.Parameter) return [token, token]
    return token >> 21 === Cat.EndOfLine ? [HASH, ONE + token - ARGUMENT] : token
  })
}
