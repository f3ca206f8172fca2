// Only TeX knows how large a formula is, so a translated picture computes its own layout.

/** Named lengths, which start at zero and are new for each layout, and a loop. */
export const LENGTHS: string = String.raw`
\newcount\tr@layout\newcount\tr@i\newcount\tr@j
\def\trBegin{\global\advance\tr@layout1 }
\def\trGet#1{\csname\ifcsname tr\the\tr@layout:#1\endcsname tr\the\tr@layout:#1\else tr@zero\fi\endcsname}\def\tr@zero{0pt}
\def\trPut#1#2{\edef\tr@value{\the\dimexpr#2\relax}\global\expandafter\let\csname tr\the\tr@layout:#1\endcsname\tr@value}
\def\trRaise#1#2{\ifdim\dimexpr#2\relax>\trGet{#1}\relax\trPut{#1}{#2}\fi}
\def\trLower#1#2{\ifdim\dimexpr#2\relax<\trGet{#1}\relax\trPut{#1}{#2}\fi}
\def\tr@abs#1{\ifdim\dimexpr#1\relax<\z@-\fi\dimexpr#1\relax}
\def\tr@each#1#2{#1=\numexpr#2\relax\tr@again#1}
\def\tr@again#1#2#3{\ifnum#1>\numexpr#2\relax\expandafter\tr@stop\else#3\advance#1 1 \expandafter\tr@again\fi#1{#2}{#3}}
\def\tr@stop#1#2#3{}`

/** A call of one of the macros that draw. */
export const call = (name: string, ...args: Array<string | number>): string =>
  `\\${name}${args.map((argument) => `{${argument}}`).join('')}`

export const get = (name: string): string => call('trGet', name)
export const put = (name: string, length: string): string => call('trPut', name, length)
export const raise = (name: string, length: string): string => call('trRaise', name, length)
