// Packages of a few tests or definers each.

import {switches} from '../../latex/low-level/allocation.js'
import {command, expandableCommand} from '../../latex/runtime/commands.js'
import {aliasCounter} from '../../latex/runtime/counters.js'
import type {Packages} from '../../latex/runtime/document.js'
import {currentPlace} from '../../latex/runtime/labels.js'
import {literalSpecials} from '../../latex/runtime/modes.js'
import {tokenizeName} from '../../tex/code.js'
import {expandName, expandToString} from '../../tex/expansion.js'
import {evaluateInt} from '../../tex/expressions.js'
import {alias, each, macro} from '../../tex/library.js'
import {allAs, declared, simplePackage} from '../declarations.js'
import {currentLanguage} from '../text/languages/switching.js'
import {versionPackages} from './versions.js'

export const smallTools: Packages = {
  aliascnt: {
    support: 'works',
    definitions: () => ({
      newaliascnt: command('m m', (doc, name, original) =>
        aliasCounter(doc, expandName(doc, name), expandName(doc, original)),
      ),
      aliascntresetthe: macro(
        '#1',
        '\\expandafter\\xdef\\csname the#1\\endcsname{\\expandafter\\noexpand\\csname the\\@nameuse{alias@ctr@#1}\\endcsname}',
      ),
    }),
  },
  alphalph: {
    support: 'works',
    definitions: () =>
      each('alphalph AlphAlph', (name) =>
        expandableCommand('m', (doc, number) => {
          let letters = ''
          for (let rest = evaluateInt(doc, number); rest > 0; rest = Math.floor((rest - 1) / 26))
            letters = String.fromCharCode(name.charCodeAt(0) + ((rest - 1) % 26)) + letters
          doc.push(tokenizeName(letters))
        }),
      ),
  },
  savesym: simplePackage({
    support: 'partial',
    templates: String.raw`savesymbol m = \ExpandArgs{cc}\let{orig#1}{#1}\ExpandArgs{c}\let{#1}\relax
      restoresymbol m m = \ExpandArgs{cc}\let{#1#2}{#2}\ExpandArgs{cc}\let{#2}{orig#2}`,
  }),
  apptools: {
    support: 'partial',
    definitions: () => ({
      IfAppendix: expandableCommand('m m', (doc, inside, outside) =>
        doc.push(doc.state(currentPlace).appendix ? inside : outside),
      ),
      AtAppendix: macro('\\g@addto@macro\\appendix'),
    }),
  },
  iflang: {
    support: 'partial',
    definitions: () => ({
      IfLanguageName: expandableCommand('m m m', (doc, name, same, other) =>
        doc.push(expandToString(doc, name) === currentLanguage(doc) ? same : other),
      ),
    }),
  },
  ifplatform: {
    support: 'partial',
    definitions: () => ({...switches('windows macosx cygwin shellescape', false), ...switches('linux', true)}),
  },
  ifdraft: {
    support: 'partial',
    options: 'draft final',
    definitions: () => ({
      ...each('ifdraft ifoptiondraft ifoptionfinal', (name) =>
        macro(
          `\\@expandtwoargs\\in@{,${name.slice(-5)},}{,\\@classoptionslist,}\\ifin@\\expandafter\\@firstoftwo\\else\\expandafter\\@secondoftwo\\fi`,
        ),
      ),
    }),
  },
  ifmtarg: {
    support: 'partial',
    definitions: () => ({'@ifmtarg': alias('@ifempty'), '@ifnotmtarg': alias('@ifnotempty')}),
  },
  underscore: {support: 'works', options: 'nohyphen strings', load: (doc) => doc.set(literalSpecials, true, true)},
  cprotect: simplePackage({
    support: 'partial',
    options: 'gobbling-letter',
    ignored: {o: 'cprotect cprotEnv', m: 'cMakeRobust'},
  }),
  ...versionPackages,
  ...allAs('scrbase scrlfile', {
    support: 'partial',
    options: 'withdeprecated',
    requires: ['keyval'],
    definitions: () =>
      declared({
        ignored: {
          m: 'DefineFamily',
          'o m': 'DefineFamilyMember FamilyProcessOptions',
          '': 'FamilyKeyStateProcessed FamilyKeyStateUnknownValue',
        },
        templates: String.raw`DefineFamilyKey o m m o m = \define@key{#2}{#3}[#4]{#5}
          FamilyOptions m m = \setkeys*{#1}{#2}
          FamilyExecuteOptions o m m = \setkeys*{#2}{#3}
          FamilyBoolKey o m m m = \expandafter\newif\csname if#4\endcsname\define@key{#2}{#3}[true]{\csname#4##1\endcsname}
          AfterPackage s t+ t! m m = \@ifpackageloaded{#4}{\@ifnotempty{#1}{#5}}{\AddToHook{package/#4/after}{#5}}
          BeforePackage m m = \AddToHook{package/#1/before}{#2}
          Ifundefinedorrelax,ifundefinedorrelax = \@ifundefined`,
      }),
  }),
}
