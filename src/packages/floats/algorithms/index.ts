import type {Package, Packages} from '../../../latex/runtime/document.js'
import {code, tokenizeName} from '../../../tex/code.js'
import {macro} from '../../../tex/library.js'
import {holding} from '../../../tex/meanings.js'
import {defineFloat, floatStyle, listOfFloats} from '../kinds.js'
import {algorithm2e} from './algorithm2e.js'
import {algorithmic} from './algorithmic.js'
import {algorithmicx} from './blocks.js'
import {pseudocodePackages} from './pseudocode.js'

const UNITS = /^(?:part|chapter|(?:sub)*section)$/
const STYLES = /^(?:plain|ruled|boxed)$/

/** The float for an algorithm. An option that is neither a style nor a unit is the word for its captions. */
const algorithm: Package = {
  support: 'works',
  options: '*',
  requires: ['float', 'ifthen'],
  definitions: () => ({
    'ALG@name': macro('Algorithm'),
    listalgorithmname: macro('List of \\ALG@name s'),
    listofalgorithms: listOfFloats('loa', code`\listalgorithmname`),
  }),
  load(doc, options) {
    const names = [...options.keys()]
    const name = names.findLast((option) => !UNITS.test(option) && !STYLES.test(option) && option !== 'nothing')
    if (name) doc.define('ALG@name', holding(tokenizeName(name)), true)
    const style = names.find((option) => STYLES.test(option)) ?? 'ruled'
    doc.set(floatStyle, style, true)
    const within = names.find((option) => UNITS.test(option))
    defineFloat(doc, 'algorithm', {name: code`\ALG@name`, extension: 'loa', within, style})
  },
}

export const algorithmPackages: Packages = {algorithm, algorithmic, algorithmicx, ...pseudocodePackages, algorithm2e}
