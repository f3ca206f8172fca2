import type {Packages} from '../../latex/runtime/document.js'
import {simplePackage} from '../declarations.js'
import {algorithmPackages} from './algorithms/index.js'
import {caption, captOf} from './caption.js'
import {float, newfloat, trivfloat} from './kinds.js'
import {subcaption, subfig, subfigure} from './parts.js'
import {placement} from './placement.js'

export const floats: Packages = {
  float,
  newfloat,
  trivfloat,
  caption,
  'capt-of': captOf,
  subcaption,
  subfig,
  subfigure,
  ...placement,
  ...algorithmPackages,
  floatrow: simplePackage({
    support: 'partial',
    parameters: /^(floatrowsep|subfloatrowsep|captionskip|floatfootskip|FB[ab]skip)$/,
    options: '*',
    requires: ['caption', 'float'],
    environments: {o: 'floatrow subfloatrow'},
    templates: String.raw`ffigbox,fcapside o o o m m = \floatbox{figure}{#4}{#5}
      ttabbox o o o m m = \floatbox{table}{#4}{#5}
      floatbox o m o o o m m = \begin{minipage}{\linewidth}\def\@captype{#2}#6#7\end{minipage}
      floatfoot s m = \par#2\par`,
    ignored: {
      'o m': 'floatsetup thisfloatsetup',
      'm m': 'DeclareFloatSeparators DeclareFloatStyle DeclareFloatFont DeclareMarginSet DeclareFloatVCode',
      '': 'RawFloats CenterFloatBoxes TopFloatBoxes BottomFloatBoxes',
    },
    lengths: 'FBwidth FBheight Xhsize',
  }),
  bicaption: simplePackage({
    support: 'partial',
    options: 'font* labelfont textfont justification singlelinecheck margin width skip',
    requires: ['caption'],
    templates: String.raw`bicaption s o m o m = \caption#1{#3\newline#5}
      bisubcaptionbox m m = \subcaptionbox{#1\newline#2}`,
  }),
  floatflt: simplePackage({
    support: 'partial',
    options: '*flt',
    templates: 'floatingfigure o m = \\@float{figure}\nendfloatingfigure = \\end@float',
  }),
}
