// Drawing with a TeX that the user has installed and asked for.
import {mkdtemp, readFile, rm, writeFile} from 'node:fs/promises'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {Cache, keyOf} from '../cache.js'
import {contextOf} from '../images/context.js'
import {layOut} from '../images/layout.js'
import {measurePage} from '../images/load.js'
import {paintPdf} from '../images/paint.js'
import {PdfFile} from '../images/pdf.js'
import type {Attempt, Outcome, Picture} from '../outcome.js'
import type {FigureRun} from '../run.js'
import {readLog} from '../tex/log.js'
import type {Material} from '../tex/material.js'
import {documentFor, MARGIN, SIZE_MARK, SOURCE_FILE} from './document.js'
import {Copies} from './files.js'
import {hasStrayed, JOB, runTex} from './program.js'

async function toPicture(pdf: Buffer, depth: number, run: FigureRun): Promise<Picture> {
  // The finished picture is what the cache keeps.
  const page = await measurePage(new PdfFile(pdf, {...contextOf(run), cache: new Cache(false)}), 1)
  const layout = layOut(page.width, page.height, 0, [{kind: 'trim', edges: [MARGIN, MARGIN, MARGIN, MARGIN]}])
  const {url, frame} = await paintPdf(page, layout, true)
  const [left, bottom, right, top] = frame
  return {
    url,
    width: right - left,
    height: top - bottom,
    depth: depth + layout.box[1] - bottom,
    monochrome: false,
    words: '',
  }
}

async function draw(program: string, contents: Copies['contents'], run: FigureRun, time: number): Promise<Outcome> {
  const folder = await mkdtemp(join(tmpdir(), 'unified-xparse-'))
  try {
    for (const [name, content] of contents) await writeFile(join(folder, name), content)
    // Pictures that remember their places read them from an earlier run.
    if (/remember picture/.test(`${contents.get(SOURCE_FILE)}${contents.get(`${JOB}.tex`)}`))
      await runTex(program, folder, time)
    const log = await runTex(program, folder, time)
    if (await hasStrayed(folder))
      return {fault: {reason: 'It uses a file outside the folders that the document may read'}, doubts: []}
    const {fault, doubts} = readLog(log)
    if (fault) return {fault, doubts}
    const pdf = await readFile(join(folder, `${JOB}.pdf`)).catch(() => undefined)
    if (!pdf) return {fault: {reason: 'TeX made no page'}, doubts}
    return {picture: await toPicture(pdf, Number.parseFloat(log.split(SIZE_MARK)[1]) || 0, run), doubts}
  } finally {
    await rm(folder, {recursive: true, force: true})
  }
}

export function ownTexAttempt(material: Material, program: string, run: FigureRun): Attempt {
  const copies = new Copies(run, material.settings.join('\n'))
  const localize = (texts: string[]): string[] => texts.map((text) => copies.localize(text))
  const [definitions, settings, libraries] = [material.definitions, material.settings, material.libraries].map(localize)
  const {contents} = copies
  contents.set(SOURCE_FILE, `${copies.localize(material.source)}%`)
  contents.set(`${JOB}.tex`, documentFor({...material, definitions, settings, libraries}, program))
  return {
    identity: [program, keyOf(...[...contents].flat())],
    failsAlike: false,
    draw: (_supply, time) => draw(program, contents, run, time),
  }
}
