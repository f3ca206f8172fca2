// bussproofs and bussproofs-extra. As there, the stack and the settings are global, so a proof may span groups.

import {collectDiagram} from '../../../latex/display/diagrams.js'
import {typedSource} from '../../../latex/display/typed-source.js'
import {command} from '../../../latex/runtime/commands.js'
import type {Document, Packages} from '../../../latex/runtime/document.js'
import {install} from '../../../latex/runtime/loading.js'
import {readUntil} from '../../../tex/arguments.js'
import {code} from '../../../tex/code.js'
import {type Definitions, each, macro} from '../../../tex/library.js'
import {slice, trim, unbrace} from '../../../tex/lists.js'
import type {Native} from '../../../tex/meanings.js'
import {ignoreSpaces} from '../../../tex/primitives/groups.js'
import {show, toSource} from '../../../tex/print.js'
import {cs, DOLLAR, EMPTY, type Tokens} from '../../../tex/tokens.js'
import {state} from '../../../tex/variables.js'
import type {Content} from '../../../tree/nodes.js'
import type {Inference, Proof, ProofPart, ProofRole} from '../../../tree/proofs.js'
import {addProof, type Draft, ems, infer, newDraft, note, part, refuse, stepMaker, typedText} from './draft.js'

/** How an inference is drawn. */
interface Style {
  filler?: 'solid' | 'dashed' | 'dotted'
  score?: 'single' | 'double' | 'no'
  dots?: Inference['dots']
  between?: Tokens
  shift?: number
  parts?: Partial<Record<ProofRole, ProofPart[]>>
}

interface Progress {
  draft: Draft
  /** For the next inference, and for the rest of the proof. */
  next: Style
  always: Style
  baseline?: Proof['baseline']
  rootAtTop?: boolean
  alwaysRootAtTop?: boolean
  /** Whether the document has rebuilt a step from the package's inner parts, which only TeX can run. */
  rebuilt?: boolean
}

const progress = state<Progress>(() => ({draft: newDraft(), next: {}, always: {}}))
const step = stepMaker((doc) => doc.state(progress).draft)
const CENTER = cs('fCenter')
const ARITIES = ['Axiom', 'UnaryInf', 'BinaryInf', 'TrinaryInf', 'QuaternaryInf', 'QuinaryInf']
const ABBREVIATIONS = 'AX UI BI TI QI QuI'.split(' ')
const SKIPS = ['hskip', 'kern', 'hspace'].map(cs)

function separation(doc: Document, between: Tokens): Pick<Inference, 'separation' | 'children'> {
  const [first] = trim(between)
  if (SKIPS.includes(first)) {
    const length = toSource(between).includes('plus') ? code`2em` : unbrace(trim(slice(trim(between), 1)))
    if (/^[-\d. ]+[a-z]{2}\s*(?:\\relax)?$|^[-\d. ]*\\\w+$/.test(toSource(length)))
      return {separation: ems(doc, length), children: []}
  }
  return {separation: 0.3, children: part(doc, 'between', between)}
}

function conclude(doc: Document, count: number, statement: ProofPart[], isDeduction = false): void {
  const now = doc.state(progress)
  const {draft, next} = now
  const labels = next.parts ?? {}
  const notes = [...(labels.leftNote ?? []), ...statement, ...(labels.rightNote ?? [])]
  if (now.rebuilt) refuse(doc, draft, 'a step that is built from the inner parts of bussproofs')
  if (draft.stack.length === 0) doc.onFinish(reportUnshown)
  if (count === 0) {
    next.parts = {...labels, leftNote: [], rightNote: []}
    infer(doc, draft, 0, {children: notes})
    return
  }
  const usual = (name: string): string | undefined =>
    /^\\(?:build)?([a-zA-Z]+)Score/.exec(toSource(doc.contents(name)))?.[1].toLowerCase()
  const {
    filler = usual('defaultScoreFiller'),
    score = usual('defaultBuildScore'),
    dots,
    between,
    shift,
  } = {...now.always, ...next}
  const line = score === 'no' || isDeduction ? 'none' : filler === 'dashed' || filler === 'dotted' ? filler : 'solid'
  if (!filler || !score || (line === 'solid' && !toSource(doc.contents('ruleScoreFiller')).includes('\\hrule')))
    refuse(doc, draft, 'an inference line of your own')
  const label = (side: 'Left' | 'Right', role: ProofRole): ProofPart[] =>
    labels[role] ?? part(doc, role, doc.contents(`default${side}Label`))
  const gap = count > 1 ? separation(doc, between ?? doc.contents('defaultHypSeparation')) : {children: []}
  infer(doc, draft, count, {
    line,
    ...(score === 'double' && {double: true}),
    ...(isDeduction && {dots: dots ?? 'straight'}),
    ...(shift && {shift}),
    ...gap,
    children: [...gap.children, ...label('Left', 'leftLabel'), ...label('Right', 'rightLabel'), ...notes],
  })
  now.next = {}
  if (isDeduction || doc.isDefined('alwaysDeduce')) now.next.dots = usualDots(doc)
}

