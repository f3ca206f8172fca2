// The lines and curves of the `picture` environment, drawn with the driver's paths as pict2e does with PDF's.

export const PICTURE: string = String.raw`
\def\ux@length#1#2{\@defaultunitsset#1{#2}\unitlength}
\def\ux@paint#1{\hbox{\pgfscope\pgftransformreset\pgfsetlinewidth\@wholewidth\ux@cap\ux@join#1\endpgfscope}}
\let\ux@cap\relax\let\ux@join\relax
\def\buttcap{\let\ux@cap\pgfsetbuttcap}\def\roundcap{\let\ux@cap\pgfsetroundcap}\def\squarecap{\let\ux@cap\pgfsetrectcap}
\def\miterjoin{\let\ux@join\pgfsetmiterjoin}\def\roundjoin{\let\ux@join\pgfsetroundjoin}\def\beveljoin{\let\ux@join\pgfsetbeveljoin}
\def\ux@point(#1,#2){\ux@length\pgf@x{#1}\ux@length\pgf@y{#2}\global\pgf@x\pgf@x\global\pgf@y\pgf@y}
\def\ux@slope(#1,#2)#3{\ux@length\@tempdima{#3}%
  \pgfmathsetlengthmacro\ux@x{sign(#1)*\@tempdima}%
  \pgfmathsetlengthmacro\ux@y{(#1)==0 ? sign(#2)*\@tempdima : (#2)/max(abs(#1),.001)*\@tempdima}%
  \pgfpathmoveto\pgfpointorigin\pgfpathlineto{\pgfqpoint\ux@x\ux@y}\pgfusepath{stroke}}
\protected\def\line(#1)#2{\ux@paint{\ux@slope(#1){#2}}\kern\z@}
\def\ux@head{\pgfsetarrowsend{latex}}
\protected\def\vector(#1)#2{\ux@paint{\ux@head\ux@length\@tempdima{#2}%
  \ifdim\@tempdima=\z@\ux@slope(#1){.01pt}\else\ux@slope(#1){#2}\fi}}
\protected\def\circle{\@ifstar{\ux@circle{fill}}{\ux@circle{stroke}}}
\def\ux@circle#1#2{\ux@paint{\ux@length\@tempdima{#2}\pgfpathcircle\pgfpointorigin{.5\@tempdima}\pgfusepath{#1}}}
\protected\def\arc{\@ifnextchar[\ux@arc{\ux@arc[0,360]}}
\def\ux@arc[#1,#2]#3{\ux@paint{\ux@length\@tempdima{#3}\edef\ux@x{\the\@tempdima}%
  \pgfpathmoveto{\pgfpointpolar{#1}\ux@x}\pgfpatharc{#1}{#2}\ux@x\pgfusepath{stroke}}}
\protected\def\oval{\@ifnextchar[\ux@oval{\ux@oval[20pt]}}
\def\ux@oval[#1](#2){\@ifnextchar[{\ux@@oval{#1}(#2)}{\ux@@oval{#1}(#2)[]}}
\def\ux@@oval#1(#2)[#3]{\ux@paint{\ux@length\@tempdima{#1}\ux@point(#2)\edef\ux@x{\the\dimexpr\pgf@x/2}\edef\ux@y{\the\dimexpr\pgf@y/2}%
  \pgfmathsetlengthmacro\ux@radius{min(\@tempdima,\ux@x,\ux@y)}%
  \ux@quarter{#3}lb{}{}\ux@quarter{#3}rb-{}\ux@quarter{#3}lt{}-\ux@quarter{#3}rt--\pgfusepath{stroke}}}
\def\ux@quarter#1#2#3#4#5{\in@{#2}{#1}\ifin@\else\in@{#3}{#1}\ifin@\else
  \pgfpathmoveto{\pgfqpoint{#4\ux@x}\z@}\pgfsetcornersarced{\pgfqpoint\ux@radius\ux@radius}%
  \pgfpathlineto{\pgfqpoint{#4\ux@x}{#5\ux@y}}\pgfsetcornersarced\pgfpointorigin\pgfpathlineto{\pgfqpoint\z@{#5\ux@y}}\fi\fi}
\def\ux@here#1{\ux@paint{#1}\ignorespaces}
\protected\def\qbezier#1(#2)#3(#4)#5(#6){\ux@here{\ux@dots#1[]\relax
  \pgfpathmoveto{\ux@point(#2)}\pgfpathquadraticcurveto{\ux@point(#4)}{\ux@point(#6)}\ux@dotted\pgfusepath{stroke}}}
\def\ux@dots#1[#2]#3\relax{\count@0#2\relax}
\def\ux@dotted{\ifnum\count@>\z@\pgfmathsetlengthmacro\ux@x{veclen(\pgf@pathmaxx-\pgf@pathminx,\pgf@pathmaxy-\pgf@pathminy)/\count@}%
  \ifdim\ux@x>\@wholewidth\pgfsetdash{{\@wholewidth}{\ux@x-\@wholewidth}}\z@\fi\fi}
\def\bezier#1(#2){\qbezier[#1](#2)}
\protected\def\cbezier#1(#2)#3(#4)#5(#6)#7(#8){\ux@here{\pgfpathmoveto{\ux@point(#2)}%
  \pgfpathcurveto{\ux@point(#4)}{\ux@point(#6)}{\ux@point(#8)}\pgfusepath{stroke}}}
\def\ux@lines#1#2(#3){\def\ux@end{#1}\def\ux@path{\pgfpathmoveto{\ux@point(#3)}}\ux@more}
\def\ux@more{\@ifnextchar(\ux@corner{\ux@here{\ux@path\ux@end}}}
\def\ux@corner(#1){\g@addto@macro\ux@path{\pgfpathlineto{\ux@point(#1)}}\ux@more}
\protected\def\polyline{\ux@lines{\pgfusepath{stroke}}}\let\Line\polyline\let\drawline\polyline
\protected\def\polyvector{\ux@lines{\ux@head\pgfusepath{stroke}}}\let\Vector\polyvector
\protected\def\polygon{\@ifstar{\ux@lines{\pgfpathclose\pgfusepath{fill}}}{\ux@lines{\pgfpathclose\pgfusepath{stroke}}}}
`
