import {type Decoded, FileError} from '../../tex/files.js'
import {DECODER_LABELS, UPPER_HALVES, WINDOWS_1252} from './encodings.js'

/** The text of a source file, however it was saved. `encoding` is the one that the including file declared. */
export function decodeSource(value: string | Uint8Array, name: string, encoding?: string): Decoded {
  const unicode = typeof value === 'string' ? value.replace(/^\ufeff/, '') : decodeUnicode(value)
  const rough = unicode ?? decodeWith(WINDOWS_1252, value as Uint8Array)
  refuseBinary(rough, name)
  const declared = declaredEncoding(rough)
  const decoded =
    unicode === undefined ? decodeLegacy(value as Uint8Array, rough, name, declared ?? encoding) : {text: unicode}
  return declared === undefined ? decoded : {...decoded, declared}
}

function decodeUnicode(bytes: Uint8Array): string | undefined {
  const label = utf16Label(bytes)
  try {
    return new TextDecoder(label ?? 'utf-8', {fatal: label === undefined}).decode(bytes)
  } catch {
    return undefined
  }
}

/** Without a byte-order mark, UTF-16 shows in the zero byte beside each ASCII character. */
function utf16Label(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le'
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be'
  const length = Math.min(bytes.length, 1024)
  const zeros = [0, 0]
  for (let index = 0; index < length; index++) if (bytes[index] === 0) zeros[index % 2]++
  const [even, odd] = zeros
  if (bytes.length % 2 === 1 || Math.max(even, odd) <= length / 8) return undefined
  return odd > even * 4 ? 'utf-16le' : even > odd * 4 ? 'utf-16be' : undefined
}

function decodeLegacy(bytes: Uint8Array, asWindows1252: string, name: string, encoding = ''): Decoded {
  const upperHalf = UPPER_HALVES.get(encoding)
  if (upperHalf) return {text: decodeWith(upperHalf, bytes)}
  const label = DECODER_LABELS.get(encoding)
  if (label) return {text: new TextDecoder(label).decode(bytes)}
  const advice = 'save it as UTF-8, or declare its encoding with inputenc'
  const mended = mendUtf8(asWindows1252)
  return mended === undefined
    ? {text: asWindows1252, warning: `${name} is not UTF-8, so it is read as Windows-1252; ${advice}`}
    : {text: mended, warning: `Some bytes of ${name} are not UTF-8, so they are read as Windows-1252; ${advice}`}
}

function decodeWith(upperHalf: string, bytes: Uint8Array): string {
  const units = Uint16Array.from(bytes, (byte) => (byte < 128 ? byte : upperHalf.charCodeAt(byte - 128)))
  return new TextDecoder('utf-16le').decode(units)
}

/** Reads as UTF-8 the runs that are, if most are: a UTF-8 file with a pasted quote from elsewhere. */
function mendUtf8(asWindows1252: string): string | undefined {
  let balance = 0
  const lenient = new TextDecoder()
  const mended = asWindows1252.replace(/\P{ASCII}+/gu, (run) => {
    const text = lenient.decode(Uint8Array.from(run, (character) => 128 + WINDOWS_1252.indexOf(character)))
    const valid = !text.includes('\ufffd')
    balance += valid ? 1 : -1
    return valid ? text : run
  })
  return balance >= 0 ? mended : undefined
}

function declaredEncoding(text: string): string | undefined {
  // From each mention backwards, so that a long text without one costs a single search.
  for (let at = text.indexOf('inputenc'); at !== -1; at = text.indexOf('inputenc', at + 1)) {
    const near = text.slice(Math.max(at - 200, 0), at + 40).replace(/(?<!\\)%.*/g, '')
    const match =
      /\\(?:usepackage|RequirePackage)\s*\[([^\]]*)\]\s*\{[^{}]*\binputenc\b|\\inputencoding\s*\{([^{}]*)\}/.exec(near)
    const name = (match?.[1] ?? match?.[2])?.split(',').at(-1)?.trim()
    if (name) return name
  }
  return undefined
}

const SIGNATURES: ReadonlyArray<[RegExp, string]> = [
  [/^%PDF-\d/, 'a PDF'],
  [/^.PNG\r\n/, 'a PNG image'],
  [/^.{6}(?:JFIF|Exif)\0/s, 'a JPEG image'],
  [/^PK[^ -\uffff]{2}.\0/s, 'a ZIP archive, such as a Word file'],
]

function refuseBinary(text: string, name: string): void {
  const start = text.slice(0, 4096)
  // A stray control character does not make a file binary.
  const controls = start.match(/[^\t-\r -\uffff]/g)?.length ?? 0
  const isBinary = controls >= 4 && controls > start.length / 25
  const kind = SIGNATURES.find(([signature]) => signature.test(start))?.[1] ?? (isBinary ? 'a binary file' : undefined)
  if (kind) throw new FileError(`${name} is ${kind}, not LaTeX source`, 'binary-file')
}
