// Packages of symbols. What a renderer has no name for is written as its character, or built from others.

import {knownToRenderer, mathCommand, rewritten, symbolsAreCharacters} from '../../latex/math/commands.js'
import {command, ignore, ignored} from '../../latex/runtime/commands.js'
import type {Package, Packages} from '../../latex/runtime/document.js'
import {code} from '../../tex/code.js'
import {alias, type Definitions, each} from '../../tex/library.js'
import {show, toSource} from '../../tex/print.js'
import {alphabets, uprightGreek} from './alphabets.js'
import {stretchyArrow} from './amsmath.js'

/** `characters({rel: 'leftarrowtriangle=⇽'})`: symbols by their class. */
function characters(entriesByClass: Record<string, string>): Definitions {
  const entries = Object.entries(entriesByClass).map(([kind, list]) => list.replace(/=(\S+)/g, `=\\math${kind}{$1}`))
  return rewritten(entries.join(' '))
}

const stmaryrd: Package = {
  support: 'partial',
  options: '*',
  definitions: () => ({
    ...knownToRenderer('llbracket rrbracket'),
    ...rewritten(String.raw`shortleftarrow=\leftarrow shortrightarrow=\rightarrow shortuparrow=\uparrow
      shortdownarrow=\downarrow nnwarrow=\nwarrow nnearrow=\nearrow sswarrow=\swarrow ssearrow=\searrow
      varcurlyvee=\curlyvee varcurlywedge=\curlywedge vartimes=\times varotimes=\otimes varoplus=\oplus varominus=\ominus
      varodot=\odot varoslash=\oslash varoast=\circledast varocircle=\circledcirc varbigcirc=\bigcirc oast=\circledast
      ocircle=\circledcirc varcopyright=\text{©} trianglelefteqslant=\trianglelefteq trianglerighteqslant=\trianglerighteq
      ntrianglelefteqslant=\ntrianglelefteq ntrianglerighteqslant=\ntrianglerighteq boxempty=\mathbin{\square}`),
    ...characters({
      ord: 'lightning=↯',
      open: String.raw`llparenthesis=(\!| llfloor=\lfloor\!\lfloor llceil=\lceil\!\lceil Lbag=⟅ lbag=⟅`,
      close: String.raw`rrparenthesis=|\!) rrfloor=\rfloor\!\rfloor rrceil=\rceil\!\rceil Rbag=⟆ rbag=⟆`,
      op: String.raw`bigsqcap=\Large\sqcap bigparallel=\big\| biginterleave=\big|\!\big|\!\big| bigbox=\Large\square
        bigcurlyvee=\Large\curlyvee bigcurlywedge=\Large\curlywedge bignplus=⩀`,
      bin: String.raw`fatsemi=⨟ sslash=/\!/ bbslash=\backslash\!\backslash fatslash=⫽ fatbslash=⑊ interleave=⫴ talloblong=⫾
        oblong=▯ boxast=⧆ boxbar=◫ boxslash=⧄ boxbslash=⧅ boxcircle=⧇ boxbox=⧈ obar=⌽ varobar=⌽ obslash=⦸ varobslash=⦸
        olessthan=⧀ varolessthan=⧀ ogreaterthan=⧁ varogreaterthan=⧁ varovee=Ⓥ varowedge=⍝ ovee=Ⓥ owedge=⍝ minuso=⦵ baro=ɸ binampersand=\& bindnasrepma=⅋ nplus=⩀ merge=⩕
        moo=± Yup=⅄ Ydown=\curlyvee Yleft=⤙ Yright=⤚ leftslice=⪦ rightslice=⪧`,
      rel: `leftrightarroweq=\\underline{\\leftrightarrow} mapsfrom=↤ Mapsto=⤇ Mapsfrom=⤆ longmapsfrom=⟻ Longmapsto=⟾ Longmapsfrom=⟽ leftarrowtriangle=⇽
        rightarrowtriangle=⇾ leftrightarrowtriangle=⇿ inplus=⨭ niplus=⨮ subsetplus=⪿ supsetplus=⫀`,
    }),
  }),
}

