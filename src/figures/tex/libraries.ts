// What stands in for the libraries that the engine lacks. Each covers the usual keys; another is an error, as it should be.

/** The arrows that q.uiver.app writes. */
const QUIVER = String.raw`\usetikzlibrary{calc,decorations.pathmorphing}\makeatletter
\def\ux@aside#1{($(\tikztostart)!#1!(\tikztotarget)!\pgfkeysvalueof{/ux/curve/height}!270:(\tikztotarget)$)}
\pgfqkeys{/ux/curve}{pos/.initial=.35,height/.initial=0pt}
\tikzset{curve/.style={/ux/curve/.cd,#1,/tikz/.cd,to path={(\tikztostart)..controls\ux@aside{\pgfkeysvalueof{/ux/curve/pos}}
    and\ux@aside{1-\pgfkeysvalueof{/ux/curve/pos}}..(\tikztotarget)\tikztonodes}},
  tail reversed/.code=\pgfsetarrowsstart{tikzcd to},2tail/.code=\pgfsetarrowsstart{Implies[reversed]},
  2tail reversed/.code=\pgfsetarrowsstart{Implies},no body/.style={dash pattern=on0ptoff1mm}}\makeatother`

/** A grid of axes, each placed by the one before it in its row or its column. */
const GROUP_PLOTS = String.raw`\usetikzlibrary{calc}\makeatletter\newcount\ux@column\newcount\ux@row
\def\ux@group#1{\pgfkeysvalueof{/ux/group/#1}}
\pgfqkeys{/ux/group}{columns/.initial=1,rows/.initial=1,group name/.initial=group,every plot/.style=,
  horizontal sep/.initial=1cm,vertical sep/.initial=1cm,group size/.style args={#1 by #2}{columns=#1,rows=#2},
  xlabels at/.initial=all,ylabels at/.initial=all,xticklabels at/.initial=all,yticklabels at/.initial=all,
  x descriptions at/.style={xlabels at=#1,xticklabels at=#1},y descriptions at/.style={ylabels at=#1,yticklabels at=#1}}
\pgfqkeys{/ux/grid}{.unknown/.code=,group style/.code=\pgfqkeys{/ux/group}{#1}}
\pgfplotsset{group style/.code=,group/empty plot/.style={hide axis,xmin=0,xmax=1,ymin=0,ymax=1}}
\def\ux@edge#1#2#3#4{\edef\ux@x{\ux@group{#1 at}}\def\ux@y{edge #2}\ifx\ux@x\ux@y\ifnum#3\relax\else\appto\ux@placing{,#4}\fi\fi}
\def\ux@edges#1#2#3{\ux@edge{#1labels}{#2}{#3}{#1label={}}\ux@edge{#1ticklabels}{#2}{#3}{#1ticklabels={,,}}}
\def\ux@cell#1#2{\ux@group{group name} c\the\numexpr\ux@column-#1\relax r\the\numexpr\ux@row-#2\relax}
\newcommand\groupplot[1][]{\global\ux@column\z@\global\ux@row\@ne\def\ux@shared{#1}\pgfqkeys{/ux/grid}{#1}}
\def\endgroupplot{\ifnum\ux@column>\z@\endaxis\fi}
\newcommand\nextgroupplot[1][]{\endgroupplot
  \ifnum\ux@column<\ux@group{columns}\relax\global\advance\ux@column\@ne\else\global\ux@column\@ne\global\advance\ux@row\@ne\fi
  \ifnum\ux@row>\ux@group{rows}\relax\errmessage{The group has more plots than its size allows}\fi
  \edef\ux@placing{name=\ux@cell00,\ifnum\ux@column>\@ne
    anchor=west,at={($(\ux@cell10.east)+(\ux@group{horizontal sep},0pt)$)}\else\ifnum\ux@row>\@ne
    anchor=north,at={($(\ux@cell01.south)-(0pt,\ux@group{vertical sep})$)}\fi\fi}%
  \ux@edges x{bottom}{\ux@row=\ux@group{rows}}\ux@edges x{top}{\ux@row=1}%
  \ux@edges y{left}{\ux@column=1}\ux@edges y{right}{\ux@column=\ux@group{columns}}%
  \expanded{\noexpand\axis[\expandonce\ux@shared,/ux/group/every plot,\expandonce\ux@placing,\unexpanded{#1}]}}
\makeatother`

