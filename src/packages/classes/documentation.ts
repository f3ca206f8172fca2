// The doc package with its classes ltxdoc and l3doc, in which LaTeX's packages describe themselves.

import {addCodeBlock, addInlineCode} from '../../latex/display/verbatim/output.js'
import {trimBody, withRawBody} from '../../latex/display/verbatim/reading.js'
import {switches} from '../../latex/low-level/allocation.js'
import {command} from '../../latex/runtime/commands.js'
import type {Document, Package} from '../../latex/runtime/document.js'
import {currentEnvironment} from '../../latex/runtime/environments.js'
import {readArgument} from '../../tex/arguments.js'
import {code} from '../../tex/code.js'
import {each} from '../../tex/library.js'
import {toSource} from '../../tex/print.js'
import {Cat, EMPTY, type Tokens} from '../../tex/tokens.js'
import {declared} from '../declarations.js'
import {isOn} from './chapters.js'

const nameText = (tokens: Tokens): string =>
  toSource(tokens)
    .replaceAll('~', ' ')
    .replace(/\\([_#%&{}])/g, '$1')
    .trim()

/** In a .dtx file the documentation's lines start with a `%` that is no part of them. */
function codeBody(doc: Document): void {
  const isCommented = doc.catcode(37) === Cat.Ignored
  withRawBody(doc, currentEnvironment(doc), (text) =>
    addCodeBlock(doc, trimBody(isCommented ? text.replace(/^%/gm, '') : text), {lang: 'latex'}),
  )
}

/** The head of a description lists the names that it is about. */
function describe(doc: Document): void {
  const names = toSource(readArgument(doc)).replace(/\s+/g, '').split(',').filter(Boolean)
  doc.par()
  addCodeBlock(doc, names.join('\n'), {lang: 'latex'})
}

export const docPackage: Package = {
  support: 'partial',
  requires: ['shortvrb', 'multicol', 'hyperref'],
  definitions: () => ({
    ...each('macrocode macrocode* verbatim', () => command('', codeBody)),
    ...each('macro environment', () => command('o', describe)),
    ...each('cs tn', () => command('o m', (doc, _options, name) => addInlineCode(doc, `\\${nameText(name)}`))),
    ...each('cmd DescribeMacro DescribeEnv', () =>
      command('o m', (doc, _options, name) => addInlineCode(doc, toSource(name).trim())),
    ),
    meta: command('m', (doc, text) => doc.push(code`\mbox{⟨\textit{${text}}⟩}`)),
    DocInput: command('m', (doc, names) => {
      for (const name of toSource(names).split(',').reverse())
        doc.push(name.trim() ? code`\MakePercentIgnore\input{${name.trim()}}\MakePercentComment` : EMPTY)
    }),
    MakePercentIgnore: command('', (doc) => doc.setCatcode('%', Cat.Ignored)),
    MakePercentComment: command('', (doc) => doc.setCatcode('%', Cat.Comment)),
    ...declared({
      templates: String.raw`marg m = \texttt{\{}\meta{#1}\texttt{\}}
        oarg m = \texttt{[}\meta{#1}\texttt{]}
        parg m = \texttt{(}\meta{#1}\texttt{)}
        StopEventually,MaybeStop m = \gdef\Finale{#1}
        endmacrocode,endmacrocode*,endmacro,endenvironment = \par`,
      macros: {
        Finale: '',
        bslash: '\\textbackslash',
        MacroFont: '',
        filename: '',
        filedate: '',
        fileversion: '',
        fileinfo: '',
      },
      unsupported: {'': 'CodelineIndex CodelineNumbered PrintChanges PrintIndex OnlyDescription'},
      ignored: {
        '': 'EnableCrossrefs DisableCrossrefs PageIndex RecordChanges AlsoImplementation',
        m: 'DoNotIndex CheckSum CharacterTable GetFileInfo IndexPrologue GlossaryPrologue SetupDoc',
        'm m m': 'changes',
      },
    }),
  }),
  // It starts a comment, since % no longer can.
  load: (doc) => doc.setCatcode(1, Cat.Comment, true),
}

export const ltxdoc: Package = {
  support: 'partial',
  requires: ['doc'],
  load: (doc) => doc.run(code`\AtBeginDocument{\MakeShortVerb\|}`),
}

export const l3doc: Package = {
  support: 'partial',
  requires: [
    'doc',
    'amsmath',
    'array',
    'booktabs',
    'color',
    'csquotes',
    'enumitem',
    'fancyvrb',
    'hologo',
    'underscore',
  ],
  definitions: () => ({
    ...each('function variable', () => command('o', describe)),
    ...declared({
      templates: String.raw`pkg,cls m = \textsf{#1}
        file,env m = \texttt{#1}
        Arg = \marg
        syntax = \quote\obeylines\ttfamily
        endsyntax = \endquote
        texnote = \par\textbf{\TeX hackers note:} \ignorespaces
        arguments = \enumerate
        endarguments = \endenumerate
        endfunction,endvariable,endtexnote,documentation,enddocumentation,endimplementation = \par
        DisableImplementation = \codedoc@implementationfalse
        EnableImplementation = \codedoc@implementationtrue`,
      macros: {
        eTeX: 'ε-\\TeX',
        pdfTeX: 'pdf\\TeX',
        XeTeX: 'Xe\\TeX',
        LuaTeX: 'Lua\\TeX',
        Lua: 'Lua',
        pTeX: 'p\\TeX',
        upTeX: 'up\\TeX',
      },
      unsupported: {'': 'DisableDocumentation'},
      ignored: {'': 'EnableDocumentation UnitTested', m: 'TestFiles TestMissing'},
    }),
    ...switches('codedoc@implementation', true),
    implementation: command('', (doc) => {
      const isSkipped = currentEnvironment(doc) === 'implementation' && !isOn(doc, 'codedoc@implementation')
      if (isSkipped) withRawBody(doc, 'implementation', () => {})
    }),
  }),
  load: (doc) => doc.run(code`\AtBeginDocument{\MakeShortVerb\|\MakeShortVerb\"}`),
}
