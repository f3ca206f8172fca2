// What KaTeX reads and texmath 0.12 does not.

const names = (list: string): string[] => list.split(/\s+/).map((name) => `\\${name}`)

const withValue = <Value>(list: string, value: Value): Array<[string, Value]> =>
  names(list).map((name) => [name, value])

/** Commands that only lay out or colour, with how many arguments go with them. Any further one stays, as a group. */
export const DROPPED = new Map<string, number>([
  ...withValue(
    `allowbreak nobreak mathstrut strut relax nonumber notag hline hdashline smash mathclap mathllap mathrlap llap rlap
    clap vcenter mathnormal mathinner displaylimits tiny scriptsize footnotesize small normalsize large Large LARGE huge
    Huge sout cancel bcancel xcancel`,
    0,
  ),
  ...withValue('color textcolor href vphantom htmlId htmlClass htmlStyle htmlData label', 1),
  ['\\rule', 2],
  ['\\mathchoice', 3],
])

/** Boxes whose last argument is text, with how many arguments come before it. */
export const TEXT_BOXES = new Map<string, number>([
  ['\\fbox', 0],
  ['\\raisebox', 1],
  ['\\colorbox', 1],
  ['\\fcolorbox', 2],
])

/** Commands followed by a length without braces. */
export const KERNS = new Set(names('kern mkern hskip mskip'))

export const SIZES = /^\\[bB]igg?[lrm]?$/

/** Delimiters that texmath takes only at their own size. */
export const UNSIZED = names('uparrow downarrow updownarrow Uparrow Downarrow Updownarrow')

/** Old font switches, which hold to the end of their group. */
export const FONT_SWITCHES = new Map([
  ['\\rm', '\\mathrm'],
  ['\\bf', '\\mathbf'],
  ['\\it', '\\mathit'],
  ['\\sf', '\\mathsf'],
  ['\\tt', '\\mathtt'],
  ['\\cal', '\\mathcal'],
])

/** The text fonts that texmath has, by each command that selects one. */
export const TEXT_FONTS = new Map<string, string>([
  ...withValue('textbf bf bfseries', '\\textbf'),
  ...withValue('textit textsl emph it itshape em', '\\textit'),
  ...withValue('texttt tt ttfamily', '\\texttt'),
  ...withValue('textsf sf sffamily', '\\textsf'),
])

/** Pairs of a name and its spelling, with white space between all. */
const pairs = (list: string): Array<[string, string]> =>
  Array.from(list.matchAll(/(\S+)\s+(\S+)/g), ([, name, spelling]) => [`\\${name}`, spelling])

/** Arrows that stretch under a label, each with the plain arrow that the label is set over instead. */
export const LABELLED_ARROWS = new Map(
  pairs(`xLeftarrow ⇐ xRightarrow ⇒ xleftrightarrow ↔ xLeftrightarrow ⇔ xhookleftarrow ↩ xhookrightarrow ↪ xmapsto ↦
    xrightharpoondown ⇁ xrightharpoonup ⇀ xleftharpoondown ↽ xleftharpoonup ↼ xrightleftharpoons ⇌
    xleftrightharpoons ⇋ xlongequal = xtwoheadrightarrow ↠ xtwoheadleftarrow ↞ xtofrom ⇄ xrightleftarrows ⇄`),
)

