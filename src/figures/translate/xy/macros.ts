// The TeX that draws an \xymatrix.
//
// An object N is a box with its centre at (N x, N y). It reaches N w to each side, N u up and N d down, and is round if
// N r is not zero. Every arrow is a cubic curve from centre to centre, whose time runs from 0 to 1024, and the part of
// it between the two objects is drawn.

export const XY_MACROS: string = String.raw`
\providecommand\objectstyle{}\providecommand\labelstyle{\scriptstyle}\providecommand\twocellstyle{\scriptstyle}
\providecommand\hole{\hbox to4pt{\vrule width\z@ height4pt\hss}}
\providecommand\txt[1]{\hbox{\begin{tabular}{@{}c@{}}#1\end{tabular}}}
\def\tr@box#1{\numexpr20000+#1\relax}
\def\xyObject#1#2#3{\global\setbox\tr@box{#1}\hbox{$\m@th#3$}\trPut{axis}{\fontdimen22\textfont2}%
  \trPut{#1w}{\wd\tr@box{#1}/2+#2}\trPut{#1u}{\ht\tr@box{#1}-\trGet{axis}+#2}\trPut{#1d}{\dp\tr@box{#1}+\trGet{axis}+#2}%
  \trPut{#1base}{\trGet{axis}}}
\def\xyCentre#1{\trPut{#1base}{(\ht\tr@box{#1}-\dp\tr@box{#1})/2}\trPut{#1u}{(\trGet{#1u}+\trGet{#1d})/2}\trPut{#1d}{\trGet{#1u}}}
\def\xySize#1#2#3{\trPut{#1w}{(#2)/2}\trPut{#1u}{(#3)/2}\trPut{#1d}{(#3)/2}}
\def\xyRound#1{\trRaise{#1w}{\trGet{#1u}}\trPut{#1r}{\trGet{#1w}}\xySize{#1}{\trGet{#1r}*2}{\trGet{#1r}*2}}
\def\tr@corners#1{({\the\dimexpr\trGet{#1x}-\trGet{#1w}},{\the\dimexpr\trGet{#1y}-\trGet{#1d}})rectangle%
  ({\the\dimexpr\trGet{#1x}+\trGet{#1w}},{\the\dimexpr\trGet{#1y}+\trGet{#1u}})}
\def\xyShow#1#2{\edef\tr@path{\ifdim\trGet{#1r}>\z@(\trGet{#1x},\trGet{#1y})circle[radius=\trGet{#1r}]\else\tr@corners{#1}\fi}%
  \path[#2]\tr@path;\pgftext[base,x=\trGet{#1x},y=\the\dimexpr\trGet{#1y}-\trGet{#1base}\relax]{\box\tr@box{#1}}}

\def\tr@unit#1#2{\pgfpointnormalised{\pgfqpoint{\dimexpr#1\relax}{\dimexpr#2\relax}}\trPut{ex}\pgf@x\trPut{ey}\pgf@y}
\def\tr@along#1#2{\dimexpr#2\relax*\number\dimexpr\trGet{e#1}\relax/65536}
\def\tr@move#1#2#3{\trPut{#1x}{\trGet{#1x}+\tr@along x{#2}-\tr@along y{#3}}\trPut{#1y}{\trGet{#1y}+\tr@along y{#2}+\tr@along x{#3}}}
\def\tr@mix#1#2#3{\the\dimexpr#1+(#2-#1)*(#3)/1024\relax}
\def\tr@between#1#2#3#4{\trPut{#1x}{\tr@mix{\trGet{#2x}}{\trGet{#3x}}{#4}}\trPut{#1y}{\tr@mix{\trGet{#2y}}{\trGet{#3y}}{#4}}}
\def\tr@blossom#1#2#3#4{\tr@between ap q{#2}\tr@between bq r{#2}\tr@between cr s{#2}%
  \tr@between aab{#3}\tr@between bbc{#3}\tr@between{#1}ab{#4}}
\def\tr@at#1#2{\tr@blossom{#1}{#2}{#2}{#2}}
\def\tr@apart#1#2#3{\dimexpr\trGet{#2#1}-\trGet{#3#1}\relax}
\def\tr@square#1{(\number#1/4096)*(\number#1/4096)}
\def\tr@inside#1{\@tempswafalse
  \ifdim\tr@abs{\tr@apart xt{#1}}<\trGet{#1w}\relax\ifdim\tr@apart yt{#1}<\trGet{#1u}\relax\ifdim\tr@apart y{#1}t<\trGet{#1d}\relax
  \@tempswatrue\ifdim\trGet{#1r}>\z@
  \ifnum\numexpr\tr@square{\tr@apart xt{#1}}+\tr@square{\tr@apart yt{#1}}>\numexpr\tr@square{\dimexpr\trGet{#1r}\relax}\relax\@tempswafalse\fi
  \fi\fi\fi\fi}
\def\tr@leave#1#2#3#4{\def#1{#3}\def\tr@out{#4}\tr@each\tr@i1{10}{\edef\tr@time{\the\numexpr(#1+\tr@out)/2}%
  \tr@probe t\tr@time\tr@inside{#2}\if@tempswa\let#1\tr@time\else\let\tr@out\tr@time\fi}}

\def\xyLine#1#2#3{\def\tr@probe##1{\tr@between{##1}ps}\tr@between p{#1}{#2}0\tr@between s{#1}{#2}{1024}\tr@unit{\tr@apart xsp}{\tr@apart ysp}%
  \tr@move p\z@{#3}\tr@move s\z@{#3}\tr@between qps{341}\tr@between rps{683}}
\def\xyBend#1{\let\tr@probe\tr@at\tr@move q\z@{(#1)*4/3}\tr@move r\z@{(#1)*4/3}}
\def\tr@toward#1#2#3{\pgfpointpolar{#3}{3pc}\trPut{#1x}{\trGet{#2x}+\pgf@x}\trPut{#1y}{\trGet{#2y}+\pgf@y}}
\def\xyTurn#1#2{\let\tr@probe\tr@at\tr@toward qp{#1}\tr@toward rs{#2}}
\def\xyCut#1#2{\tr@leave\tr@start{#1}0{\ifnum#1=#2 512\else1024\fi}\tr@leave\tr@end{#2}{1024}{\ifnum#1=#2 512\else0\fi}}
\def\xyTime#1#2#3{\edef\tr@from{\ifnum#1>0 \tr@start\else0\fi}\edef\tr@time{\the\numexpr\tr@from+(\ifnum#2>0 \tr@end\else1024\fi-\tr@from)*#3/1000}}
\def\tr@side#1#2#3{(\number\tr@apart x{#2}{#1}/16384*(\number\tr@apart y{#3}{#1}/16384)-\number\tr@apart y{#2}{#1}/16384*(\number\tr@apart x{#3}{#1}/16384))}
\def\xyCrossing#1#2{\edef\tr@time{\the\numexpr\tr@side{#1}{#2}p*1024/(\tr@side{#1}{#2}p-\tr@side{#1}{#2}s)}}
\def\xyPlace#1#2#3{\tr@at{#1}\tr@time\tr@unit{\tr@apart xba}{\tr@apart yba}%
  \tr@move{#1}{#2}{(\tr@abs{\tr@along y{\trGet{#1w}}}+\tr@abs{\tr@along x{\trGet{#1u}}})*#3}}
\def\xyGap#1{\edef\tr@path{(-3000pt,-3000pt)--(3000pt,-3000pt)--(3000pt,3000pt)--(-3000pt,3000pt)--cycle
  ({\the\dimexpr\trGet{#1x}-\trGet{#1w}},{\the\dimexpr\trGet{#1y}-\trGet{#1d}})--++(0,{\the\dimexpr\trGet{#1u}+\trGet{#1d}})%
  --++({\the\dimexpr\trGet{#1w}*2},0)--++(0,{-\the\dimexpr\trGet{#1u}+\trGet{#1d}})--cycle}%
  \pgfinterruptboundingbox\clip\tr@path;\endpgfinterruptboundingbox}
\def\tr@point#1{(\trGet{#1x},\trGet{#1y})}
\def\xyStraight#1{\tr@probe f\tr@start\tr@probe i\tr@end\draw[#1]\tr@point f--\tr@point i;}
\def\xyCurved#1{\tr@at f\tr@start\tr@blossom g\tr@start\tr@start\tr@end\tr@blossom h\tr@start\tr@end\tr@end\tr@at i\tr@end
  \edef\tr@path{\tr@point f..controls\tr@point g and\tr@point h..\tr@point i}\draw[#1,overlay]\tr@path;%
  \tr@each\tr@i08{\tr@at t{\tr@start+(\tr@end-\tr@start)*\tr@i/8}\path\tr@point t+(-2pt,-2pt)+(2pt,2pt);}}
\def\xyCell#1#2#3#4{\tr@between fps{512}\tr@move f{-2pt*#4}{#2}\tr@between iff0\tr@between{#1}ff0%
  \tr@move f\z@{5.5pt}\tr@move i\z@{-5.5pt}\draw[#3]\tr@point f--\tr@point i;%
  \tr@move{#1}{6pt*#4}\z@}`
