import type {Package, Packages} from '../../latex/runtime/document.js'
import {alphabetPackages} from './alphabets.js'
import {amsmath} from './amsmath.js'
import {amsfonts, amssymb, latexsym} from './amssymb.js'
import {equationPackages} from './equations.js'
import {fractionPackages} from './fractions.js'
import {mathtools} from './mathtools.js'
import {mhchem} from './mhchem.js'
import {braket, physics} from './physics.js'
import {siunitx} from './siunitx/index.js'
import {symbolPackages} from './symbols.js'

const partOfAmsmath: Package = {support: 'works', options: '*limits', requires: ['amsmath']}

export const math: Packages = {
  amsmath,
  amsopn: partOfAmsmath,
  amstext: partOfAmsmath,
  amsbsy: partOfAmsmath,
  amssymb,
  amsfonts,
  latexsym,
  mathtools,
  braket,
  physics,
  mhchem,
  siunitx,
  ...alphabetPackages,
  ...symbolPackages,
  ...fractionPackages,
  ...equationPackages,
}
