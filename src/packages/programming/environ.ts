import {command} from '../../latex/runtime/commands.js'
import type {Package} from '../../latex/runtime/document.js'
import {defineCommand, readCommandText} from '../../latex/runtime/newcommand.js'
import {readBody} from '../../tex/arguments.js'
import {code, tokenizeName} from '../../tex/code.js'
import {expandName} from '../../tex/expansion.js'
import {each, macro} from '../../tex/library.js'
import {trim} from '../../tex/lists.js'
import {holding, Macro} from '../../tex/meanings.js'
import {csname, EMPTY} from '../../tex/tokens.js'
import {readArguments} from '../../xparse/builtin.js'
import {mayDefine} from '../../xparse/policy.js'

export const environ: Package = {
  autoload: true,
  support: 'works',
  definitions: () => ({
    ...each('NewEnviron RenewEnviron', (definer) =>
      command('m', (doc, tokens) => {
        const name = expandName(doc, tokens)
        const text = readCommandText(doc, false)
        const [ending = doc.contents('env@finalcode')] = readArguments(doc, '+o')
        if (!mayDefine(doc, definer === 'NewEnviron' ? 'New' : 'Renew', name)) return
        const body = code`\env@collect${doc.contents('env@bodyname')}{${tokenizeName(name)}}{${ending}}{${text.body}}`
        defineCommand(doc, csname(name), {...text, body}, {environment: true})
        doc.define(`end${name}`, holding(EMPTY))
      }),
    ),
    'env@collect': command('m m m m', (doc, [holder], name, ending, text) => {
      // Unlike other stored text, the body still points at where it was typed.
      doc.define(holder, new Macro(EMPTY, trim(readBody(doc))))
      doc.define(`end${expandName(doc, name)}`, holding(ending))
      doc.push(text)
    }),
    'env@finalcode': macro('\\ignorespacesafterend'),
    'env@bodyname': macro('\\BODY'),
    environfinalcode: macro('\\def\\env@finalcode'),
    environbodyname: macro('#1', '\\def\\env@bodyname{#1}'),
    ...each('Collect@Body collect@body', () => command('m', (doc, next) => doc.push(code`${next}{${readBody(doc)}}`))),
  }),
}
