import type {Package, Packages} from '../../latex/runtime/document.js'
import {calc} from './calc.js'
import {catchfile} from './catchfile.js'
import {currfile} from './currfile.js'
import {letltxmacro, suffix, xargs} from './definers.js'
import {environ} from './environ.js'
import {etoolbox} from './etoolbox/index.js'
import {xpatch} from './etoolbox/patches.js'
import {helpersOfPackages} from './helpers-of-packages.js'
import {iftex} from './iftex.js'
import {ifthen, xifthen} from './ifthen.js'
import {importPackage} from './import.js'
import {keyval} from './keyval/keyval.js'
import {kvoptions, kvsetkeys} from './keyval/kvoptions.js'
import {xkeyval} from './keyval/xkeyval.js'
import {l3keys2e, xtemplate} from './l3packages.js'
import {forloop, multido} from './loops.js'
import {mfirstuc, mfirstucEnglish} from './mfirstuc.js'
import {pgffor} from './pgf/foreach.js'
import {pgfkeys, pgfopts} from './pgf/keys.js'
import {pgfmath} from './pgf/math.js'
import {smallTools} from './small-tools.js'
import {standalone, subfiles} from './subfiles.js'
import {xsimverb} from './xsimverb.js'
import {xpunctuate, xspace} from './xspace.js'
import {xstring} from './xstring.js'

const viaIftex: Package = {requires: ['iftex'], support: 'works'}

export const programming: Packages = {
  calc,
  catchfile,
  currfile,
  environ,
  etex: {options: '*', support: 'works'},
  etoolbox,
  forloop,
  ifetex: viaIftex,
  ifluatex: viaIftex,
  ifpdf: viaIftex,
  iftex,
  ifthen,
  ifvtex: viaIftex,
  ifxetex: viaIftex,
  import: importPackage,
  keyval,
  kvoptions,
  kvsetkeys,
  l3keys2e,
  letltxmacro,
  mfirstuc,
  'mfirstuc-english': mfirstucEnglish,
  multido,
  pgffor,
  pgfkeys,
  pgfmath,
  pgfopts,
  regexpatch: xpatch,
  ...helpersOfPackages,
  ...smallTools,
  standalone,
  subfiles,
  suffix,
  xargs,
  xfp: {support: 'works'},
  xifthen,
  xkeyval,
  xpatch,
  xpunctuate,
  xsimverb,
  xspace,
  xstring,
  xtemplate,
}
