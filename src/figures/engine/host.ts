// Runs TeX as WebAssembly: gives it the file routines that it imports, and stops and resumes it at a saved point.
// TeX keeps all its state in memory, and after an \openin its main loop may start afresh. So of its call stack only the
// frame of `main` is saved, once, and every later run goes on from that frame with the memory of a snapshot.
import {Channel} from './channels.js'
import {type MemoryImage, restoreMemory, saveMemory} from './memory.js'
import {straighten} from './straighten.js'

interface Exports {
  main(): void
  getStackPointer(): number
  setStackPointer(pointer: number): void
  asyncify_start_unwind(address: number): void
  asyncify_stop_unwind(): void
  asyncify_start_rewind(address: number): void
  asyncify_stop_rewind(): void
}

/** TeX as it was at a `PAUSE`. */
export interface Snapshot {
  memory: MemoryImage
  channels: Channel[]
}

export interface Run {
  /** What TeX printed on its terminal. */
  log: string
  dvi?: Buffer
  /** Present if the input ended with `PAUSE`. */
  snapshot?: Snapshot
}

const PAUSE_FILE = 'unified-xparse-pause.tex'
/** It holds the input of a run. */
const NEXT_FILE = 'unified-xparse-next.tex'
/** Ends a run with a snapshot. */
export const PAUSE: string = `\\openin15=${PAUSE_FILE} \\csname @@input\\endcsname ${NEXT_FILE} \n`
const FIRST_FILE = 'input.tex'
const TERMINAL = 'TTY:'
/** The end of the memory is free, and holds the call stack of a stopped run. */
const STACK_BYTES = 100 * 65536
const MAX_LOG = 1_000_000

/** Thrown through TeX to end a run. */
const STOP = Symbol('stop')

export class Host {
  private readonly memory: Buffer
  private readonly stackAddress: number
  private tex: Exports
  private channels: Channel[] = []
  private input: Buffer = Buffer.alloc(0)
  private log = ''
  private state: 'starting' | 'resuming' | 'running' | 'paused' = 'starting'
  private find: (name: string) => Buffer | undefined = () => undefined
  private readonly stackPointer: number
  private readonly frameEnd: number
  /** TeX with its format, before any preamble. */
  readonly start: Snapshot

  /** `format` is the dump of the memory that comes with the module. */
  constructor(module: Buffer, format: MemoryImage) {
    const memory = new WebAssembly.Memory({initial: format.length, maximum: format.length})
    this.memory = Buffer.from(memory.buffer)
    this.stackAddress = this.memory.length - STACK_BYTES
    const instantiate = (bytes: Buffer): Exports => {
      const imports = {env: {memory}, library: this.routines()}
      return new WebAssembly.Instance(new WebAssembly.Module(bytes as Uint8Array<ArrayBuffer>), imports)
        .exports as unknown as Exports
    }
    restoreMemory(this.memory, format)
    this.tex = instantiate(module)
    this.input = Buffer.from(`\\csname tex_everyjob:D\\endcsname{}${PAUSE}`)
    this.tex.main()
    this.tex.asyncify_stop_unwind()
    this.stackPointer = this.tex.getStackPointer()
    this.frameEnd = this.memory.readUInt32LE(this.stackAddress)
    this.start = {memory: saveMemory(this.memory, format), channels: this.channels}
    this.tex = instantiate(straighten(module))
  }

  /** Goes on from `start` with `input`. `find` gives the other files that TeX asks for. */
  run(start: Snapshot, input: string, find: (name: string) => Buffer | undefined): Run {
    restoreMemory(this.memory, start.memory)
    this.channels = start.channels.map((channel) => channel.copy())
    this.input = Buffer.from(input)
    this.find = find
    this.log = ''
    this.state = 'resuming'
    this.memory.writeUInt32LE(this.frameEnd, this.stackAddress)
    this.tex.setStackPointer(this.stackPointer)
    this.tex.asyncify_start_rewind(this.stackAddress)
    try {
      this.tex.main()
    } catch (error) {
      if (error !== STOP) this.log += `\n! TeX stopped: ${(error as Error).message}.\n`
    }
    return this.result(start)
  }

