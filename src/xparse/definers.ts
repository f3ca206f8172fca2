// `\NewDocumentCommand`, `\NewDocumentEnvironment` and the like.

import {readArgument} from '../tex/arguments.js'
import {code} from '../tex/code.js'
import {compileBody} from '../tex/definition.js'
import type {Tex} from '../tex/engine.js'
import type {Expander} from '../tex/expander.js'
import {expandToString} from '../tex/expansion.js'
import {type Definitions, expandable, macro, primitive} from '../tex/library.js'
import {trim} from '../tex/lists.js'
import {holding, Kind, Macro, type Meaning, type Native, plainParameters} from '../tex/meanings.js'
import {detokenize, show, toSource} from '../tex/print.js'
import {isDefinable, nameOf, RELAX, SPACE, type Token, type Tokens} from '../tex/tokens.js'
import {Table} from '../tex/variables.js'
import {Signature} from './calls.js'
import {hasClass, lacksPackage, mayDefine, type Verb} from './policy.js'
import {type Context, parseSpecification, SpecificationError} from './specification.js'

/** The `data` of a document command's meaning. */
export class DocumentCommand {
  constructor(
    readonly text: Tokens,
    readonly signature: Signature,
    readonly code: Macro,
    readonly expandable: boolean,
    /** For an environment, what its end finds its arguments by. */
    readonly key?: string,
    /** For an environment, the code of its end. */
    readonly end?: Macro,
  ) {}
}

export function documentCommandOf(meaning: Meaning): DocumentCommand | undefined {
  return meaning.kind === Kind.Expandable && meaning.data instanceof DocumentCommand ? meaning.data : undefined
}

/** The arguments of the innermost open environment of each name, for its end code. */
const environmentArguments = new Table<readonly Tokens[]>()

export function documentCommand(command: DocumentCommand, name: string): Native {
  const {signature, code, key} = command
  const definition = `macro:->\\__cmd_start: {${toSource(command.text)}}\\${name} code `
  const native = expandable(
    (tex, token) => {
      const {typesetting} = tex
      tex.enterDefinition(token)
      const call = signature.read(tex, nameOf(token))
      if (key !== undefined) tex.set(environmentArguments.at(key), call.args)
      tex.pushBody(code, call.args)
      if (typesetting) tex.recordCall(call)
    },
    {
      protected: !command.expandable,
      data: command,
      description: command.expandable ? definition : `\\protected ${definition}`,
    },
  )
  return native
}

/** Reports what is wrong with a specification, if anything is. */
export function readSignature(tex: Tex, text: Tokens, owner: string, context: Context): Signature | undefined {
  try {
    const specification = parseSpecification(text, context)
    for (const {defaults, letter} of specification.types) {
      for (const fallback of defaults) if (fallback) compileBody(fallback, specification.arguments.length, tex, owner)
      if ('gGlu'.includes(letter) && tex.get(hasClass) && !tex.get(lacksPackage) && !tex.isDefined('ver@xparse.sty')) {
        tex.error(
          'argument-specification',
          `The type ${letter} of ${owner} needs the xparse package; add \\usepackage{xparse}`,
        )
      }
      if (letter === 'f' && tex.messages.isFirst('proposed-spelling')) {
        tex.report(
          'info',
          'proposed-spelling',
          `LaTeX spells the verbatim body of ${owner} c, not f; write c for it to work there too`,
        )
      }
    }
    return new Signature(specification, context.environment ?? false)
  } catch (error) {
    if (!(error instanceof SpecificationError)) throw error
    tex.error(
      'argument-specification',
      `The argument specification "${toSource(text).trim()}" of ${owner} ${error.message}`,
    )
    return undefined
  }
}

function compile(tex: Tex, body: Tokens, signature: Signature, owner: string): Macro {
  const arity = signature.specs.length
  return new Macro(plainParameters(arity), compileBody(body, arity, tex, owner), {long: true})
}

