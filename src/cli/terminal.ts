import {fstatSync, readFileSync, writeSync} from 'node:fs'
import {printable} from '../sites/report.js'
import {statOf} from '../sites/stamps.js'

/** The standard streams, as the command line uses them. */
export interface Streams {
  /** All of standard input. */
  read(): Uint8Array | Promise<Uint8Array>
  out(text: string): void
  err(text: string): void
  isTerminal(descriptor: 0 | 2): boolean
}

/** Straight to the descriptors, since setting up Node's streams is a good part of a short run. */
export const standardStreams: Streams = {
  async read() {
    return fstatSync(0).isFile() ? readFileSync(0) : Buffer.concat(await process.stdin.toArray())
  },
  out: (text) => writeAll(1, text),
  err: (text) => writeAll(2, text),
  isTerminal(descriptor) {
    const stats = fstatSync(descriptor)
    if (!stats.isCharacterDevice() || stats.rdev === statOf('/dev/null')?.rdev) return false
    return process.getBuiltinModule('node:tty').isatty(descriptor)
  },
}

export function writeAll(descriptor: number, text: string | Uint8Array): void {
  // A Windows console shows UTF-8 only through the stream.
  if (process.platform === 'win32') {
    process[descriptor === 1 ? 'stdout' : 'stderr'].write(text)
    return
  }
  const bytes = Buffer.from(text)
  for (let offset = 0; offset < bytes.length; ) {
    try {
      offset += writeSync(descriptor, bytes, offset)
    } catch (error) {
      const {code} = error as NodeJS.ErrnoException
      // The reader has seen enough, as `head` does.
      if (code === 'EPIPE') return
      if (code !== 'EAGAIN') throw error
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1)
    }
  }
}

/** Standard error, with a line of progress at the bottom when it is a terminal. */
export class Log {
  private readonly interactive: boolean
  readonly color: boolean
  private showing = false

  constructor(private readonly streams: Streams) {
    this.interactive = streams.isTerminal(2) && process.env.TERM !== 'dumb'
    this.color = this.interactive && !process.env.NO_COLOR
  }

  progress(done: number, total: number, name: string): void {
    if (!this.interactive) return
    this.streams.err(`\r\x1b[K[${done + 1}/${total}] ${printable(name).slice(-60)}`)
    this.showing = true
  }

  write(text: string): void {
    if (text || this.showing) this.streams.err((this.showing ? '\r\x1b[K' : '') + text)
    this.showing = false
  }

  fault(reason: string): void {
    this.write(`unified-xparse: ${printable(reason)}\n`)
  }
}
