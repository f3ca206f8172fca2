// The files that TeX has open. They live in memory: nothing that TeX writes reaches a disk.

const MAX_WRITTEN = 64_000_000

export class Channel {
  /** How far it is read in bytes, and in lines: opening a file reads a byte, which its first line must still have. */
  position = 0
  lineStart = 0
  atEnd = false
  atLineEnd = false

  /** `length` is how much of `bytes` is in use. A file that could not be opened is `missing`. */
  constructor(
    readonly name: string,
    private bytes: Buffer = Buffer.alloc(0),
    readonly missing = false,
    private length = bytes.length,
  ) {}

  get content(): Buffer {
    return this.bytes.subarray(0, this.length)
  }

  /** The copy has no room to spare, so writing to it never touches the bytes that the two share. */
  copy(): Channel {
    const {position, lineStart, atEnd, atLineEnd} = this
    return Object.assign(new Channel(this.name, this.content, this.missing), {position, lineStart, atEnd, atLineEnd})
  }

  write(byte: number): void {
    if (this.length === this.bytes.length) {
      if (this.length > MAX_WRITTEN) throw new RangeError('TeX wrote too much')
      this.bytes = Buffer.concat([this.bytes], 2 * this.length + 1024)
    }
    this.bytes[this.length++] = byte
  }

  readByte(): number {
    this.atEnd = this.position >= this.length
    const byte = this.atEnd ? 0 : this.bytes[this.position++]
    this.atLineEnd = this.atEnd || byte === 10 || byte === 13
    return byte
  }

  /** The next line, without its end and the spaces before that. */
  readLine(): Buffer | undefined {
    const start = this.lineStart
    this.atEnd = start >= this.length
    if (this.atEnd) return undefined
    const {content} = this
    const found = content.indexOf(10, start)
    let end = found < 0 ? this.length : found
    this.lineStart = end + 1
    while (end > start && (content[end - 1] === 32 || content[end - 1] === 13)) end--
    return content.subarray(start, end)
  }
}