/** The canvas joins the two paths, and puts the area behind the plots. */
const FILL_BETWEEN = String.raw`\usetikzlibrary{intersections}\makeatletter
\tikzset{name path/.style={name path global={#1}},fill between/.cd,
  of/.code args={#1 and #2}{\def\ux@first{#1}\def\ux@second{#2}},split/.code=,reverse/.code=,on layer/.code=,
  soft clip/.code={\in@{domain}{#1}\ifin@\pgfqkeys{/ux/clip}{#1}\else\ux@corners#1\relax\fi}}
\def\ux@corners#1(#2)#3rectangle#4(#5)#6\relax{\def\ux@limits{\ux@corner@at{#2}\ux@corner@at{#5}}}
\def\ux@corner@at#1{\tikz@scan@one@point\pgfpointtransformed(#1)\xdef\ux@edge@list{\ux@edge@list\ux@sp\pgf@x\ux@sp\pgf@y}}
\pgfqkeys{/ux/clip}{domain/.code args={#1:#2}{\ux@corners({axis cs:#1,1}|-{rel axis cs:0,-1})rectangle({axis cs:#2,1}|-{rel axis cs:0,2})\relax}}
\let\ux@limits\relax
\pgfplotsset{every axis/.append style={execute at begin axis={\pgfplotsextra{\ux@do{behind}}}}}
\def\ux@named#1{\ifcsname tikz@intersect@path@name@#1\endcsname\csexpandonce{tikz@intersect@path@name@#1}\else\noexpand\ux@unnamed\fi}
\def\ux@unnamed{\errmessage{A path to fill between has no name}}
\def\ux@between#1#2{\scope\pgfqkeys{/tikz/fill between}{#2}\gdef\ux@edge@list{}\ux@limits
  \path[fill,#1]\pgfextra{\edef\ux@x{\ux@named\ux@first\ux@named\ux@second}\pgfsyssoftpath@setcurrentpath\ux@x
    \ux@do{between \ux@edge@list}};\endscope}
\def\csexpandonce#1{\expandafter\expandonce\csname#1\endcsname}
\long\def\pgfplots@addplotimpl@fillbetween@opt@#1#2#3#4{\endgroup\pgfplotsextra{\ux@between{#1,#2}{#3}}%
  \in@{forget plot}{#1,#2}\ifin@\else\addlegendimage{area legend,fill,#1,#2,draw=none}\fi}
\makeatother`

/** The braces of the calligraphy library, which is all that most documents take from it, with a line of even width. */
const CALLIGRAPHY = String.raw`\usetikzlibrary{decorations.pathreplacing}
\pgfkeys{/pgf/decoration/calligraphic brace/.style={name=brace},/tikz/pen colour/.style={draw=#1}}`

export const TIKZ_LIBRARIES: ReadonlyMap<string, string> = new Map([['\\usetikzlibrary{calligraphy}', CALLIGRAPHY]])

/** calc's measures, through pgfmath's. */
export const MEASURES = String.raw`\def\widthof#1{width("\unexpanded{#1}")}\def\heightof#1{height("\unexpanded{#1}")}
\def\depthof#1{depth("\unexpanded{#1}")}\protected\def\setlength#1#2{\pgfmathsetlength{#1}{#2}}`

const LOADED_BY = {
  pgfplots: 'decorations.pathmorphing,decorations.pathreplacing,plotmarks',
  circuitikz: 'calc,arrows.meta,bending',
  chemfig: 'arrows.meta',
  forest: 'shapes,fit,calc',
  todonotes: 'positioning,shadows',
  pgfgantt: 'arrows,backgrounds,calc,patterns,positioning,shapes.geometric',
  smartdiagram: 'backgrounds,calc,fadings,shadows,shapes.arrows,shapes.symbols',
  'tkz-graph': 'arrows',
  'tkz-euclide': `angles,arrows,arrows.meta,backgrounds,calc,decorations.markings,decorations.pathreplacing,decorations.shapes,
    decorations.text,decorations.pathmorphing,intersections,math,plotmarks,positioning,quotes,shapes.misc,through`,
}

/** For a package, what it brings to all of a document's pictures, whether or not the engine has the package itself. */
export const IMPLIED: ReadonlyMap<string, string> = new Map([
  ['tikz-cd', '\\usepackage{tikz-cd}'],
  ['tikz-3dplot', '\\usepackage{tikz-3dplot}'],
  ['quiver', QUIVER],
  ...Object.entries(LOADED_BY).map(([name, libraries]): [string, string] => [name, `\\usetikzlibrary{${libraries}}`]),
])

export const PLOT_LIBRARIES: ReadonlyMap<string, string> = new Map([
  ['groupplots', GROUP_PLOTS],
  ['fillbetween', FILL_BETWEEN],
])
