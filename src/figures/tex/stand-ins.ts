// What stands in for the packages and fonts that the engine lacks.

/** For any TeX: the commands that a context may hold, whatever the document loaded. None replaces a real one. */
export const SHARED_STAND_INS: string = String.raw`
\protected\def\uxtext#1{\ifmmode\text{#1}\else#1\fi}
\def\label{\@ifnextchar[\ux@skip{\ux@skip[]}}\let\index\label\def\ux@skip[#1]#2{}
\def\ux@provide#1#2{\ifdefined#1\else\protected\def#1{#2}\fi}
\def\ux@provides#1{\ifx#1\relax\else\expandafter\ux@next\expandafter#1\fi}
\def\ux@next#1#2{\ux@provide#1{#2}\ux@provides}
\def\ux@lap#1#2#3{\mathpalette{\ux@@lap#1#2}{#3}}\def\ux@@lap#1#2#3#4{\hbox to\z@{#1$\m@th#3#4$#2}}
\def\ux@colon{\mathrel{\vcenter{\hbox{$\m@th:$}}}}\def\ux@tight{\mathrel{\mkern-1.2mu}}
\def\ux@arrow#1#2#3{\@ifnextchar[{\ux@@arrow{#1}{#2}{#3}}{\ux@@arrow{#1}{#2}{#3}[]}}
\def\ux@@arrow#1#2#3[#4]#5{\ext@arrow3399{\arrowfill@{#1}{#2}{#3}}{#4}{#5}}
\def\ux@slides{\@ifnextchar<\ux@@slides\relax}\def\ux@@slides<#1>{}
\def\ux@shown#1#{\@firstofone}\def\ux@middle<#1>#2#3#4{#3}
\def\ux@bold#1{{\boldsymbol{#1}}}
\def\ux@number#1{\ensuremath{#1}}
\def\ux@double#1{{\def\ux@letter{#1}\def\ux@one{1}\ifx\ux@letter\ux@one\mathrm{1\mkern-4.5mu l}\else
  \def\ux@one{k}\ifx\ux@letter\ux@one\Bbbk\else
  \edef\ux@letter{\detokenize{#1}}\uppercase\expandafter{\expandafter\def\expandafter\ux@one\expandafter{\ux@letter}}%
  \ifx\ux@letter\ux@one\ifnum9<1\expandafter\@car\ux@letter\@nil\space\mathbf{#1}\else\ux@blackboard{#1}\fi\else
  \ifcat\relax\expandafter\noexpand\@car#1\@nil\ux@blackboard{#1}\else\mathbf{#1}\fi\fi\fi\fi}}
\DeclareSymbolFontAlphabet\ux@blackboard{AMSb}
\ux@provides
\bm\ux@bold \mathbbm\ux@double \mathds\ux@double \mathscr\mathcal \mathsfit\mathsf \xspace{\futurelet\ux@token\ux@space} \pause{}
\invisible\ux@shown \temporal\ux@middle \only\ux@shown \uncover\ux@shown \visible\ux@shown \onslide\ux@slides \alt{\@ifnextchar<{\expandafter\@firstoftwo\ux@@slides}\@firstoftwo}
\num\ux@number \url{\begingroup\catcode95=12 \ux@url} \href\@secondoftwo \hyperlink\@secondoftwo \sout\ux@strike
\cancel{\ux@cancel\ux@rising} \bcancel{\ux@cancel\ux@falling} \xcancel{\ux@cancel{\ux@rising\ux@falling}}
\mathclap{\ux@lap\hss\hss} \mathllap{\ux@lap\hss\relax} \mathrlap{\ux@lap\relax\hss}
\llbracket{[\mkern-3mu[} \rrbracket{]\mkern-3mu]} \lBrace{\{\mkern-4mu|} \rBrace{|\mkern-4mu\}} \lparen( \rparen)
\vcentcolon\ux@colon \ratio\ux@colon \dblcolon{\ux@colon\ux@tight\ux@colon} \coloncolon\dblcolon
\coloneqq{\ux@colon\ux@tight=} \colonequals\coloneqq \eqqcolon{=\ux@tight\ux@colon} \equalscolon\eqqcolon
\Coloneqq{\dblcolon\ux@tight=} \coloneq{\ux@colon\ux@tight\mathrel-} \eqcolon{\mathrel-\ux@tight\ux@colon}
\xRightarrow{\ux@arrow\Relbar\Relbar\Rightarrow} \xLeftarrow{\ux@arrow\Leftarrow\Relbar\Relbar}
\xLeftrightarrow{\ux@arrow\Leftarrow\Relbar\Rightarrow} \xleftrightarrow{\ux@arrow\leftarrow\relbar\rightarrow}
\xmapsto{\ux@arrow{\mapstochar\relbar}\relbar\rightarrow} \xlongequal{\ux@arrow\Relbar\Relbar\Relbar}
\xhookrightarrow{\ux@arrow{\lhook\joinrel\relbar}\relbar\rightarrow} \xhookleftarrow{\ux@arrow\leftarrow\relbar{\relbar\joinrel\rhook}}
\xtwoheadrightarrow{\ux@arrow\relbar\relbar\twoheadrightarrow} \xtwoheadleftarrow{\ux@arrow\twoheadleftarrow\relbar\relbar}
\notni{\not\ni} \omicron{o} \oiint{\mathop{\mathrlap{\mkern3mu\bigcirc}{\iint}}} \degree{\ensuremath{{}^\circ}} \lt< \gt>
\smaller{\ux@resize{.8333}} \larger{\ux@resize{1.2}}
\relax
\def\ux@resize#1{\@tempdima\f@size\p@\@tempdimb\f@baselineskip\fontsize{#1\@tempdima}{#1\@tempdimb}\selectfont}
\providecommand\toprule{\noalign{\hrule height.08em\vskip.65ex}}\providecommand\bottomrule{\noalign{\vskip.4ex\hrule height.08em}}
\providecommand\midrule{\noalign{\vskip.4ex\hrule height.05em\vskip.65ex}}\providecommand\addlinespace{\noalign{\vskip.5em}}
\ifdefined\cmidrule\else\def\cmidrule#1#{\cline}\fi
\protected\def\usebox#1{\ifvoid#1\errmessage{The box \string#1 was filled outside the picture}\fi\leavevmode\copy#1\relax}
\def\ux@space{\ifmmode\else\ifcat\noexpand\ux@token a\space\else\ifx\ux@token(\space\else\ifcat\noexpand\ux@token$\space\fi\fi\fi\fi}
\def\ux@strike#1{\leavevmode\setbox\z@\hbox{#1}\rlap{\vrule width\wd\z@ height.6ex depth-.5ex}\box\z@}
\def\ux@rising{(x.south west)--(x.north east)}\def\ux@falling{(x.north west)--(x.south east)}
\def\ux@cancel#1#2{\ifmmode\mathpalette{\ux@@cancel{#1}}{#2}\else\ux@@cancel{#1}\relax{\mbox{#2}}\fi}
\def\ux@@cancel#1#2#3{\hbox{\tikz[baseline=(x.base)]{\node[inner sep=0,minimum size=0,rectangle](x){$\m@th#2#3$};\draw[-,solid,thin,overlay,shorten <=-2pt,shorten >=-2pt]#1;}}}
\ifdefined\tikzset\tikzset{alt/.code=,actualtext/.code=,artifact/.code=}\fi
\let\ux@picture\picture\def\picture{\@ifnextchar[\ux@described\ux@picture}\def\ux@described[#1]{\ux@picture}
\def\ux@url#1{\texttt{#1}\endgroup}
`