  private result(start: Snapshot): Run {
    const {log, channels} = this
    if (this.state !== 'paused') return {log, dvi: channels.findLast(({name}) => name.endsWith('.dvi'))?.content}
    return {log, snapshot: {memory: saveMemory(this.memory, start.memory), channels}}
  }

  private fileName(length: number, address: number): string {
    const name = this.memory.toString('utf8', address, address + length).replace(/[\0 ]+$/, '')
    return (/^\{(.*)\}/.exec(name)?.[1] ?? name).replaceAll('"', '').replace(/^\*|^TeXfonts:/, '')
  }

  private contentOf(name: string): Buffer | undefined {
    if (name === TERMINAL) return Buffer.from(`${FIRST_FILE}\n`)
    if (name === FIRST_FILE) return this.input
    if (name.startsWith('TeXinputs:')) return undefined
    return this.channels.findLast((channel) => channel.name === name)?.content ?? this.find(name)
  }

  private openToRead(name: string): number {
    if (name === PAUSE_FILE) return this.pause()
    if (this.state === 'resuming') {
      this.tex.asyncify_stop_rewind()
      this.state = 'running'
    }
    const content = name === NEXT_FILE ? this.input : this.contentOf(name)
    // Only files that were written have their names, by which they can be read back.
    return this.channels.push(new Channel(name === TERMINAL ? '\0' : '', content, !content)) - 1
  }

  private pause(): number {
    if (this.state !== 'starting') {
      this.state = 'paused'
      throw STOP
    }
    this.memory.writeUInt32LE(this.stackAddress + 8, this.stackAddress)
    this.memory.writeUInt32LE(this.memory.length, this.stackAddress + 4)
    this.tex.asyncify_start_unwind(this.stackAddress)
    return -1
  }

  private print(descriptor: number, text: string): void {
    const channel = this.channels[descriptor]
    if (!channel || channel.name === TERMINAL)
      this.log = (this.log.length > MAX_LOG ? this.log.slice(-MAX_LOG / 2) : this.log) + text
    else if (!channel.name.endsWith('.log')) for (const sign of text) channel.write(sign.charCodeAt(0))
  }

  /** As TeX's own `input_ln`: the line goes into the buffer from `first`, and `last` marks its end. */
  private readLine(descriptor: number, buffer: number, first: number, last: number, size: number): boolean {
    const channel = this.channels[descriptor]
    const start = this.memory.readUInt32LE(first)
    const line = channel.readLine()
    // TeX has met an error and asks the terminal what to do.
    if (!line && channel.name === '\0') throw STOP
    if (line && start + line.length >= size) throw new RangeError('a line is too long')
    line?.copy(this.memory, buffer + start)
    this.memory.writeUInt32LE(start + (line?.length ?? 0), last)
    return line !== undefined
  }

  private routines(): Record<string, (...values: number[]) => unknown> {
    const {memory} = this
    return {
      printInteger: (file, value) => this.print(file, `${value}`),
      printChar: (file, code) => this.print(file, String.fromCharCode(code)),
      printString: (file, at) => this.print(file, memory.toString('latin1', at + 1, at + 1 + memory[at])),
      printNewline: (file) => this.print(file, '\n'),
      reset: (length, at) => this.openToRead(this.fileName(length, at)),
      rewrite: (length, at) => this.channels.push(new Channel(this.fileName(length, at))) - 1,
      getfilesize: (length, at) => this.contentOf(this.fileName(length, at))?.length ?? 0,
      inputln: (file, _bypass, buffer, first, last, _max, size) => this.readLine(file, buffer, first, last, size),
      get: (file, at, length) => {
        for (let index = 0; index < length; index++) memory[at + index] = this.channels[file].readByte()
      },
      put: (file, at, length) => {
        for (let index = 0; index < length; index++) this.channels[file].write(memory[at + index])
      },
      eof: (file) => this.channels[file].atEnd || this.channels[file].missing,
      eoln: (file) => this.channels[file].atLineEnd,
      erstat: (file) => this.channels[file].missing,
      close: () => {},
      tex_final_end: () => {},
      // A fixed clock, so that `rnd` draws the same picture in every build.
      getCurrentMinutes: () => 720,
      getCurrentDay: () => 1,
      getCurrentMonth: () => 1,
      getCurrentYear: () => 2025,
    }
  }
}
