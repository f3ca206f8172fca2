import type {Packages} from '../../latex/runtime/document.js'
import {chinesePackages} from './chinese.js'
import {csquotes} from './csquotes.js'
import {datePackages} from './dates.js'
import {editingPackages} from './editing.js'
import {exercisePackage} from './exercises.js'
import {asBabel, babel, polyglossia} from './languages/babel.js'
import {markupPackages} from './markup.js'
import {notePackages} from './notes.js'
import {fmtcount} from './number-words.js'
import {symbolPackages} from './symbols.js'
import {xsim} from './xsim.js'

export const text: Packages = {
  babel,
  polyglossia,
  german: asBabel('german'),
  ngerman: asBabel('ngerman'),
  csquotes,
  fmtcount,
  exercise: exercisePackage,
  xsim,
  ...symbolPackages,
  ...notePackages,
  ...editingPackages,
  ...datePackages,
  ...markupPackages,
  ...chinesePackages,
}
