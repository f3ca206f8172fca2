// ctex, its classes, and zhnumber.
import {visit} from 'unist-util-visit'
import {command, expandableCommand} from '../../latex/runtime/commands.js'
import {counterValue} from '../../latex/runtime/counters.js'
import type {Document, Package, Packages} from '../../latex/runtime/document.js'
import {install, load} from '../../latex/runtime/loading.js'
import {checkKeys} from '../../latex/runtime/unsupported.js'
import {partCommands} from '../../latex/structure/sections.js'
import {code} from '../../tex/code.js'
import {expandName, expandToString} from '../../tex/expansion.js'
import {evaluateInt} from '../../tex/expressions.js'
import {keyValues} from '../../tex/key-values.js'
import {each} from '../../tex/library.js'
import {holding} from '../../tex/meanings.js'
import {toSource} from '../../tex/print.js'
import {EMPTY, stringTokens, type Tokens} from '../../tex/tokens.js'
import {declared} from '../declarations.js'

const DIGITS = '〇一二三四五六七八九'
const inDigits = (number: string): string => number.replace(/\d/g, (digit) => DIGITS[Number(digit)])

function inWords(value: number): string {
  if (value <= 0 || value > 9999) return value === 0 ? '零' : inDigits(`${value}`)
  const places = [...`${value}`].map((digit, index, {length}) =>
    digit === '0' ? '零' : DIGITS[Number(digit)] + ['', '十', '百', '千'][length - 1 - index],
  )
  return places.join('').replace(/零+$/, '').replace(/零+/, '零').replace(/^一十/, '十')
}

const zhnumber: Package = {
  support: 'partial',
  definitions: () => ({
    zhnumber: expandableCommand('m', (doc, number) => doc.push(stringTokens(inWords(evaluateInt(doc, number))))),
    zhdigits: expandableCommand('m', (doc, number) => doc.push(stringTokens(inDigits(expandToString(doc, number))))),
    ...each('zhnum chinese', () =>
      expandableCommand('m', (doc, name) => doc.push(stringTokens(inWords(counterValue(doc, expandName(doc, name)))))),
    ),
    ...declared({unsupported: {m: 'zhnumsetup'}, macros: {zhtoday: '\\the\\year 年\\the\\month 月\\the\\day 日'}}),
  }),
}

/** A line end between two Chinese characters is no space. */
function closeGaps(doc: Document): void {
  visit(doc.root, 'text', (node) => {
    node.value = node.value.replace(/(?<=[\u3001-\u9fff\uff00-\uffef])[ \n](?=[\u3001-\u9fff\uff00-\uffef])/g, '')
  })
}

const NAMES = {
  contentsname: '目录',
  listfigurename: '插图',
  listtablename: '表格',
  figurename: '图',
  tablename: '表',
  abstractname: '摘要',
  indexname: '索引',
  appendixname: '附录',
  refname: '参考文献',
  bibname: '参考文献',
  proofname: '证明',
  today: '\\zhtoday',
}

/** `第一章`, but `附录 A`. */
const CHAPTER_MARKER = '\\ifx\\@chapapp\\CTEX@appendix\\appendixname\\ \\thechapter\\else 第\\chinese{chapter}章\\fi'

function setUp(doc: Document, scheme: string, headings: boolean): void {
  doc.onFinish(closeGaps)
  if (scheme === 'plain') return
  doc.root.meta.lang ??= 'zh-Hans'
  install(doc, declared({macros: NAMES}))
  if (!headings) return
  install(
    doc,
    partCommands(doc.isDefined('c@chapter') ? -1 : 0, () => code`第\chinese{part}部分`),
  )
  install(doc, declared({macros: {'@chaptermarker': CHAPTER_MARKER, 'CTEX@appendix': '\\appendixname'}}))
}

const HEADING = /^(?:part|chapter|(?:sub)*section|(?:sub)?paragraph|appendix)$/
/** The keys that only choose fonts and spaces. */
const LAYOUT_KEYS =
  '*format* *skip *indent aftername* aftertitle* beforename hang runin break pagestyle *fontset punct space linestretch'

/** A heading's keys are given as `section/format=…`, or as `section={format=…}`. */
function setKeys(doc: Document, list: Tokens, unit?: string): void {
  for (const [key, value = EMPTY] of keyValues(list)) {
    if (HEADING.test(key)) setKeys(doc, value, key)
    else if (!unit && Object.hasOwn(NAMES, key) && key !== 'today') doc.define(key, holding(value))
    else checkKeys(doc, unit ?? '\\ctexset', [key.replace(/.*\/|\s*\+$/g, '')], LAYOUT_KEYS)
  }
}

const ctex: Package = {
  support: 'partial',
  options:
    'UTF8 GBK scheme heading fontset zihao linespread punct space autoindent *fonts *cap *indent hyperref fntef sub*section',
  requires: ['xeCJK', 'zhnumber'],
  definitions: () => ({
    ctexset: command('m', (doc, list) => setKeys(doc, list)),
    CTEXoptions: command('O{}', (doc, list) => setKeys(doc, list)),
    CTEXsetup: command('O{} m', (doc, list, unit) => setKeys(doc, list, toSource(unit))),
    ...declared({
      ignored: {
        '': 'songti heiti fangsong kaishu lishu youyuan yahei CTEXindent CTEXnoindent',
        m: 'zihao ziju',
      },
      lengths: 'ccwd',
    }),
  }),
  load: (doc, options) => setUp(doc, toSource(options.get('scheme') ?? []), options.has('heading')),
}

export function chineseClass(base: string): Package {
  return {
    support: 'partial',
    load(doc, options) {
      load(doc, base, 'cls', doc.contents('@classoptionslist'))
      load(doc, 'ctex', 'sty', code`heading,scheme=${options.get('scheme') ?? code`chinese`}`)
    },
  }
}

export const chinesePackages: Packages = {ctex, zhnumber}