const usualDots = (doc: Document): Inference['dots'] => DOTS[toSource(doc.contents('alwaysDeduce')).trim().slice(1)]

function reportUnshown(doc: Document): void {
  const {stack, origin} = doc.state(progress).draft
  if (stack.length > 0) doc.report('warning', 'dropped-text', 'This proof is never shown; add \\DisplayProof', origin)
}

/** `\name$… \fCenter …$` and `\nameC{…}`. */
function steps(name: string, count: number, isDeduction = false): Definitions {
  const sequent = command('', (doc) => {
    const written = show(doc.command)
    const [, left, right] = [DOLLAR, CENTER, DOLLAR].map((end) => readUntil(doc, [end], {keepBraces: true}) ?? EMPTY)
    note(doc, doc.state(progress).draft, `${written}$${typedSource(doc, code`${left}\fCenter${right}`)}$`)
    const side = (role: ProofRole, math: Tokens): ProofPart[] => part(doc, role, code`$\relax${math}$`)
    conclude(
      doc,
      count,
      [...side('left', left), ...side('sign', code`{}\fCenter{}`), ...side('right', right)],
      isDeduction,
    )
    ignoreSpaces(doc)
  })
  return {
    [name]: sequent,
    [`${name}C`]: step('+m', (doc, text) => conclude(doc, count, part(doc, 'formula', text), isDeduction)),
  }
}

function labelStep(role: ProofRole): Native {
  return step('+m', (doc, text) => {
    const {next} = doc.state(progress)
    next.parts = {...next.parts, [role]: part(doc, role, text)}
  })
}

const setter = (change: (now: Progress) => unknown): Native => step('', (doc) => change(doc.state(progress)))

function lineStyles(key: 'filler' | 'score', names: string): Definitions {
  const entries = names.split(' ').flatMap((name) => {
    const style = {[key]: name.toLowerCase()}
    return [
      [`${name.toLowerCase()}Line`, setter(({next}) => Object.assign(next, style))],
      [`always${name}Line`, setter(({next, always}) => [next, always].map((target) => Object.assign(target, style)))],
    ]
  })
  return Object.fromEntries(entries)
}

/** Takes the proof so far, and starts the next. */
function takeDraft(doc: Document): Progress {
  const now = doc.state(progress)
  const taken = {...now}
  Object.assign(now, {draft: newDraft(), next: {}, always: {}, baseline: undefined, rootAtTop: undefined})
  return taken
}

function display(doc: Document): void {
  const {draft, baseline, alwaysRootAtTop, rootAtTop = alwaysRootAtTop} = takeDraft(doc)
  if (draft.failed && draft.steps.length === 0) return
  const body = typedText(doc, draft, doc.origin.start) ?? draft.steps.join('\n')
  const overhang = ems(doc, code`\ScoreOverhang`)
  const value = `${body.trimEnd()}\n\\DisplayProof`
  addProof(doc, draft, {
    kind: 'prooftree',
    value,
    inline: true,
    package: 'bussproofs',
    overhang,
    ...(baseline && {baseline}),
    ...(rootAtTop && {rootAtTop}),
  })
  ignoreSpaces(doc)
}

/** An author's step has started on the package's inner parts: the rest of the proof is only collected. */
function collectRest(doc: Document): void {
  const {draft} = doc.state(progress)
  const before = [...draft.steps, show(doc.command)].join('\n')
  refuse(doc, draft, 'a step that is built from the inner parts of bussproofs')
  Object.assign(draft, newDraft())
  collectDiagram(doc, {
    kind: 'prooftree',
    closers: [cs('DisplayProof'), cs('DP')],
    frame: (body) => `${before} ${body.trim()}\n\\DisplayProof`,
  })
}

const shown = (nodes: Content[]): Content[] =>
  nodes.flatMap((node) =>
    node.type === 'paragraph' || node.type === 'command'
      ? shown(node.children)
      : node.type === 'text' && !node.value.trim()
        ? []
        : node,
  )

/** A tree that is alone in the environment is a block. With anything else it is centred. */
function beginTree(doc: Document): void {
  const start = newDraft()
  note(doc, start, '')
  start.typed = doc.origin.command === cs('begin')
  doc.divert({shape: 'flow'}, (children) => {
    const [tree, ...others] = shown(children)
    if (tree?.type !== 'diagram' || others.length > 0)
      return doc.add({type: 'division', kind: 'group', align: 'center', children})
    const typed = typedText(doc, start, doc.origin.end)
    const body = tree.value.replace(/\\DisplayProof$/, '')
    tree.value = typed?.endsWith('\\end{prooftree}') ? typed : `\\begin{prooftree}\n${body}\\end{prooftree}`
    delete tree.inline
    doc.engine.locate(tree, start.origin?.start ?? 0, doc.origin.end)
    doc.add(tree)
  })
}