/** The one command that an argument such as `{\name}` holds. */
export function commandIn(tex: Expander, argument: Tokens): Token | undefined {
  const tokens = trim(argument)
  if (tokens.length === 1 && isDefinable(tokens[0])) return tokens[0]
  tex.error(
    'bad-definition',
    `${show(tex.command)} must be given one command to define, such as \\name, not "${toSource(argument)}"`,
  )
  return undefined
}

function commandDefiner(verb: Verb, isExpandable: boolean): Native {
  return primitive((tex) => {
    const [name, text, body] = [readArgument(tex), readArgument(tex), readArgument(tex)]
    const target = commandIn(tex, name)
    if (target === undefined || !mayDefine(tex, verb, target)) return
    const signature = readSignature(tex, text, show(target), {expandable: isExpandable})
    if (!signature) return
    const command = new DocumentCommand(
      text.slice(),
      signature,
      compile(tex, body, signature, show(target)),
      isExpandable,
    )
    tex.define(target, documentCommand(command, nameOf(target)))
  })
}

function environmentDefiner(verb: Verb): Native {
  return primitive((tex) => {
    const name = expandToString(tex, readArgument(tex)).trim()
    const [text, begin, end] = [readArgument(tex), readArgument(tex), readArgument(tex)]
    const owner = `the environment ${name}`
    if (!mayDefine(tex, verb, name)) return
    const signature = readSignature(tex, text, owner, {environment: true})
    if (!signature) return
    const [beginCode, endCode] = [begin, end].map((body) => compile(tex, body, signature, owner))
    const command = new DocumentCommand(text.slice(), signature, beginCode, false, name, endCode)
    tex.define(name, documentCommand(command, name))
    tex.define(
      `end${name}`,
      expandable((tex) => tex.pushBody(endCode, tex.get(environmentArguments.at(name)) ?? [])),
    )
  })
}

function specificationGetter(read: (tex: Tex) => Token | string | undefined): Native {
  return primitive((tex) => {
    const target = read(tex)
    if (target === undefined) return
    const command = documentCommandOf(typeof target === 'string' ? tex.lookup(target) : tex.meaning(target))
    if (command) tex.define('ArgumentSpecification', holding(command.text))
    else
      tex.error(
        'not-defined',
        `${typeof target === 'string' ? target : show(target)} was not defined with an argument specification`,
      )
  })
}

const commandSpecification = specificationGetter((tex) => commandIn(tex, readArgument(tex)))
const environmentSpecification = specificationGetter((tex) => detokenize(tex, readArgument(tex)))

const verbs: Verb[] = ['New', 'Renew', 'Provide', 'Declare']

export const definers: Definitions = {
  ...Object.fromEntries(
    verbs.flatMap((verb) => [
      [`${verb}DocumentCommand`, commandDefiner(verb, false)],
      [`${verb}ExpandableDocumentCommand`, commandDefiner(verb, true)],
      [`${verb}DocumentEnvironment`, environmentDefiner(verb)],
    ]),
  ),
  'cmd_arg_spec:N': expandable((tex) => {
    const command = documentCommandOf(tex.meaning(readArgument(tex)[0] ?? RELAX))
    // LaTeX keeps no text for a command with mandatory arguments alone, and so gives it without spaces.
    const bare = command?.text.filter((token) => token !== SPACE) ?? []
    const text = /^(?:m*|(?:\+m)*)$/.test(toSource(bare)) ? bare : command?.text
    tex.push(command && text ? code`\unexpanded{${text}}` : code`X`)
  }),
  'cmd_arg_spec:c': macro('\\exp_args:Nc\\cmd_arg_spec:N'),
  GetDocumentCommandArgSpec: commandSpecification,
  ShowDocumentCommandArgSpec: commandSpecification,
  GetDocumentEnvironmentArgSpec: environmentSpecification,
  ShowDocumentEnvironmentArgSpec: environmentSpecification,
}
