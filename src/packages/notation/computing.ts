// The notations of complexity theory and cryptography: complexity and cryptocode.

import {command} from '../../latex/runtime/commands.js'
import type {Package, Packages} from '../../latex/runtime/document.js'
import {install} from '../../latex/runtime/loading.js'
import {code} from '../../tex/code.js'
import {expandName} from '../../tex/expansion.js'
import {type Definitions, each, macro} from '../../tex/library.js'
import {declared} from '../declarations.js'
import {afterGroups, diagramCommand} from '../display/diagrams/commands.js'
import {templates} from '../templates.js'

/** Commands that print a word in `style`. An entry is `name=word`, or a name that is its own word. */
function words(style: string, entries: string): Definitions {
  const pairs = entries.split(/\s+/).map((entry) => entry.split('='))
  const define = (word: string) => macro(`\\ensuremath{\\${style}{${word.replaceAll('-', '\\text{-}')}}}`)
  return Object.fromEntries(pairs.map(([name, word = name]) => [name, define(word)]))
}

const complexity: Package = {
  support: 'partial',
  options: 'full basic sanserif small',
  requires: ['ifthen'],
  definitions: () => ({
    ...words(
      'ComplexityFont',
      `P L NP coNP NL coNL PH PSPACE NPSPACE EXP NEXP coNEXP EXPSPACE EXPTIME BPP BQP RP coRP ZPP PP AC ACC NC TC AM MA IP
      MIP PCP QMA SZK FP FNP TFNP PPAD PLS FPT XP W APX PTAS FPTAS DTIME NTIME DSPACE NSPACE TIME SPACE RE`,
    ),
    ...words('lang', 'SAT'),
    ...words('func', 'poly polylog'),
    ...templates(String.raw`ComplexityFont,class,lang,func m = \ensuremath{\mathsf{#1}}
      newclass m m = \newcommand#1{\ComplexityFont{#2}}
      newlang m m = \newcommand#1{\lang{#2}}
      newfunc m m = \newcommand#1{\func{#2}}
      renewclass m m = \def#1{\ComplexityFont{#2}}`),
  }),
}

const applied = (name: string, head: string, open = '(', close = ')'): Definitions => ({
  [name]: macro('#1', `\\ensuremath{${head}\\left${open}#1\\right${close}}`),
})

const parameter = (letter: string) => () => words('@firstofone', `secpar=${letter} secparam=1^\\secpar`)

/** What each of cryptocode's options defines. */
const NOTATION: Record<string, () => Definitions> = {
  n: parameter('n'),
  lambda: parameter('\\lambda'),
  adversary: () => words('mathcal', 'adv=A bdv=B cdv=C ddv=D edv=E mdv=M pdv=P rdv=R sdv=S'),
  advantage: () =>
    templates(String.raw`advantage m m O{(\secpar)} = \ensuremath{\mathsf{Adv}^{\lowercase{\mathrm{#1}}}_{#2}#3}`),
  asymptotics: () =>
    each('negl poly', (name) =>
      command('O{\\secpar}', (doc, size) => doc.push(code`\ensuremath{\mathsf{${name}}\IfBlankF{${size}}{(${size})}}`)),
    ),
  events: () => ({...words('mathsf', 'bad'), ...templates('event m = \\ensuremath{\\mathsf{#1}}')}),
  ff: () => words('mathsf', 'kgen=KGen pgen=Pgen eval=Eval invert=Inv'),
  keys: () => words('mathsf', 'pk vk sk hk gk fk st key=k state'),
  landau: () => ({
    ...applied('bigO', '\\mathcal{O}'),
    ...applied('smallO', '\\mathrm{o}'),
    ...applied('bigOmega', '\\Omega'),
    ...applied('bigTheta', '\\Theta'),
  }),
  logic: () => ({
    ...words('mathrm', 'AND OR NOT NAND NOR XOR'),
    ...words('mathsf', 'true false'),
    xor: macro('\\ensuremath{\\oplus}'),
  }),
  mm: () => words('mathsf', 'ppt=PPT TM=M'),
  notions: () => words('mathrm', 'indcpa=IND-CPA indcca=IND-CCA eufcma=EUF-CMA seufcma=SUF-CMA'),
  operators: () => ({
    ...applied('abs', '', '\\lvert ', '\\rvert'),
    ...applied('norm', '', '\\lVert ', '\\rVert'),
    ...applied('floor', '', '\\lfloor ', '\\rfloor'),
    ...applied('ceil', '', '\\lceil ', '\\rceil'),
    ...words('mathrel', 'sample=\\leftarrow\\!\\text{\\$}'),
    ...words('@firstofone', 'concat=\\| emptystring=\\varepsilon'),
  }),
  primitives: () =>
    words(
      'mathsf',
      `prover=P verifier=V nizk=NIZK hash=H enc=Enc dec=Dec sig=Sig sign=Sign verify=Vf prf=PRF prp=PRP prg=PRG mac=MAC
      simulator=Sim ext=Ext extractor=Ext`,
    ),
  probability: () => ({...applied('prob', '\\Pr', '[', ']'), ...applied('expect', '\\mathbb{E}', '[', ']')}),
  sets: () => ({
    ...words('mathbb', 'NN=N ZZ=Z CC=C QQ=Q RR=R PP=P FF=F GG=G'),
    ...words('@firstofone', 'bin=\\{0,1\\}'),
    ...applied('set', '', '\\{', '\\}'),
  }),
}

/** Pseudocode and protocols are arrangements of boxes and arrows, so they are diagrams. */
const blocks = (names: string, groups: number): Definitions =>
  each(names, (name) => diagramCommand(name, 'cryptocode', afterGroups(groups)))

const blockDefiner = (groups: number) => () =>
  command('m m m m', (doc, name) => install(doc, blocks(expandName(doc, name), groups)))

const cryptocode: Package = {
  support: 'partial',
  options: '*',
  requires: ['amsmath', 'amssymb', 'mathtools', 'xcolor', 'etoolbox', 'ifthen', 'xspace', 'tikz'],
  definitions: () => ({
    ...blocks('pseudocode pseudocodeblock', 1),
    ...blocks('procedure procedureblock', 2),
    createpseudocodeblock: command('m m m m m', (doc, name) => install(doc, blocks(expandName(doc, name), 1))),
    createprocedureblock: command('m m m m m', (doc, name) => install(doc, blocks(expandName(doc, name), 2))),
    createpseudocodecommand: blockDefiner(1),
    createprocedurecommand: blockDefiner(2),
    ...declared({environments: {o: 'pchstack pcvstack'}, ignored: {o: 'pchspace pcvspace'}}),
  }),
  load(doc, options) {
    // The real package only provides these, so the author's own stay.
    for (const name of options.keys()) if (Object.hasOwn(NOTATION, name)) install(doc, NOTATION[name](), true)
  },
}

export const computingPackages: Packages = {complexity, cryptocode}
