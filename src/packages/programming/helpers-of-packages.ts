// Small tools that other packages are built on, and that a package beside the document may ask for.

import {command, expandableCommand} from '../../latex/runtime/commands.js'
import type {Packages} from '../../latex/runtime/document.js'
import {alias, type Definitions, each, macro} from '../../tex/library.js'
import {isBlank} from '../../tex/lists.js'
import {sameMeaning} from '../../tex/meanings.js'
import {RELAX} from '../../tex/tokens.js'
import {simplePackage} from '../declarations.js'

const COUNTS = ['', '', 'two', 'three', 'four']
const PLACES = ['', 'first', 'second', 'third', 'fourth']
const parameters = (count: number): string => '#1#2#3#4'.slice(0, 2 * count)

/** `\ltx@gobbletwo`, `\ltx@secondofthree` and the others of those two patterns. */
function selectors(): Definitions {
  return Object.fromEntries(
    [1, 2, 3, 4].flatMap((count) => [
      [`ltx@gobble${COUNTS[count]}`, macro(parameters(count), '')],
      ...PLACES.slice(1, count + 1).map((place, index) => [
        `ltx@${place}of${COUNTS[count] || 'one'}`,
        macro(parameters(count), `#${index + 1}`),
      ]),
    ]),
  )
}

const ltxcmds = (): Definitions => ({
  ...selectors(),
  ...each(
    `ltx@empty ltx@car ltx@cdr ltx@ifundefined ltx@ifnextchar ltx@ifpackageloaded ltx@ifclassloaded ltx@ifpackagelater
    ltx@ifclasslater ltx@iffileloaded ltx@onelevel@sanitize ltx@percentchar ltx@backslashchar`,
    (name) => alias(name.slice(3)),
  ),
  ...each('ltx@space ltx@newif ltx@leavevmode ltx@mbox', (name) => alias(name.slice(4))),
  'ltx@zero': alias('z@'),
  'ltx@one': alias('@ne'),
  'ltx@two': alias('tw@'),
  'ltx@minusone': alias('m@ne'),
  'ltx@active': alias('active'),
  'ltx@IfUndefined': alias('@ifundefined'),
  'ltx@GlobalAppendToMacro': alias('g@addto@macro'),
  'ltx@LocalAppendToMacro': macro('#1#2', '\\edef#1{\\ifdefined#1\\unexpanded\\expandafter{#1}\\fi\\unexpanded{#2}}'),
  ...each('ltx@ifempty ltx@ifblank', (name) =>
    expandableCommand('m m m', (doc, text, empty, other) =>
      doc.push((name === 'ltx@ifblank' ? isBlank(text) : text.length === 0) ? empty : other),
    ),
  ),
  'ltx@ifnextchar@nospace': command('m m m', (doc, [wanted = RELAX], same, other) =>
    doc.push(sameMeaning(doc.meaning(doc.peek()), doc.meaning(wanted)) ? same : other),
  ),
})

export const helpersOfPackages: Packages = {
  ltxcmds: {support: 'partial', definitions: ltxcmds},
  pdftexcmds: simplePackage({
    support: 'partial',
    requires: ['ltxcmds', 'iftex'],
    macros: {'pdf@strcmp': '\\strcmp', 'pdf@shellescape': '0', 'pdf@mdfivesum': '\\mdfivesum', 'pdf@draftmode': '0'},
  }),
  infwarerr: {
    support: 'partial',
    definitions: () =>
      each('@PackageError @PackageWarning @PackageWarningNoLine @PackageInfo', (name) => alias(name.slice(1))),
  },
  etexcmds: simplePackage({support: 'partial', macros: {'etex@unexpanded': '\\unexpanded'}}),
  pdfescape: {support: 'partial'},
  atveryend: simplePackage({
    support: 'partial',
    macros: {
      BeforeClearDocument: '\\AtEndDocument',
      AfterLastShipout: '\\AddToHook{enddocument/afterlastpage}',
      AtVeryEndDocument: '\\AddToHook{enddocument/afteraux}',
      AtEndAfterFileList: '\\AddToHook{enddocument/info}',
      AtVeryVeryEnd: '\\AddToHook{enddocument/end}',
    },
  }),
}
