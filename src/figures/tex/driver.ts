// A driver for pgf's system layer and for graphicx. It writes each step as a word and numbers, which `svg/canvas.ts`
// carries out, so no markup from TeX ever reaches the page. Lengths are in scaled points.

export const DRIVER: string = String.raw`
\def\ux@sp#1{\number\dimexpr#1\relax\space}
\def\pgfsys@invoke#1{\special{draw #1}}
\def\ux@do#1{\pgfsysprotocol@literal{#1;}}
\def\ux@rule#1{\ux@do{#1 \ifpgfsys@eorule1\else0\fi}}
\def\pgfsys@beginpicture{}
\def\pgfsys@endpicture{}
\def\pgfsys@beginscope{\ux@do{save}}
\def\pgfsys@endscope{\ux@do{restore}}
\def\pgfsys@begin@idscope{\begingroup}
\def\pgfsys@end@idscope{\endgroup}
\def\pgfsys@begin@text{}
\def\pgfsys@end@text{}
\def\pgfsys@hbox#1{\pgfsys@beginscope\setbox#1\hbox{\box#1}\wd#1\z@\ht#1\z@\dp#1\z@\box#1\pgfsys@endscope}
\def\pgfsys@hboxsynced#1{\pgfsys@beginscope\pgflowlevelsynccm\pgfsys@hbox#1\pgfsys@endscope}
\let\pgfsys@text@to@black@hook\relax
\def\pgfsys@markposition#1{\special{mark #1}}
\def\pgfsys@getposition#1#2{\expandafter\let\expandafter#2\csname ux@mark@#1\endcsname}

\def\pgfsys@moveto#1#2{\ux@do{M \ux@sp{#1}\ux@sp{#2}}}
\def\pgfsys@lineto#1#2{\ux@do{L \ux@sp{#1}\ux@sp{#2}}}
\def\pgfsys@curveto#1#2#3#4#5#6{\ux@do{C \ux@sp{#1}\ux@sp{#2}\ux@sp{#3}\ux@sp{#4}\ux@sp{#5}\ux@sp{#6}}}
\def\pgfsys@rect#1#2#3#4{\ux@do{rectangle \ux@sp{#1}\ux@sp{#2}\ux@sp{#3}\ux@sp{#4}}}
\def\pgfsys@closepath{\ux@do{Z}}
\def\pgfsys@stroke{\ux@rule{paint 0 1}}
\def\pgfsys@fill{\ux@rule{paint 1 0}}
\def\pgfsys@fillstroke{\ux@rule{paint 1 1}}
\def\pgfsys@discardpath{\ux@rule{paint 0 0}}
\def\pgfsys@clipnext{\ux@do{clip}}
\def\pgfsys@eoruletrue{\global\let\ifpgfsys@eorule\iftrue}
\def\pgfsys@eorulefalse{\global\let\ifpgfsys@eorule\iffalse}

\def\pgfsys@transformcm#1#2#3#4#5#6{\ux@do{transform #1 #2 #3 #4 \ux@sp{#5}\ux@sp{#6}}}
\def\pgfsys@transformshift{\pgfsys@transformcm1001}
\def\pgfsys@transformxyscale#1#2{\pgfsys@transformcm{#1}00{#2}\z@\z@}
\def\pgfsys@setlinewidth#1{\ux@do{width \ux@sp{#1}}}
\def\pgfsys@setmiterlimit#1{\ux@do{miter #1}}
\def\pgfsys@buttcap{\ux@do{cap 0}}
\def\pgfsys@roundcap{\ux@do{cap 1}}
\def\pgfsys@rectcap{\ux@do{cap 2}}
\def\pgfsys@miterjoin{\ux@do{join 0}}
\def\pgfsys@roundjoin{\ux@do{join 1}}
\def\pgfsys@beveljoin{\ux@do{join 2}}
\def\ux@dashes#1,{\if\relax\detokenize{#1}\relax\else\ux@sp{#1}\expandafter\ux@dashes\fi}
\def\ux@dash#1#2{\ux@do{dash \ux@sp{#2}\if\relax\detokenize{#1}\relax\else\ux@dashes#1,,\fi}}
\def\pgfsys@setdash#1{\expandafter\ux@dash\expandafter{\expanded{#1}}}

\def\ux@model#1#2#3{%
  \expandafter\def\csname pgfsys@color@#1@stroke\endcsname#2{\ux@do{stroke #3}}%
  \expandafter\def\csname pgfsys@color@#1@fill\endcsname#2{\ux@do{fill #3}}%
  \expandafter\def\csname pgfsys@color@#1\endcsname#2{\ux@do{stroke #3;fill #3}}}
\ux@model{gray}{#1}{#1}
\ux@model{rgb}{#1#2#3}{#1 #2 #3}
\ux@model{cmy}{#1#2#3}{#1 #2 #3 0}
\ux@model{cmyk}{#1#2#3#4}{#1 #2 #3 #4}
\def\pgfsys@stroke@opacity#1{\ux@do{strokeOpacity #1}}
\def\pgfsys@fill@opacity#1{\ux@do{fillOpacity #1}}
\def\pgfsys@opacity#1{\ux@do{strokeOpacity #1;fillOpacity #1}}
\def\pgfsys@blend@mode#1{\ux@do{blend #1}}
\def\pgfsys@transparencygroupfrombox#1{\setbox#1\hbox{\pgfsys@invoke{save;group}\box#1\pgfsys@invoke{restore}}}
\def\pgfsys@begininvisible{\pgfsys@invoke{hide 1}}
\def\pgfsys@endinvisible{\pgfsys@invoke{hide -1}}
\let\pgfsys@begininvisiblescope\pgfsys@begininvisible
\let\pgfsys@endinvisiblescope\pgfsys@endinvisible

\def\pgfsys@fadingfrombox#1#2{%
  \expandafter\newbox\csname ux@fading@#1\endcsname
  \global\setbox\csname ux@fading@#1\endcsname\hbox to\z@{\hss\raise\dimexpr(\dp#2-\ht#2)/2\box#2\hss}}
\def\pgfsys@usefading#1#2#3#4#5#6#7{%
  \ux@do{mask}\pgfsys@transformcm{#2}{#3}{#4}{#5}{#6}{#7}\copy\csname ux@fading@#1\endcsname\ux@do{endMask}}

\def\pgfsys@declarepattern#1#2#3#4#5#6#7{%
  \edef\ux@tile{\ux@sp{#2}\ux@sp{#3}\ux@sp{#4}\ux@sp{#5}\ux@sp{#6}\ux@sp{#7}}\ux@pattern{#1}}
\def\ux@pattern#1#2#3#4#5#6#7#8#9{%
  \expandafter\xdef\csname ux@pattern@#1\endcsname{tile \ux@tile #2 #3 #4 #5 \ux@sp{#6}\ux@sp{#7};#8;endTile}}
\def\pgfsys@setpatternuncolored#1#2#3#4{\ux@do{fill #2 #3 #4;\csname ux@pattern@#1\endcsname}}
\def\pgfsys@setpatterncolored#1{\ux@do{\csname ux@pattern@#1\endcsname}}

\def\ux@shading#1#2#3#4{%
  \expandafter\xdef\csname @pgfshading#1!\endcsname{%
    \def\noexpand\ux@width{\ux@sp{#2}sp}\def\noexpand\ux@height{\ux@sp{#3}sp}%
    \def\noexpand\ux@shade{shade \ux@sp{#2}\ux@sp{#3}#4 \pgf@sys@shading@ranges}}}
\def\pgfsys@horishading#1#2#3{{\pgf@parsefunc{#3}\pgfmathsetlength\pgf@y{#2}\ux@shading{#1}\pgf@sys@shading@end@pos\pgf@y{0 0 0}}}
\def\pgfsys@vertshading#1#2#3{{\pgf@parsefunc{#3}\pgfmathsetlength\pgf@x{#2}\ux@shading{#1}\pgf@x\pgf@sys@shading@end@pos{1 0 0}}}
\def\pgfsys@radialshading#1#2#3{{\pgf@parsefunc{#3}\pgf@process{#2}%
  \ux@shading{#1}{\pgf@sys@shading@end@pos*2}{\pgf@sys@shading@end@pos*2}{2 \ux@sp\pgf@x\ux@sp\pgf@y}}}
\def\pgfsys@functionalshading#1#2#3#4{%
  \expandafter\gdef\csname @pgfshading#1!\endcsname{\errmessage{A functional shading needs a PDF viewer}}}
\def\pgfsys@shadinginsidepgfpicture#1{{#1\ux@do\ux@shade}}
\def\pgfsys@shadingoutsidepgfpicture#1{{#1\leavevmode\hbox to\ux@width{\hss
  \vbox to\ux@height{\vss\hbox{\pgfsys@invoke\ux@shade}\vss}\hss}}}

\def\Grot@start{\pgfmathsincos\Grot@angle
  \edef\ux@turn{\pgfmathresultx\space\pgfmathresulty\space\the\dimexpr-\pgfmathresulty\p@\space\pgfmathresultx}%
  \expandafter\pgfsys@invoke\expandafter{\expanded{save;transform \ux@turn\space0 0}}}
\def\Grot@end{\pgfsys@invoke{restore}}
\def\Gscale@start{\expandafter\pgfsys@invoke\expandafter{\expanded{save;transform \Gscale@x\space0 0 \Gscale@y\space0 0}}}
\let\Gscale@end\Grot@end

\def\Ginclude@graphics#1{\begingroup
  \@@input{image:\detokenize\expandafter{\expanded{\ifx\Gin@page\@undefined\else\Gin@page\fi:\ifx\Ginput@path\@undefined\else\expandafter\ux@folders\Ginput@path\relax\fi#1}}.tex}%
  \let\Gin@base\@empty\Gin@setfile{web}{.web}{}\endgroup}
\def\ux@folders#1{\ifx#1\relax\else#1|\expandafter\ux@folders\fi}
\define@key{Gin}{page}{\def\Gin@page{#1}}
\define@key{Gin}{interpolate}[]{}
\def\pgfimage{\includegraphics}
\renewcommand\pgfdeclareimage[3][]{\expandafter\xdef\csname ux@image@#2\endcsname{\noexpand\includegraphics[\unexpanded{#1}]{#3}}}
\def\pgfuseimage#1{\ifcsname ux@image@#1\endcsname\csname ux@image@#1\endcsname\else\errmessage{There is no image #1}\fi}
\def\Gread@web#1{\def\Gin@llx{0}\def\Gin@lly{0}\let\Gin@urx\ux@imagewidth\let\Gin@ury\ux@imageheight}
\def\Ginclude@web#1{\expandafter\pgfsys@invoke\expandafter{\expanded{image \ux@image\space\ifGin@clip1\else0\fi\space
  \ux@sp\Gin@req@width\ux@sp\Gin@req@height\Gin@llx\space\Gin@lly\space\Gin@urx\space\Gin@ury}}}
`
