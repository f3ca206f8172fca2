// The AMS fonts and their symbols, and latexsym's few.

import {knownToRenderer, rewritten} from '../../latex/math/commands.js'
import type {Package} from '../../latex/runtime/document.js'
import {inTextOrMath} from '../../latex/text/symbols.js'
import {type Definitions, each} from '../../tex/library.js'

const latexSymbols = (): Definitions =>
  knownToRenderer('mho Join Box Diamond leadsto sqsubset sqsupset lhd unlhd rhd unrhd')

export const latexsym: Package = {definitions: latexSymbols, support: 'works', options: ''}

const fonts = (): Definitions => ({
  ...latexSymbols(),
  ...knownToRenderer('mathbb mathfrak', 1),
  ...knownToRenderer(`ulcorner urcorner llcorner lrcorner dashrightarrow dashleftarrow square lozenge vartriangleright
    vartriangleleft trianglerighteq trianglelefteq rightsquigarrow`),
  ...rewritten(String.raw`Bbb=\mathbb{#1} frak=\mathfrak{#1} bold=\mathbf{#1} dasharrow=\dashrightarrow`),
  ...each('yen checkmark circledR maltese', (name) => inTextOrMath(TEXT_SYMBOLS[name], `\\${name}`)),
})

const TEXT_SYMBOLS: Record<string, string> = {yen: '¥', checkmark: '✓', circledR: '®', maltese: '✠'}

export const amsfonts: Package = {definitions: fonts, support: 'works', options: 'psamsfonts'}

export const amssymb: Package = {
  exact: true,
  autoload: true,
  support: 'works',
  options: 'psamsfonts',
  definitions: () => ({
    ...fonts(),
    ...knownToRenderer(`boxdot boxplus boxtimes blacksquare centerdot blacklozenge circlearrowright circlearrowleft
      leftrightharpoons boxminus Vdash Vvdash vDash twoheadrightarrow twoheadleftarrow leftleftarrows rightrightarrows
      upuparrows downdownarrows upharpoonright restriction downharpoonright upharpoonleft downharpoonleft rightarrowtail
      leftarrowtail leftrightarrows rightleftarrows Lsh Rsh leftrightsquigarrow looparrowleft looparrowright circeq
      succsim gtrsim gtrapprox multimap therefore because doteqdot Doteq triangleq precsim lesssim lessapprox eqslantless
      eqslantgtr curlyeqprec curlyeqsucc preccurlyeq leqq leqslant lessgtr backprime risingdotseq fallingdotseq
      succcurlyeq geqq geqslant gtrless bigstar between blacktriangledown blacktriangleright blacktriangleleft
      vartriangle blacktriangle triangledown eqcirc lesseqgtr gtreqless lesseqqgtr gtreqqless Rrightarrow Lleftarrow
      veebar barwedge doublebarwedge measuredangle sphericalangle varpropto smallsmile smallfrown Subset Supset Cup
      doublecup Cap doublecap curlywedge curlyvee leftthreetimes rightthreetimes subseteqq supseteqq bumpeq Bumpeq lll
      llless ggg gggtr circledS pitchfork dotplus backsim backsimeq complement intercal circledcirc circledast
      circleddash lvertneqq gvertneqq nleq ngeq nless ngtr nprec nsucc lneqq gneqq nleqslant ngeqslant lneq gneq npreceq
      nsucceq precnsim succnsim lnsim gnsim nleqq ngeqq precneqq succneqq precnapprox succnapprox lnapprox gnapprox nsim
      ncong diagup diagdown varsubsetneq varsupsetneq nsubseteqq nsupseteqq subsetneqq supsetneqq varsubsetneqq
      varsupsetneqq subsetneq supsetneq nsubseteq nsupseteq nparallel nmid nshortmid nshortparallel nvdash nVdash nvDash
      nVDash ntrianglerighteq ntrianglelefteq ntriangleleft ntriangleright nleftarrow nrightarrow nLeftarrow nRightarrow
      nLeftrightarrow nleftrightarrow divideontimes varnothing nexists Finv Game eth eqsim beth gimel daleth lessdot
      gtrdot ltimes rtimes shortmid shortparallel smallsetminus thicksim thickapprox approxeq succapprox precapprox
      curvearrowleft curvearrowright digamma varkappa Bbbk hslash backepsilon`),
  }),
}
