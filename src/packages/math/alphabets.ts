// Packages that add a math alphabet. Each is drawn in the nearest that a renderer has.

import {rewrite, rewriteAnywhere, rewritten} from '../../latex/math/commands.js'
import {command} from '../../latex/runtime/commands.js'
import type {Document, Package, Packages} from '../../latex/runtime/document.js'
import {install} from '../../latex/runtime/loading.js'
import {code} from '../../tex/code.js'
import {type Definitions, each, macro} from '../../tex/library.js'
import {allAs} from '../declarations.js'

/** `alphabets({mathbb: 'mathds mathbbm'})`: the renderer's alphabet for each name. */
export function alphabets(namesByAlphabet: Record<string, string>): Definitions {
  const tables = Object.entries(namesByAlphabet).map(([alphabet, names]) =>
    each(names, () => rewrite(`\\${alphabet}{#1}`)),
  )
  return Object.assign({}, ...tables)
}

const providing = (namesByAlphabet: Record<string, string>): Package => ({
  support: 'partial',
  options: '*',
  definitions: () => alphabets(namesByAlphabet),
})

const GREEK = `alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa lambda mu nu xi pi varpi rho
  varrho sigma varsigma tau upsilon phi varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega`

/** `\upalpha` and `\Upgamma`, or in other packages `\upGamma`. */
export function uprightGreek(): Definitions {
  const entries = GREEK.split(/\s+/).map((name) => {
    const tex = `\\mathrm{\\${name}}`
    return `up${name}=${tex} ${/^[A-Z]/.test(name) ? `Up${name.toLowerCase()}=${tex}` : ''}`
  })
  return rewritten(entries.join(' '))
}

/** Makes the Greek capitals italic, as the small letters are. */
export function slantCapitals(doc: Document): void {
  install(doc, rewritten(GREEK.replace(/^.*omega /s, '').replace(/\w+/g, '$&=\\var$&')))
}

/** For the fonts that have the option `slantedGreek`. */
export const slantIfAsked: Package['load'] = (doc, options) => {
  if (options.has('slantedGreek')) slantCapitals(doc)
}

const script = providing({mathscr: 'mathscr'})
const blackboard = providing({mathbb: 'mathbb'})
const euler = providing({mathscr: 'mathscr EuScript', mathcal: 'CMcal'})
const everyAlphabet = providing({
  mathscr: 'mathscr mathbscr mathbfscr',
  mathbb: 'mathbb mathbbb mathbfbb',
  mathfrak: 'mathfrak mathbfrak mathbffrak',
  mathcal: 'mathbcal mathbfcal',
})
const fontWithSymbols: Package = {
  support: 'partial',
  options: '*',
  requires: ['amsmath', 'amssymb', 'ifthen'],
  load: slantIfAsked,
  definitions: () => ({
    ...uprightGreek(),
    ...alphabets({mathscr: 'mathscr', mathbb: 'varmathbb vmathbb vvmathbb'}),
    ...rewritten(String.raw`coloneqq=\coloneqq eqqcolon=\eqqcolon Coloneqq=\Coloneqq llbracket=\llbracket
      rrbracket=\rrbracket oiint=\oiint oiiint=\oiiint notni=\notni widebar=\overline{#1}`),
  }),
}

export const alphabetPackages: Packages = {
  mathrsfs: {...script, support: 'works'},
  rsfso: script,
  calrsfs: providing({mathscr: 'mathcal mathrsfs'}),
  eucal: euler,
  euscript: euler,
  eufrak: providing({mathfrak: 'mathfrak EuFrak'}),
  dsfont: {...providing({mathbb: 'mathds'}), support: 'works'},
  bbm: {...providing({mathbb: 'mathbbm mathbbmss mathbbmtt'}), support: 'works'},
  bbold: blackboard,
  mathbbol: blackboard,
  mathalpha: everyAlphabet,
  mathalfa: everyAlphabet,
  upgreek: {support: 'works', options: '*', definitions: uprightGreek},
  newtxmath: fontWithSymbols,
  newpxmath: fontWithSymbols,
  txfonts: fontWithSymbols,
  pxfonts: fontWithSymbols,
  isomath: {
    load: slantCapitals,
    ...providing({
      boldsymbol: 'mathbfit mathbold vectorsym matrixsym mathsfbfit tensorsym mathboldsans',
      mathsfit: 'mathsfit mathsans',
    }),
  },
  ...allAs('mathpazo mathptmx', {
    support: 'paper',
    definitions: () => rewritten(String.raw`upDelta=\Delta upOmega=\Omega`),
    load: slantIfAsked,
  }),
  bm: {
    support: 'works',
    options: 'nopmb warn info silent',
    definitions: () => ({
      ...each('bm hm boldsymbol heavysymbol', () => rewriteAnywhere('\\boldsymbol{#1}')),
      bmdefine: macro('#1#2', '\\protected\\def#1{\\bm{#2}}'),
      DeclareBoldMathCommand: command('o m m', (doc, _version, name, body) =>
        doc.push(code`\bmdefine${name}{${body}}`),
      ),
    }),
  },
}