const unicodeMath: Package = {
  support: 'partial',
  options: '*',
  requires: ['amsmath', 'amssymb', 'fontspec'],
  load: (doc) => doc.set(symbolsAreCharacters, true, true),
  definitions: () => ({
    ...uprightGreek(),
    ...alphabets({
      mathrm: 'symup symrm mathup symliteral',
      mathit: 'symit',
      mathnormal: 'symnormal',
      mathbf: 'symbfup mathbfup symbfsf symbfsfup mathbfsf mathbfsfup',
      boldsymbol: 'symbf symbfit mathbfit symbfsfit mathbfsfit',
      mathsf: 'symsf symsfup mathsfup',
      mathsfit: 'symsfit mathsfit',
      mathtt: 'symtt',
      mathbb: 'symbb symbbit mathbbit',
      mathcal: 'symcal symbfcal mathbfcal',
      mathscr: 'symscr mathscr symbfscr mathbfscr',
      mathfrak: 'symfrak symbffrak mathbffrak',
    }),
    ...knownToRenderer(`Alpha Beta Epsilon Zeta Eta Iota Kappa Mu Nu Omicron Rho Tau Chi omicron oiint oiiint lparen rparen lBrace
      rBrace`),
    ...knownToRenderer('overbracket underbracket widecheck overleftharpoon overrightharpoon', 1),
    ...rewritten(String.raw`lBrack=\llbracket rBrack=\rrbracket coloneq=\coloneqq eqcolon=\eqqcolon Coloneq=\Coloneqq
      Colon=\dblcolon mathcolon=: mathratio=: increment=\Delta nni=\notni nequiv=\not\equiv napprox=\not\approx
      nsubset=\not\subset nsupset=\not\supset dprime=\prime\prime trprime=\prime\prime\prime unicodeellipsis=\ldots
      unicodecdots=\cdots vysmwhtcircle=\circ smwhtcircle=\circ smblkcircle=\bullet mdlgwhtsquare=\square
      mdlgblksquare=\blacksquare QED=\blacksquare overparen=\overgroup{#1} underparen=\undergroup{#1} overbar=\bar{#1}
      wideutilde=\utilde{#1} BbbN=\mathbb{N} BbbZ=\mathbb{Z} BbbQ=\mathbb{Q} BbbR=\mathbb{R} BbbC=\mathbb{C} less=<
      greater=> equal== minus=- mathslash=/ divslash=/ fracslash=/ Planckconst=h`),
    ...characters({
      ord: 'diameter=⌀ Angstrom=Å rightangle=∟',
      open: String.raw`lAngle=\langle\!\langle lParen=(\!(`,
      close: String.raw`rAngle=\rangle\!\rangle rParen=)\!)`,
      op: String.raw`bigsqcap=\Large\sqcap bigtimes=\Large\times`,
      bin: 'dotminus=∸ upand=⅋ fcmp=⨾ cupdot=⊍',
      rel: `mapsfrom=↤ longmapsfrom=⟻ Mapsto=⤇ simneqq=≆ eqdef=≝ questeq=≟ wedgeq=≙ measeq=≞ adots=⋰ Equiv=≣`,
    }),
    ...ignored({'o m o': 'setmathfont', m: 'unimathsetup', 'm o m o': 'setmathfontface'}),
    setoperatorfont: ignore('m'),
  }),
}

/** A renderer's stretchy arrows are long enough for their labels. */
const extarrows: Package = {
  support: 'works',
  options: '',
  requires: ['amsmath'],
  definitions: () =>
    each(
      `xlongequal xLongleftarrow xLongrightarrow xLongleftrightarrow xLeftrightarrow xlongleftrightarrow xleftrightarrow
      xlongleftarrow xlongrightarrow`,
      (name) =>
        stretchyArrow(`\\${name.replace(/long(?!equal)/, '').replace(/Long(.)/, (_, first) => first.toUpperCase())}`),
    ),
}

