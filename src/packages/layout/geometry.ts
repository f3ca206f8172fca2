// geometry. A page has no margins, but documents compute with the size of the text, and conferences' styles test it.

import {command, ignored} from '../../latex/runtime/commands.js'
import type {Document, Package} from '../../latex/runtime/document.js'
import {code} from '../../tex/code.js'
import {keyValues} from '../../tex/key-values.js'
import {toSource} from '../../tex/print.js'
import type {Tokens} from '../../tex/tokens.js'

const PLAIN_LENGTH = /^[\d.]+ ?(?:in|[cm]m|pt)$/

/** Only margins that are given as plain lengths on both sides are followed. */
function setMargins(doc: Document, options: Map<string, Tokens | undefined>): void {
  const given = (names: string): Tokens | undefined =>
    names
      .split(' ')
      .map((name) => options.get(name))
      .find((value) => value && PLAIN_LENGTH.test(toSource(value)))
  const [left, right] = ['left lmargin inner', 'right rmargin outer'].map((side) => given(`${side} hmargin margin`))
  const [top, bottom] = ['top tmargin', 'bottom bmargin'].map((side) => given(`${side} vmargin margin`))
  if (options.has('a4paper') || keyValues(doc.contents('@classoptionslist')).has('a4paper'))
    doc.run(code`\paperwidth210mm\paperheight297mm\relax`)
  if (left && right) {
    doc.run(code`\textwidth\dimexpr\paperwidth-${left}-${right}\relax\oddsidemargin\dimexpr${left}-1in\relax`)
    doc.run(code`\linewidth\textwidth\columnwidth\textwidth\hsize\textwidth`)
  }
  if (top && bottom) {
    doc.run(code`\textheight\dimexpr\paperheight-${top}-${bottom}\relax`)
    doc.run(code`\topmargin\dimexpr${top}-1in-\headheight-\headsep\relax`)
  }
}

export const geometry: Package = {
  support: 'paper',
  requires: ['keyval', 'iftex'],
  definitions: () => ({
    geometry: command('m', (doc, list) => setMargins(doc, keyValues(list))),
    ...ignored({m: 'newgeometry savegeometry loadgeometry', '': 'restoregeometry'}),
  }),
  load: setMargins,
}