/** Text symbols that LaTeX takes from the companion fonts, as formulas. */
const TEXT_SYMBOLS = String.raw`bullet=\bullet periodcentered=\cdot asteriskcentered=* dagger=\dagger daggerdbl=\ddagger
  section=\mathsection paragraph=\mathparagraph bardbl=\| degree={}^\circ times=\times div=\div pm=\pm minus=- mu=\mu
  ohm=\Omega lnot=\neg rightarrow=\rightarrow leftarrow=\leftarrow uparrow=\uparrow downarrow=\downarrow yen=\yen
  celsius={}^\circ\mathrm{C} registered=\circledR trademark={}^{\mathrm{TM}} langle=\langle rangle=\rangle
  onehalf=\frac12 onequarter=\frac14 threequarters=\frac34 onesuperior={}^1 twosuperior={}^2 threesuperior={}^3
  bigcircle=\bigcirc openbullet=\circ quotesingle=\mbox{\ttfamily\char13} quotedbl=\mbox{\ttfamily\char34}
  dollar=\mbox{\char36} sterling=\mbox{\fontfamily{cmr}\itshape\char36} copyright=\mbox{\ooalign{\hfil\raise.07ex\hbox{c}\hfil\crcr$\bigcirc$}}
  euro=\mbox{\ooalign{\kern.1em\relax{C}\cr\raise.2ex\hbox{\scalebox{.7}{=}}}}`

