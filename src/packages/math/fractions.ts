// Slanted fractions and struck-out terms, which work in text too.

import {rewrite} from '../../latex/math/commands.js'
import {formulaOf} from '../../latex/math/formula.js'
import {command} from '../../latex/runtime/commands.js'
import type {Document, Packages} from '../../latex/runtime/document.js'
import {pushMarked} from '../../latex/runtime/marks.js'
import {code, tokenizeCode} from '../../tex/code.js'
import {each, macro} from '../../tex/library.js'
import type {Tokens} from '../../tex/tokens.js'

function slanted(doc: Document, above: Tokens, below: Tokens): void {
  const math = formulaOf(doc)
  math?.keepGap()
  if (math) math.construct(`{{}^{${math.argument(above)}}\\!/\\!{}_{${math.argument(below)}}}`)
  else doc.push(code`\textsuperscript{${above}}⁄\textsubscript{${below}}`)
}

function strike(doc: Document, name: string, body: Tokens): void {
  const math = formulaOf(doc)
  math?.keepGap()
  if (math) math.construct(`\\${name}{${math.argument(body)}}`)
  else pushMarked(doc, 'strike', () => ({type: 'delete', children: []}), body)
}

const XFRAC_KEYS = `denominator-bot-sep denominator-font denominator-format h-scale math-mode numerator-font
  numerator-format numerator-bot-sep numerator-top-sep phantom scale-factor scale-relative scaling slash-left-kern
  slash-left-mkern slash-right-kern slash-right-mkern slash-symbol slash-symbol-font slash-symbol-format v-scale`

export const fractionPackages: Packages = {
  nicefrac: {
    support: 'works',
    requires: ['ifthen'],
    options: 'nice ugly',
    definitions: () => ({nicefrac: command('o m m', (doc, _font, ...parts) => slanted(doc, ...parts))}),
  },
  xfrac: {
    support: 'partial',
    requires: ['graphicx'],
    options: '*',
    // Documents tune it through instances of these templates.
    load(doc) {
      const keys = XFRAC_KEYS.split(/\s+/)
      const declared = tokenizeCode(keys.map((key) => `${key}:tokenlist`).join())
      const bound = tokenizeCode(keys.map((key) => `${key}=\\xfrac@setting`).join())
      doc.run(code`\NewTemplateType{xfrac}{3}\let\xfrac@setting\@empty`)
      for (const name of ['text', 'math'].map(tokenizeCode))
        doc.run(
          code`\DeclareTemplateInterface{xfrac}{${name}}{3}{${declared}}\DeclareTemplateCode{xfrac}{${name}}{3}{${bound}}{}`,
        )
    },
    definitions: () => ({sfrac: command('o m o m', (doc, _style, above, _slash, below) => slanted(doc, above, below))}),
  },
  faktor: {support: 'partial', definitions: () => ({faktor: command('m m', slanted)})},
  cancel: {
    support: 'works',
    options: 'samesize smaller Smaller makeroom overlap thicklines',
    definitions: () => ({
      ...each('cancel bcancel xcancel', (name) => command('m', (doc, body) => strike(doc, name, body))),
      cancelto: rewrite('\\cancel{#2}^{\\,#1}'),
      CancelColor: macro(''),
    }),
  },
}
