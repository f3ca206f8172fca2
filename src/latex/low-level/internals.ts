// The kernel's inner names that classes and packages use, and the shorthands of amsmath that the same files rely on.

import {register} from '../../tex/assignments.js'
import {code} from '../../tex/code.js'
import {alias, type Definitions, each, macro, primitive} from '../../tex/library.js'
import {isBlank} from '../../tex/lists.js'
import {readDimen} from '../../tex/numbers.js'
import {command, expandableCommand, ignored} from '../runtime/commands.js'
import {unsupported} from '../runtime/unsupported.js'
import {switches} from './allocation.js'

export const internals: Definitions = {
  '@xp': alias('expandafter'),
  '@nx': alias('noexpand'),
  '@ifempty': expandableCommand('m m m', (doc, text, blank, other) => doc.push(isBlank(text) ? blank : other)),
  '@ifnotempty': macro('#1', '\\@ifempty{#1}{}'),
  '@oparg': macro('#1[#2]', '\\@ifnextchar[{#1}{#1[#2]}'),
  'new@ifnextchar': alias('@ifnextchar'),
  'nolimits@': macro('\\nolimits'),
  'nmlimits@': macro('\\displaylimits'),
  'overarrow@': macro('#1#2#3', '\\overrightarrow{#3}'),
  'underarrow@': macro('#1#2#3', '\\underrightarrow{#3}'),
  'bBigg@': macro('#1', '\\ifdim#1pt<1.3pt\\expandafter\\big\\else\\expandafter\\Bigg\\fi'),
  // The shaft is drawn from pieces that a renderer lacks, so a plain arrow stands in.
  'ext@arrow': macro('#1#2#3#4#5#6#7', '\\xrightarrow[{#6}]{#7}'),
  'start@align': macro('#1#2#3', '#2\\csname align\\ifst@rred*\\fi\\endcsname'),
  'start@gather': macro('#1', '#1\\csname gather\\ifst@rred*\\fi\\endcsname'),
  'leavevmode@ifvmode': alias('leavevmode'),
  'do@noligs': alias('@gobble'),
  'U/msa/m/n': macro(''),
  '@emptytoks': register('toks'),
  '@latexerr': alias('@latex@error'),
  '@@warning': alias('@latex@warning'),
  ...each('@nocounterr @nocnterr', () => macro('#1', '\\@latex@error{There is no counter "#1"}{}')),
  '@ctrerr': macro('\\@latex@error{This counter is too large for its style}{}'),
  '@newctr': macro('#1[#2]', '\\@addtoreset{#1}{#2}'),
  '@stpelt': macro('#1', '\\setcounter{#1}{-1}\\stepcounter{#1}'),
  '@topnewpage': command('+o', (doc, heading) => heading && doc.push(code`\par{${heading}\par}`)),
  '@iiiparbox': command('m m o m m', (doc, _position, _height, _inner, width, text) =>
    doc.push(code`\parbox{${width}}{${text}}`),
  ),
  '@iiiminipage': macro('#1#2[#3]#4', '\\minipage{#4}'),
  '@@italiccorr': alias('/'),
  'c@errorcontextlines': alias('errorcontextlines'),
  expandableinput: alias('input'),
  '@par': alias('@@par'),
  '@dischyph': alias('-'),
  'nfss@text': alias('mbox'),
  'color@hbox': macro('\\hbox\\bgroup'),
  'color@vbox': macro('\\vbox\\bgroup'),
  'color@endbox': macro('\\egroup'),
  'hexnumber@': macro('#1', '0'),
  'new@environment': alias('newenvironment'),
  'renew@environment': alias('renewenvironment'),
  magstep: macro('#1', '\\ifcase#1 1000\\or1200\\or1440\\or1728\\or2074\\or2488\\fi\\relax'),
  magstephalf: macro('1095 '),
  openup: primitive(readDimen),
  ...each('IfDocumentMetadataTF IfPDFManagementActiveTF', () => alias('@secondoftwo')),
  ...each('IfDocumentMetadataT IfPDFManagementActiveT', () => alias('@gobble')),
  ...each('IfDocumentMetadataF IfPDFManagementActiveF', () => alias('@firstofone')),
  ...each('IfExplAtLeastTF IfExplAtLeastT IfExplAtLeastF', (name) => alias(name.replace('Expl', 'Format'))),
  stop: macro('\\enddocument'),
  NeedsDocumentMetadata: alias('relax'),
  IfLabelExistsTF: macro('#1#2#3', '\\@ifundefined{r@#1}{#3}{#2}'),
  IfLabelExistsT: macro('#1#2', '\\IfLabelExistsTF{#1}{#2}{}'),
  IfLabelExistsF: macro('#1', '\\IfLabelExistsTF{#1}{}'),
  ...switches('@fcolmade @test @insert @firstamp measuring@ st@rred math@fonts @eqnsw', false),
  ...each('@mplistdepth @eqcnt @eqpen @dbltopnum mathgroup @currbox @labels @marbox', () => register('int')),
  ...each('stockwidth stockheight ex@ @pageht @pagedp @mparbottom @textmin', () => register('dimen')),
  '@centering': register('glue'),
  ...each(
    `@toplist @botlist @currlist @freelist @deferlist @dbldeferlist @dbltoplist @enddocumenthook @textbottom @texttop
    @begindvi CurrentFile CurrentFilePath CurrentFileUsed CurrentFilePathUsed topmark firstmark botmark splitfirstmark splitbotmark`,
    () => macro(''),
  ),
  ...unsupported({'o m': 'FirstMark LastMark TopMark'}),
  ...ignored({
    '': `@restorepar @floatplacement @dblfloatplacement G@refundefinedtrue @setnobreak @resetactivechars narrower obeycr
      restorecr loggingall showoverfull DiscardShipoutBox LinkTargetOn LinkTargetOff @options
      MathCollectTrue MathCollectFalse`,
    m: '@setpar extrafloats AtEndDvi citation bibstyle bibdata NextLinkTarget SuspendTagging ResumeTagging UseTaggingSocket DisableHook',
    's o m': 'MakeLinkTarget',
    'm m': 'newlabel bibcite @writefile',
  }),
}
