// Making special characters ordinary, and spaces and line ends count.
import {SPECIALS} from '../../tex/catcodes.js'
import {active, alias, type Definitions, macro, robust} from '../../tex/library.js'
import {holding} from '../../tex/meanings.js'
import {Cat, character, cs} from '../../tex/tokens.js'
import {command} from '../runtime/commands.js'

const LINE_END = 13

export const catcodes: Definitions = {
  dospecials: () => holding([...SPECIALS].flatMap((special) => [cs('do'), cs(special)])),
  do: alias('noexpand'),
  '@makeother': macro('#1', '\\catcode`#1=12\\relax'),
  '@sanitize': command('', (doc) => {
    for (const special of SPECIALS) if (special !== '{' && special !== '}') doc.setCatcode(special, Cat.Other)
  }),
  obeylines: command('', (doc) => {
    doc.setCatcode(LINE_END, Cat.Active)
    doc.define(character(Cat.Active, LINE_END), doc.lookup('obeyedline'))
  }),
  obeyspaces: command('', (doc) => {
    doc.setCatcode(' ', Cat.Active)
    doc.define(character(Cat.Active, 32), doc.lookup('obeyedspace'))
  }),
  obeyedspace: robust('', '\\space'),
  '@xobeysp': alias('nobreakspace'),
  // Verbatim arguments hold these, and every one of them counts.
  [active(' ')]: command('', (doc) => doc.text(' ')),
  [active('\t')]: command('', (doc) => doc.text('\t')),
  [active('\r')]: alias('obeyedline'),
  [active('\f')]: macro('\\par'),
}
