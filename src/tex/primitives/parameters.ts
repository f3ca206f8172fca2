// TeX's parameters. Most steer line and page breaking, so here they only hold their values.
import {quantityCommand, register, registerCommand} from '../assignments.js'
import type {Tex} from '../engine.js'
import {type Definitions, each} from '../library.js'
import type {Native} from '../meanings.js'
import {
  constant,
  endLineChar,
  escapeChar,
  everyEof,
  everyPar,
  globalDefs,
  newLineChar,
  POINT,
  quantity,
  rigid,
} from '../quantities.js'
import {state} from '../variables.js'
import {printing} from './expansion.js'
import {readOnly} from './registers.js'

/** The time at which the document first asked, and the parts of it that it has asked for. */
const started = state(() => ({now: new Date(), asked: new Set<(now: Date) => number>()}))

function clock(read: (now: Date) => number): Native {
  const {slot} = quantity('int')
  return quantityCommand((tex) => {
    const {now, asked} = tex.state(started)
    asked.add(read)
    return {slot, initial: read(now), type: 'int'}
  })
}

/** For a run that goes on after a pause. Returns whether what it was told of the date and time still holds. */
export function renewClock(tex: Tex): boolean {
  const time = tex.state(started)
  const then = time.now
  time.now = new Date()
  return [...time.asked].every((read) => read(then) === read(time.now))
}

function lineNumber({origin, sources}: Tex): number {
  return sources.at(origin.start).point(origin.start).line
}

export const parameterPrimitives: Definitions = {
  endlinechar: registerCommand(endLineChar),
  escapechar: registerCommand(escapeChar),
  newlinechar: registerCommand(newLineChar),
  globaldefs: registerCommand(globalDefs),
  everyeof: registerCommand(everyEof),
  everypar: registerCommand(everyPar),
  year: clock((now) => now.getFullYear()),
  month: clock((now) => now.getMonth() + 1),
  day: clock((now) => now.getDate()),
  time: clock((now) => now.getHours() * 60 + now.getMinutes()),
  inputlineno: readOnly((tex) => constant('int', lineNumber(tex))),
  eTeXversion: readOnly(() => constant('int', 2)),
  eTeXrevision: printing(() => '.6'),
  ...each('mag spacefactor', () => register('int', 1000)),
  ...each(
    `adjdemerits badness binoppenalty brokenpenalty clubpenalty deadcycles defaulthyphenchar defaultskewchar
    delimiterfactor displaywidowpenalty doublehyphendemerits errorcontextlines exhyphenpenalty fam finalhyphendemerits
    floatingpenalty hangafter hbadness holdinginserts hyphenpenalty insertpenalties interactionmode interlinepenalty
    language lastlinefit lastnodetype lastpenalty lefthyphenmin linepenalty looseness maxdeadcycles outputpenalty pausing
    postdisplaypenalty predisplaydirection predisplaypenalty pretolerance prevgraf relpenalty righthyphenmin
    savinghyphcodes savingvdiscards showboxbreadth showboxdepth synctex TeXXeTstate tolerance tracingassigns
    tracingcommands tracinggroups tracingifs tracinglostchars tracingmacros tracingnesting tracingonline tracingoutput
    tracingpages tracingparagraphs tracingrestores tracingscantokens tracingstats uchyph vbadness widowpenalty
    pdfoutput pdfminorversion pdfmajorversion pdfcompresslevel pdfobjcompresslevel pdfadjustspacing pdfprotrudechars
    pdfgentounicode pdfinclusionerrorlevel pdfsuppresswarningpagegroup pdfinfoomitdate pdfsuppressptexinfo pdfdraftmode
    XeTeXinterchartokenstate XeTeXlinebreakpenalty XeTeXgenerateactualtext`,
    () => register('int'),
  ),
  ...each(
    `boxmaxdepth delimitershortfall displayindent displaywidth emergencystretch hangindent hfuzz hoffset lastkern
    lineskiplimit mathsurround maxdepth nulldelimiterspace overfullrule pagedepth pagefilllstretch pagefillstretch
    pagefilstretch pageshrink pagestretch pagetotal predisplaysize prevdepth scriptspace splitmaxdepth vfuzz voffset
    pdfpagewidth pdfpageheight pdfhorigin pdfvorigin pagewidth pageheight`,
    () => register('dimen'),
  ),
  hsize: register('dimen', 345 * POINT),
  ...each('vsize pagegoal', () => register('dimen', 550 * POINT)),
  parindent: register('dimen', 15 * POINT),
  baselineskip: register('glue', rigid(12 * POINT)),
  topskip: register('glue', rigid(10 * POINT)),
  ...each(
    `abovedisplayshortskip abovedisplayskip belowdisplayshortskip belowdisplayskip lastskip leftskip lineskip parfillskip
    parskip rightskip spaceskip splittopskip tabskip xspaceskip XeTeXlinebreakskip`,
    () => register('glue'),
  ),
  ...each('thinmuskip medmuskip thickmuskip', (name) => {
    const width = {thinmuskip: 3, medmuskip: 4}[name] ?? 5
    return register('muglue', rigid(width * POINT))
  }),
  ...each(
    `errhelp everycr everydisplay everyhbox everyjob everymath everyvbox output pdfpageattr pdfpagesattr
    pdfpageresources`,
    () => register('toks'),
  ),
}
