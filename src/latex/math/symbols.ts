// The symbols, operators and accents of LaTeX's kernel.
import type {Definitions} from '../../tex/library.js'
import {accents, knownToRenderer, letters, rewriteAnywhere, rewritten} from './commands.js'

export const symbols: Definitions = {
  ...letters(`alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa lambda mu nu xi pi varpi rho
    varrho sigma varsigma tau upsilon phi varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega
    aleph ell wp Re Im partial infty prime emptyset nabla top bot forall exists neg lnot flat natural sharp hbar ast star
    circ bullet dagger ddagger perp pm mp times cdot`),
  ...knownToRenderer(`imath jmath surd angle triangle clubsuit diamondsuit heartsuit spadesuit
    coprod bigvee bigwedge biguplus bigcap bigcup intop int prod sum bigotimes bigoplus bigodot oint bigsqcup smallint
    triangleleft triangleright bigtriangleup bigtriangledown wedge land vee lor cap cup sqcap sqcup uplus amalg diamond
    wr div odot oslash otimes ominus oplus bigcirc setminus propto sqsubseteq sqsupseteq parallel mid dashv vdash
    nearrow searrow nwarrow swarrow Leftrightarrow Leftarrow Rightarrow neq ne leq le geq ge succ prec approx succeq
    preceq supset subset supseteq subseteq in ni owns gg ll leftrightarrow leftarrow gets rightarrow to mapsto sim simeq
    equiv asymp smile frown leftharpoonup leftharpoondown rightharpoonup rightharpoondown cong notin rightleftharpoons
    doteq hookrightarrow hookleftarrow bowtie models Longrightarrow longrightarrow longleftarrow Longleftarrow longmapsto
    longleftrightarrow Longleftrightarrow iff ldotp cdotp colon cdots ddots mathellipsis mathsterling
    lmoustache rmoustache Vert vert uparrow downarrow updownarrow Uparrow Downarrow Updownarrow backslash rangle langle
    rbrace lbrace rceil lceil rfloor lfloor lgroup rgroup |
    log lg ln lim limsup liminf sin arcsin sinh cos arccos cosh tan arctan tanh cot coth sec csc max min sup inf arg ker
    dim hom det exp Pr gcd deg bmod`),
  ...rewritten(String.raw`ointop=\oint varbigtriangleup=\bigtriangleup varbigtriangledown=\bigtriangledown
    arrowvert=\vert Arrowvert=\Vert bracevert=\vert joinrel=\mathrel{\mkern-3mu} relbar=\mathrel{-} Relbar=\mathrel{=}
    mapstochar=\mathrel{\mathrlap{\shortmid}} lhook=\mathrel{\subset} rhook=\mathrel{\supset}
    mathdollar=\$ mathparagraph=\text{¶} mathsection=\text{§} mathunderscore=\_`),
  ...accents('acute grave ddot tilde bar breve check hat vec dot widetilde widehat mathring'),
  ...knownToRenderer(`mathrm mathnormal mathcal mathbf mathsf mathit mathtt overbrace underbrace pmod`, 1),
  ...knownToRenderer('frac stackrel', 2),
  // LaTeX builds these from boxes, so they work in text too.
  ...knownToRenderer('vdots', 0, rewriteAnywhere),
  ...knownToRenderer('overrightarrow overleftarrow', 1, rewriteAnywhere),
}
