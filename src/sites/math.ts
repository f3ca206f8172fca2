import type {ElementContent} from 'hast'
import type {VFile} from 'vfile'
import {withDeadline} from './deadline.js'
import {correctMathml, correctTokens, forTemml} from './mathml.js'
import {type Formula, raw, warnAt} from './sources.js'

export type MathOutput = 'mathml' | 'katex' | 'tex'

type Renderer = (tex: string, displayMode: boolean) => string

const MAX_WARNINGS = 100
/** In ems, for rules and spaces. */
const MAX_SIZE = 100
const OPENING = '([“‘'
const CLOSING = /^[-.,;:!?)\]”’]{1,4}/

/** Many commands are macros to a renderer, so its fixed limit on expansions would refuse a long display. */
const expansionsFor = (tex: string): number => 1000 + 10 * tex.length

async function loadTemml(): Promise<Renderer> {
  const {default: temml} = await import('temml')
  return (tex, displayMode) =>
    correctMathml(
      temml.renderToString(forTemml(tex), {
        displayMode,
        throwOnError: true,
        wrap: displayMode ? 'none' : 'tex',
        maxSize: [MAX_SIZE, MAX_SIZE * 10],
        maxExpand: expansionsFor(tex),
      }),
    )
}

async function loadKatex(output: 'mathml' | 'htmlAndMathml'): Promise<Renderer> {
  const {default: katex} = await import('katex')
  return (tex, displayMode) => {
    const options = {displayMode, output, strict: 'ignore', maxSize: MAX_SIZE, maxExpand: expansionsFor(tex)} as const
    const html = katex.renderToString(tex, options)
    return output === 'mathml' ? correctTokens(html) : html
  }
}

/** Each renderer is loaded only if a formula is left that those before it failed on. */
const RENDERERS = {
  mathml: [loadTemml, () => loadKatex('mathml')],
  katex: [() => loadKatex('htmlAndMathml')],
}

/** Formulas that are rendered already, by `formulaKey`. */
export interface KnownFormulas {
  get(key: string): string | undefined
  set(key: string, html: string): unknown
}

export const formulaKey = (tex: string, display: boolean): string => (display ? 'D' : 'I') + tex

/** For rendering before a page asks. The function gives nothing for a formula that needs a warning or another renderer. */
export async function loadRenderer(output: 'mathml' | 'katex'): Promise<(key: string) => string | undefined> {
  const render = await RENDERERS[output][0]()
  return (key) => {
    try {
      return UNBOUNDED_COLUMNS.test(key) ? undefined : render(key.slice(1), key[0] === 'D')
    } catch {
      return undefined
    }
  }
}

/** One distinct formula, and what became of it. */
interface Job {
  key: string
  uses: Formula[]
  html?: string
  fault?: string
}

/** Replaces formulas with HTML. One that fails keeps its source and gives a warning. `known` spares a second rendering. */
export async function renderMath(
  formulas: Formula[],
  output: 'mathml' | 'katex',
  file: VFile,
  known?: KnownFormulas,
): Promise<void> {
  const jobs = distinct(formulas)
  if (known) for (const job of jobs) job.html = known.get(job.key)
  for (const load of RENDERERS[output]) {
    const left = jobs.filter((job) => job.html === undefined)
    if (left.length === 0 || !renderAll(left, await load())) break
  }
  for (const {key, uses, html} of jobs) {
    if (html !== undefined) known?.set(key, html)
    for (const {node, parent, index, display} of uses) {
      const properties = {className: [html === undefined ? 'math-error' : 'formula']}
      if (html === undefined) parent.children[index] = {...node, properties}
      else if (display) parent.children[index] = {...node, tagName: 'div', properties, children: [raw(html)]}
      else parent.children[index] = output === 'mathml' ? withPunctuation(html, parent.children, index) : raw(html)
    }
  }
  report(
    jobs.filter((job) => job.html === undefined),
    file,
  )
}

/** A browser would break the line between a `math` element and a comma or quotation mark that touches it. */
function withPunctuation(html: string, siblings: Formula['parent']['children'], index: number): ElementContent {
  const [previous, next] = [siblings[index - 1], siblings[index + 1]]
  const children: ElementContent[] = [raw(html)]
  if (previous?.type === 'text' && OPENING.includes(previous.value.at(-1) ?? ' ')) {
    children.unshift({type: 'text', value: previous.value.slice(-1)})
    previous.value = previous.value.slice(0, -1)
  }
  const closing = next?.type === 'text' && CLOSING.exec(next.value)?.[0]
  if (closing) {
    children.push({type: 'text', value: closing})
    next.value = next.value.slice(closing.length)
  }
  if (children.length === 1) return children[0]
  return {type: 'element', tagName: 'span', properties: {className: ['nobreak']}, children}
}

function distinct(formulas: Formula[]): Job[] {
  const jobs = new Map<string, Job>()
  for (const formula of formulas) {
    const key = formulaKey(formula.tex, formula.display)
    const job = jobs.get(key)
    if (job) job.uses.push(formula)
    else jobs.set(key, {key, uses: [formula]})
  }
  return [...jobs.values()]
}

/** Both renderers make as many columns as `alignat` asks for, which can use up memory before the deadline. */
const UNBOUNDED_COLUMNS =
  /align(?:ed)?at\*?\}(?<!\\end\s*\{[a-z*]+\})(?!\s*(?:\[[a-z]\])?\{\s*\d{1,3}\s*\}|\s*\d)|\\begin(?![a-zA-Z]|\s*\{[a-zA-Z*]+\})/

function renderAll(jobs: Job[], render: Renderer): boolean {
  const size = jobs.reduce((sum, job) => sum + job.uses[0].tex.length, 0)
  // KaTeX prints for `\message` and for unknown characters, and standard output may be the page.
  const {log, warn, error} = console
  console.log = console.warn = console.error = () => {}
  try {
    return withDeadline(jobs, size, (job) => {
      const {tex, display} = job.uses[0]
      try {
        if (UNBOUNDED_COLUMNS.test(tex)) job.fault = 'an environment needs a plain name and under 1000 columns'
        else job.html = render(tex, display)
      } catch (thrown) {
        job.fault = thrown instanceof RangeError ? 'it is nested too deeply' : String((thrown as Error).message)
      }
    })
  } finally {
    Object.assign(console, {log, warn, error})
  }
}

function report(failed: Job[], file: VFile): void {
  for (const [index, {uses, fault = 'rendering took too long'}] of failed.slice(0, MAX_WARNINGS).entries()) {
    const why = fault.replace(/^KaTeX parse error:| at (?:position \d+|end of input):[\s\S]*/g, '').trim()
    const more =
      index === MAX_WARNINGS - 1 && failed.length > MAX_WARNINGS
        ? ` (${failed.length - MAX_WARNINGS} more formulas fail)`
        : ''
    warnAt(file, uses[0].node, `This formula is shown as source: ${why}${more}`, 'math-error')
  }
}