const listing = (entries: string): Package => ({
  support: 'partial',
  options: '*',
  definitions: () => rewritten(entries),
})

export const symbolPackages: Packages = {
  stmaryrd,
  cmll: listing(String.raw`parr=\mathbin{⅋} invamp=\mathbin{⅋} with=\mathbin{\&} oc=\mathord{!} wn=\mathord{?}
    shpos=\mathord{\downarrow} shneg=\mathord{\uparrow} Perp=\mathord{⫫} Bot=\mathord{⫫}
    multimapinv=\mathrel{⟜} multimapboth=\mathrel{⧟} bigparr=\mathop{\Large⅋} bigwith=\mathop{\Large\&}`),
  amsxtra: {...listing(String.raw`sphat=^{\wedge} spcheck=^{\vee} sptilde=^{\sim}`), requires: ['amsmath']},
  bigints: {
    ...listing(String.raw`bigint=\int bigints=\int bigintss=\int bigintsss=\int bigintssss=\int`),
    requires: ['amsmath'],
  },
  'unicode-math': unicodeMath,
  extarrows,
  extpfeil: {
    support: 'partial',
    requires: ['amssymb', 'stmaryrd', 'mathtools'],
    definitions: () => ({
      ...each('xtwoheadrightarrow xtwoheadleftarrow xlongequal xtofrom', (name) => stretchyArrow(`\\${name}`)),
      newextarrow: command('m m m', (doc, [name]) => {
        if (name === undefined) return
        doc.warn('unsupported', `${show(name)} is built from pieces of glyphs, so it is drawn as \\xrightarrow`)
        doc.define(name, stretchyArrow('\\xrightarrow'))
      }),
    }),
  },
  mathdots: listing(String.raw`iddots=\mathinner{⋰}`),
  centernot: listing(String.raw`centernot=\not{#1}`),
  slashed: listing(String.raw`slashed=\not{#1}`),
  esint: listing(String.raw`iint=\iint iiint=\iiint oiint=\oiint varoiint=\oiint fint=\mathop{\mathrlap{\,-}\int}`),
  esvect: {
    support: 'partial',
    options: 'a b c d e f g h',
    definitions: () => ({vv: mathCommand('s m', (math, _star, body) => `\\overrightarrow{${math.argument(body)}}`)}),
  },
  accents: {
    support: 'partial',
    options: 'nonscript single single',
    definitions: () => ({
      ...rewritten(String.raw`accentset=\overset{#1}{#2} undertilde=\utilde{#1}`),
      underaccent: mathCommand('m m', (math, mark, base) => {
        const [name, tex] = [toSource(mark).trim(), math.argument(base)]
        if (/^\\(?:bar|(?:wide)?tilde)$/.test(name)) return `${name === '\\bar' ? '\\underline' : '\\utilde'}{${tex}}`
        return `\\underset{${math.argument(code`${mark}{}`)}}{${tex}}`
      }),
    }),
  },
  colonequals: {
    support: 'works',
    options: '',
    definitions: () =>
      knownToRenderer(`ratio coloncolon colonequals coloncolonequals equalscolon equalscoloncolon colonminus coloncolonminus
        minuscolon minuscoloncolon colonapprox coloncolonapprox colonsim coloncolonsim`),
  },
  mleftright: {
    support: 'works',
    options: '',
    definitions: () => ({
      mleft: alias('left'),
      mright: alias('right'),
      ...ignored({'': 'mleftright mleftrightrestore'}),
    }),
  },
  stackrel: {
    support: 'works',
    options: '',
    definitions: () =>
      each('stackrel stackbin', (name) =>
        mathCommand('o m m', (math, below, above, base) => {
          const stack = `\\overset{${math.argument(above)}}{${math.argument(base)}}`
          return `\\math${name.slice(5)}{${below ? `\\underset{${math.argument(below)}}{${stack}}` : stack}}`
        }),
      ),
  },
  icomma: {support: 'works'},
}