const DOTS: Record<string, Inference['dots']> = {
  straightDeduce: 'straight',
  shortDeduce: 'short',
  branchDeduce: 'branch',
  ddotsDeduce: 'falling',
  dotsdDeduce: 'rising',
}

function subproofLabel(role: ProofRole): Native {
  return step('+m', (doc, text) => {
    const children = part(doc, role, text).flatMap((label) => label.children)
    doc
      .state(progress)
      .draft.stack.at(-1)
      ?.node.children.push(doc.placed({type: 'proofPart', role, fence: 'brace', children}))
  })
}

const allSteps = (): Definitions => Object.assign({}, ...ARITIES.map((name, count) => steps(name, count)))

const extra = (): Definitions => ({
  ...steps('Deduce', 1, true),
  ...each(Object.keys(DOTS).join(' '), (name) => setter(({next}) => Object.assign(next, {dots: DOTS[name]}))),
  LeftLineLabel: labelStep('leftNote'),
  RightLineLabel: labelStep('rightNote'),
  LeftSubproofLabel: subproofLabel('leftFence'),
  RightSubproofLabel: subproofLabel('rightFence'),
})

/** A document may read its own copy of bussproofs-extra, which defines the steps anew from the inner parts. */
function restoreSteps(doc: Document): void {
  const hasExtra = doc.isDefined('joinDeduce')
  if (hasExtra) install(doc, extra())
  for (const [name, definition] of Object.entries(allSteps())) {
    if (!/\\prep[A-Z]/.test(toSource(doc.contents(name)))) continue
    install(doc, {[name]: definition})
    doc.state(progress).rebuilt ||= !hasExtra
  }
}

const bussproofs = (): Definitions => ({
  ...allSteps(),
  ...lineStyles('score', 'Single Double No'),
  ...lineStyles('filler', 'Solid Dashed Dotted'),
  prooftree: command('', beginTree),
  endprooftree: macro('\\DisplayProof'),
  DisplayProof: command('', display),
  LeftLabel: labelStep('leftLabel'),
  RightLabel: labelStep('rightLabel'),
  insertBetweenHyps: step('m', (doc, between) => Object.assign(doc.state(progress).next, {between})),
  kernHyps: step('m', (doc, length) => Object.assign(doc.state(progress).next, {shift: ems(doc, length)})),
  // These may stand long before a proof, so they are no part of its source.
  ...each('bottomAlignProof centerAlignProof normalAlignProof', (name) =>
    command('', (doc) => {
      doc.state(progress).baseline = name[0] === 'b' ? 'bottom' : undefined
      ignoreSpaces(doc)
    }),
  ),
  ...each('rootAtTop rootAtBottom alwaysRootAtTop alwaysRootAtBottom', (name) =>
    command('', (doc) => {
      const now = doc.state(progress)
      now.rootAtTop = name.endsWith('Top')
      if (name[0] === 'a') now.alwaysRootAtTop = now.rootAtTop
    }),
  ),
  EnableBpAbbreviations: command('', (doc) => {
    const copy = (short: string, name: string): void => doc.define(short, doc.lookup(name))
    for (const [index, name] of ARITIES.entries())
      for (const form of ['', 'C']) copy(ABBREVIATIONS[index] + form, name + form)
    copy('LL', 'LeftLabel')
    copy('RL', 'RightLabel')
    copy('DP', 'DisplayProof')
  }),
  ...each('prepAxiom prepUnary prepBinary prepTrinary prepQuaternary prepQuinary', () => command('', collectRest)),
  'bussproofs@restore': command('', restoreSteps),
  ScoreOverhang: macro('4pt'),
  ...each('ScoreOverhangLeft ScoreOverhangRight', () => macro('\\ScoreOverhang')),
  extraVskip: macro('2pt'),
  labelSpacing: macro('3pt'),
  defaultHypSeparation: macro('\\hskip.2in'),
  defaultScoreFiller: macro('\\ruleScoreFiller'),
  defaultBuildScore: macro('\\buildSingleScore'),
  ruleScoreFiller: macro('\\hrule'),
  ...each('proofSkipAmount defaultLeftLabel defaultRightLabel', () => macro('')),
})

export const bussproofsPackages: Packages = {
  bussproofs: {
    support: 'works',
    autoload: true,
    definitions: bussproofs,
    load: (doc) => doc.run(code`\ifx\fCenter\@undefined\gdef\fCenter{\relax}\fi\AtBeginDocument{\bussproofs@restore}`),
  },
  'bussproofs-extra': {
    support: 'works',
    requires: ['bussproofs', 'tikz'],
    definitions: () => ({...extra(), alwaysDeduce: macro('\\straightDeduce')}),
  },
}
