// What the steps of `latexFigures` share while they work on one document.
import type {VFile} from 'vfile'
import {type BinaryFiles, createFiles} from '../plugins/files.js'
import {DEFAULT_LIMITS, type Limits} from '../tex/limits.js'
import type {Node} from '../tree/nodes.js'
import {Cache} from './cache.js'
import type {LatexFiguresOptions} from './options.js'

const SOURCE = 'unified-xparse'

export class FigureRun {
  readonly files: BinaryFiles
  readonly cache: Cache
  readonly limits: Limits
  private warnings = 0

  constructor(
    readonly file: VFile,
    readonly options: LatexFiguresOptions,
  ) {
    const {root, searchPaths, readFile} = options
    this.limits = {...DEFAULT_LIMITS, ...options.limits}
    this.files = createFiles({
      path: file.path,
      cwd: file.cwd,
      root,
      searchPaths,
      readFile,
      maxBytes: this.limits.inputSize,
    })
    this.cache = new Cache(options.cache)
  }

  warn(node: Pick<Node, 'position' | 'file'>, reason: string, ruleId: string): void {
    if (++this.warnings > this.limits.messages) return
    const ending = this.warnings === this.limits.messages ? ' (further figures are not reported)' : ''
    const message = this.file.message(reason + ending, {place: node.position, ruleId, source: SOURCE})
    if (node.file !== undefined) message.file = node.file
  }

  /** So that a watcher converts again when the file changes. */
  noteFile(path: string): void {
    const paths = this.file.data.latex?.files
    if (paths && !paths.includes(path)) paths.push(path)
  }

  finish(): void {
    const {fault, folder} = this.cache
    if (fault)
      this.warn(
        {},
        `Figures cannot be kept in ${folder}, so each build makes them anew: ${fault.message}`,
        'figure-cache',
      )
  }
}