export const MATH_SPELLINGS = new Map<string, string>([
  ...pairs(`ldotp . circledS Ⓢ diagup ╱ diagdown ╲ thicksim ∼ thickapprox ≈ shortmid ∣ shortparallel ∥ llless ⋘ gggtr ⋙
    doublecap ⋒ doublecup ⋓ omicron ο surd √ intop ∫ smallint ∫ mathellipsis … degree ° copyright © vcentcolon :
    ordinarycolon : dblcolon ∷ gvertneqq ≩ lvertneqq ≨ ngeqq ≱ nleqq ≰ nshortmid ∤ nshortparallel ∦ nsubseteqq ⊈
    nsupseteqq ⊉ varsubsetneqq ⫋ varsupsetneq ⊋ varsupsetneqq ⫌`),
  ...pairs(String.raw`Bigl \Big bigm \big Bigm \Big biggm \bigg Biggm \Bigg dbinom \binom tbinom \binom widecheck \check And \& injlim \operatorname*{inj\,lim}
    projlim \operatorname*{proj\,lim} varlimsup \overline{\lim} varliminf \underline{\lim}
    varinjlim \underset{\rightarrow}{\lim} varprojlim \underset{\leftarrow}{\lim} TeX \text{TeX} LaTeX \text{LaTeX}`),
  ...'Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega'
    .split(' ')
    .map((name): [string, string] => [`\\var${name}`, `\\${name}`]),
  ['\\cfrac', '\\dfrac'],
  ['\\hphantom', '\\phantom'],
  ['\\Bbb', '\\mathbb'],
  ['\\bold', '\\mathbf'],
  ['\\frak', '\\mathfrak'],
  ['\\pmb', '\\boldsymbol'],
  ['\\cr', '\\\\'],
  ['\\newline', '\\\\'],
  ['\\thinspace', '\\,'],
  ['\\medspace', '\\:'],
  ['\\thickspace', '\\;'],
  ['\\enspace', '\\;'],
  ['\\enskip', '\\;'],
  ['\\negthinspace', '\\!'],
  ['\\negmedspace', '\\!'],
  ['\\negthickspace', '\\!'],
  ['\\space', '\\ '],
  ['\\nobreakspace', '\\ '],
  ['\\dag', '\\dagger'],
  ['\\ddag', '\\ddagger'],
  ['\\S', '\\text{§}'],
  ['\\P', '\\text{¶}'],
])

export const TEXT_SPELLINGS = new Map<string, string>([
  ...withValue(', : ; quad qquad space enspace thinspace nobreakspace \\', ' '),
  ['\\ ', ' '],
  ['\\textbar', '|'],
  ['\\textless', '<'],
  ['\\textgreater', '>'],
  ['\\textendash', '–'],
  ['\\textemdash', '—'],
  ['\\textquoteleft', '‘'],
  ['\\textquoteright', '’'],
  ['\\textquotedblleft', '“'],
  ['\\textquotedblright', '”'],
  ['\\textunderscore', '\\_'],
  ['\\textdollar', '\\$'],
  ['\\textbraceleft', '\\{'],
  ['\\textbraceright', '\\}'],
  ...withValue('dots ldots textellipsis', '…'),
  ['\\S', '§'],
  ['\\P', '¶'],
  ['\\dag', '†'],
  ['\\ddag', '‡'],
  ['\\TeX', 'TeX'],
  ['\\LaTeX', 'LaTeX'],
  ...withValue('/ - ! @', ''),
])

export const ENVIRONMENT_SPELLINGS = new Map([
  ['dcases', 'cases'],
  ['darray', 'array'],
  ['subarray', 'array'],
  ...['', 'p', 'b', 'B', 'v', 'V'].map((kind): [string, string] => [`${kind}matrix*`, `${kind}matrix`]),
])

const LOSSES: Array<[RegExp, string]> = [
  [/\\(?:[bx]?cancel|sout)/, 'strokes that cancel'],
  [/\\(?:text|f)?color/, 'colours'],
  [/\\href\b/, 'links'],
  [/\\(?:fbox|fcolorbox)\b/, 'frames round text'],
  [/\\rule *(?:\[[^\]]*\])?\{(?!0[a-z])[^{}]*\}\{(?!0[a-z])/, 'rules'],
]

/** What a formula shows that it will not show once it is reworded. */
export const lossesOf = (tex: string): string[] => LOSSES.flatMap(([pattern, loss]) => (pattern.test(tex) ? loss : []))
