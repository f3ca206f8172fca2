// The few kernel names that the core's own code relies on.
import {code} from '../../tex/code.js'
import {alias, type Definitions, macro} from '../../tex/library.js'
import {Cat} from '../../tex/tokens.js'
import {command} from './commands.js'

export const basics: Definitions = {
  protect: alias('relax'),
  '@typeset@protect': alias('relax'),
  '@unexpandable@protect': macro('\\noexpand\\protect\\noexpand'),
  // A macro, as in LaTeX: `\if` and the end of a number both expand it.
  par: macro('', '\\relax\\@@par', {protected: true}),
  '@@par': command('', (doc) => doc.par()),
  endgraf: alias('par'),
  obeyedline: macro('', '\\par', {protected: true}),
  makeatletter: command('', (doc) => doc.setCatcode('@', Cat.Letter)),
  makeatother: command('', (doc) => doc.setCatcode('@', Cat.Other)),
  '@testopt': command('m m o', (doc, action, fallback, given) => doc.push(code`${action}[{${given ?? fallback}}]`)),
}
