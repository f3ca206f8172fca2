import {readFileTokens} from '../../expl3/interfaces/file-contents.js'
import {command} from '../../latex/runtime/commands.js'
import type {Package} from '../../latex/runtime/document.js'
import {expandAll, expandToString} from '../../tex/expansion.js'
import {each} from '../../tex/library.js'
import {holding} from '../../tex/meanings.js'
import {findFile} from '../../tex/reading.js'
import {EMPTY} from '../../tex/tokens.js'
import {commandIn} from '../../xparse/definers.js'

export const catchfile: Package = {
  support: 'works',
  definitions: () =>
    each('CatchFileDef CatchFileEdef', (name) =>
      command('m m m', (doc, macro, path, setup) => {
        const target = commandIn(doc, macro)
        const file = findFile(doc, expandToString(doc, path), {extensions: ['.tex', '']})
        const text = file ? readFileTokens(doc, file, setup) : EMPTY
        if (target !== undefined) doc.define(target, holding(name === 'CatchFileDef' ? text : expandAll(doc, text)))
      }),
    ),
}