/** For the engine alone. */
export const ENGINE_STAND_INS: string = String.raw`
\DeclareFontFamily{U}{rsfs}{}\DeclareFontShape{U}{rsfs}{m}{n}{<->rsfs10}{}
\DeclareFontFamily{U}{euf}{}\DeclareFontShape{U}{euf}{m}{n}{<-6>eufm5<6-8>eufm7<8->eufm10}{}
\DeclareFontShape{U}{euf}{b}{n}{<-6>eufb5<6-8>eufb7<8->eufb10}{}
\let\mathscr\relax\DeclareMathAlphabet\mathscr{U}{rsfs}{m}{n}
\protected\def\mathbb{\ux@double}
\DeclareFontFamily{OMS}{cmr}{}\DeclareFontShape{OMS}{cmr}{m}{n}{<->ssub*cmsy/m/n}{}
\DeclareFontFamily{OML}{cmr}{}\DeclareFontShape{OML}{cmr}{m}{n}{<->ssub*cmm/m/it}{}
${TEXT_SYMBOLS.replace(/(\w+)=(\S+)\s*/g, (_, name, formula) => `\\protected\\def\\text${name}{\\ensuremath{{${formula}}}}\n`)}
\protected\def\guillemotleft{\raise.2ex\hbox{$\scriptscriptstyle\ll$}}\let\guillemetleft\guillemotleft
\protected\def\guillemotright{\raise.2ex\hbox{$\scriptscriptstyle\gg$}}\let\guillemetright\guillemotright
\protected\def\quotedblbase{,\kern-.1em,}
`

const SIZES = 'tiny scriptsize footnotesize small normalsize large Large LARGE huge Huge'.split(' ')
/** For each size of the standard classes, the size and the line spacing of each command. */
const SIZE_TABLES: Record<number, string> = {
  11: '6/7 8/9.5 9/11 10/12 10.95/13.6 12/14 14.4/18 17.28/22 20.74/25 24.88/30',
  12: '6/7 8/9.5 10/12 10.95/13.6 12/14.5 14.4/18 17.28/22 20.74/25 24.88/30 24.88/30',
}

/** The engine's class has ten points. */
export function fontSizes(points: number): string {
  const sizes = SIZE_TABLES[points]?.split(' ') ?? []
  return sizes
    .map((size, index) => `\\protected\\def\\${SIZES[index]}{\\fontsize{${size.replace('/', '}{')}}\\selectfont}`)
    .join('')
}

const SHAPES: Record<string, Record<string, string>> = {
  uxr: {
    'm/n': '<-6>cmr5<6-7>cmr6<7-8>cmr7<8-9>cmr8<9-10>cmr9<10-12>cmr10<12-17>cmr12<17->cmr17',
    'm/it': '<-8>cmti7<8-9>cmti8<9-10>cmti9<10-12>cmti10<12->cmti12',
    'm/sl': '<->cmsl10',
    'm/sc': '<->cmcsc10',
    'bx/n': '<-7>cmbx6<7-8>cmbx7<8-9>cmbx8<9-10>cmbx9<10-12>cmbx10<12->cmbx12',
    'bx/it': '<->cmbxti10',
    'bx/sl': '<->cmbxsl10',
  },
  uxss: {
    'm/n': '<-9>cmss8<9-10>cmss9<10-12>cmss10<12-17>cmss12<17->cmss17',
    'm/it': '<->cmssi10',
    'm/sl': '<->cmssi10',
    'bx/n': '<->cmssbx10',
  },
}

/** The prefix of a font that has `<`, `>` and `|` where ASCII has them: see `svg/ascii-fonts.ts`. */
export const ASCII_PREFIX = 'ascii'

/** For a document whose fonts print `<` as itself, and not as `¡`. */
export const ASCII_FONTS: string = `${Object.entries(SHAPES)
  .flatMap(([family, shapes]) => [
    `\\DeclareFontFamily{OT1}{${family}}{}`,
    ...Object.entries(shapes).flatMap(([key, sizes]) =>
      [...new Set([key, key.replace('bx', 'b')])].map(
        (shape) =>
          `\\DeclareFontShape{OT1}{${family}}{${shape.replace('/', '}{')}}{${sizes.replaceAll('>', `>${ASCII_PREFIX}`)}}{}`,
      ),
    ),
  ])
  .join('\n')}
\\def\\rmdefault{uxr}\\def\\sfdefault{uxss}\\protected\\def\\textemdash{---}
\\protected\\def\\textexclamdown{{\\fontfamily{cmr}\\selectfont\\char60}}\\protected\\def\\textquestiondown{{\\fontfamily{cmr}\\selectfont\\char62}}`
