// PostScript is a program, so only the user's own Ghostscript runs it, and only on request.
import {execFile} from 'node:child_process'
import {mkdtemp, rm, writeFile} from 'node:fs/promises'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {promisify} from 'node:util'
import {keyOf} from '../cache.js'
import {inTurn} from '../turns.js'
import {type ImageContext, timeLeft} from './context.js'

const PROGRAM = process.platform === 'win32' ? 'gswin64c' : 'gs'
const ARGUMENTS = `-q -dSAFER -dBATCH -dNOPAUSE -dEPSCrop -dAutoRotatePages=/None -dPDFSETTINGS=/prepress
  -sDEVICE=pdfwrite -sstdout=%stderr -sOutputFile=- -f figure.eps`
const TWIN = 'put a PDF, SVG or PNG file of the same name beside it'

/** PostScript starts with a comment, or with the header of a file that also has a preview. */
export const isPostScript = (bytes: Buffer): boolean =>
  /^(?:\s*%!|\xc5\xd0\xd3\xc6)/.test(bytes.toString('latin1', 0, 16))

export async function postScriptToPdf(bytes: Buffer, context: ImageContext): Promise<Buffer> {
  const key = keyOf('postscript 1', bytes)
  const known = context.cache.read<string>(key)
  if (known) return Buffer.from(known, 'base64')
  if (!context.ghostscript)
    throw new Error(`it is PostScript; ${TWIN}, or let Ghostscript convert it with --draw pdflatex`)
  const pdf = await inTurn(() => runGhostscript(bytes, timeLeft(context)))
  context.cache.write(key, pdf.toString('base64'))
  return pdf
}

async function runGhostscript(bytes: Buffer, timeout: number): Promise<Buffer> {
  const cwd = await mkdtemp(join(tmpdir(), 'unified-xparse-'))
  try {
    await writeFile(join(cwd, 'figure.eps'), bytes)
    // Even in its safe mode Ghostscript may use the temporary folder, so it gets one of its own.
    const env = {...process.env, GS_OPTIONS: '', TMPDIR: cwd, TEMP: cwd}
    const options = {cwd, env, timeout, killSignal: 'SIGKILL', maxBuffer: 1e8, encoding: 'buffer'} as const
    return (await promisify(execFile)(PROGRAM, ARGUMENTS.split(/\s+/), options)).stdout
  } catch (error) {
    const {code, killed, stderr = ''} = error as {code?: string; killed?: boolean; stderr?: Buffer}
    if (code === 'ENOENT') throw new Error(`it is PostScript; install Ghostscript, or ${TWIN}`)
    const said = killed ? 'it takes too long' : String(stderr).trim().split('\n')[0].slice(0, 200)
    throw new Error(`Ghostscript failed on it (${said})`)
  } finally {
    await rm(cwd, {recursive: true, force: true})
  }
}
