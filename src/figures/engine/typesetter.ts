// Turns jobs into pictures, one after another, with one engine.
import {existsSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {gunzipSync} from 'node:zlib'
import type {Embedded, Input, Outcome} from '../outcome.js'
import {Fonts} from '../svg/fonts.js'
import type {Point} from '../svg/geometry.js'
import {toPicture} from '../svg/index.js'
import type {Job} from '../tex/job.js'
import {errorsIn, readLog, SOURCE_MARK} from '../tex/log.js'
import {Host, PAUSE, type Snapshot} from './host.js'
import type {Installation} from './installation.js'
import {readMemory} from './memory.js'

export type Supply = (name: string) => Input

interface Stage {
  snapshot: Snapshot
  doubts: string[]
  /** The document's files that led here. Another document may have other ones. */
  inputs: Array<[string, Input]>
}

const MAX_STAGES = 12
const SOURCE_FILE = 'unified-xparse-source.tex'
const input = (name: string): string => `\\csname @@input\\endcsname ${name} `

/** The page is the box alone, after a note of its size. */
const bodyOf = (setup: string): string => String.raw`\setbox0\hbox\bgroup
${setup}
\errorstopmode\immediate\write16{${SOURCE_MARK}}\tracinglostchars2 \global\setbox1\hbox\bgroup\csname color@setgroup\endcsname${input(SOURCE_FILE)}\unskip\endgroup\egroup\egroup
\csname tex_shipout:D\endcsname\hbox{\special{box \number\wd1 \space\number\ht1 \space\number\dp1}\box1}\csname @@end\endcsname
`

const definitionsOf = (marks: Map<string, Point>): string =>
  [...marks]
    .map(
      ([name, [x, y]]) =>
        `\\expandafter\\def\\csname ux@mark@${name}\\endcsname{\\pgfqpoint{${x.toFixed(3)}pt}{${y.toFixed(3)}pt}}\n`,
    )
    .join('')

export class Typesetter {
  private readonly stages = new Map<string, Stage>()
  private readonly files = new Map<string, Buffer | undefined>()

  private constructor(
    private readonly folder: string,
    private readonly host: Host,
    private readonly fonts: Fonts,
  ) {}

  static async start({folder, metrics}: Installation): Promise<Typesetter> {
    const [memory, {tfmData}] = await Promise.all([
      readMemory(join(folder, 'core.dump.gz')),
      import(pathToFileURL(metrics).href),
    ])
    const fonts = new Fonts(join(folder, 'bakoma/ttf'), tfmData)
    return new Typesetter(folder, new Host(gunzipSync(readFileSync(join(folder, 'tex.wasm.gz'))), memory), fonts)
  }

  /** `onStart` is called once the preamble is done. */
  draw({layers, setup, source, changes}: Job, supply: Supply, onStart?: () => void): Outcome {
    try {
      const stage = this.stageAfter(layers, supply)
      onStart?.()
      const marks = new Map<string, Point>()
      let outcome = this.typeset(stage, setup, source, supply, marks)
      // Pictures inside one another that remember their places need a second run, as in LaTeX.
      if (marks.size > 1) outcome = this.typeset(stage, definitionsOf(marks) + setup, source, supply, marks)
      return {...outcome, doubts: [...changes, ...stage.doubts, ...outcome.doubts]}
    } catch (error) {
      return {fault: {reason: (error as Error).message}, doubts: changes}
    }
  }

  private typeset(stage: Stage, setup: string, source: string, supply: Supply, marks: Map<string, Point>): Outcome {
    const images: Embedded[] = []
    const find = (name: string): Buffer | undefined =>
      name === SOURCE_FILE ? Buffer.from(`${source}%`) : this.find(name, supply, images)
    const {log, dvi} = this.host.run(stage.snapshot, bodyOf(setup), find)
    const {fault, doubts} = readLog(log)
    if (fault || !dvi) return {fault: fault ?? {reason: 'TeX made no page'}, doubts}
    return {picture: toPicture(dvi, this.fonts, images, marks), doubts}
  }

  private stageAfter(layers: string[], supply: Supply): Stage {
    if (layers.length === 0) return {snapshot: this.host.start, doubts: [], inputs: []}
    const key = layers.join('\0')
    const known = this.stages.get(key)
    this.stages.delete(key)
    const stage = known?.inputs.every(([name, content]) => supply(name) === content)
      ? known
      : this.runLayer(layers, supply)
    this.stages.set(key, stage)
    for (const old of this.stages.keys()) if (this.stages.size > MAX_STAGES) this.stages.delete(old)
    return stage
  }

  private runLayer(layers: string[], supply: Supply): Stage {
    const earlier = this.stageAfter(layers.slice(0, -1), supply)
    const inputs = [...earlier.inputs]
    const noting: Supply = (name) => inputs[inputs.push([name, supply(name)]) - 1][1]
    const text = `${layers.at(-1)}\n${PAUSE}`
    const {log, snapshot} = this.host.run(earlier.snapshot, text, (name) => this.find(name, noting, []))
    const errors = errorsIn(log).map(({reason}) => reason)
    if (!snapshot) throw new Error(errors[0] ?? 'TeX stopped in the preamble')
    return {snapshot, inputs, doubts: [...earlier.doubts, ...errors]}
  }

  private find(name: string, supply: Supply, images: Embedded[]): Buffer | undefined {
    if (name.endsWith('.tfm')) return this.fonts.metrics(name.slice(0, -4))
    const content = this.ownFile(name) ?? (/\.(?:aux|fd|cfg)$/.test(name) ? undefined : supply(name))
    if (content === undefined || Buffer.isBuffer(content)) return content
    if (typeof content === 'string') return Buffer.from(content || '\n')
    const values = {
      image: images.push(content) - 1,
      imagewidth: content.width.toFixed(3),
      imageheight: content.height.toFixed(3),
    }
    const definitions = Object.entries(values).map(
      ([key, value]) => `\\expandafter\\def\\csname ux@${key}\\endcsname{${value}}`,
    )
    return Buffer.from(`${definitions.join('')}%`)
  }

  private ownFile(name: string): Buffer | undefined {
    if (!/^\w[\w.-]*$/.test(name)) return undefined
    if (!this.files.has(name)) {
      const path = join(this.folder, 'tex_files', `${name}.gz`)
      this.files.set(name, existsSync(path) ? gunzipSync(readFileSync(path)) : undefined)
    }
    return this.files.get(name)
  }
}
