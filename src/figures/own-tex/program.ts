// Runs the user's TeX in a folder of its own, with as little reach as TeX allows.
import {spawn} from 'node:child_process'
import {readFile} from 'node:fs/promises'
import {isAbsolute, join, normalize, relative} from 'node:path'
import {TimeUp, Unavailable} from '../outcome.js'

export const JOB = 'unified-xparse'

const FLAGS = ['-no-shell-escape', '-interaction=nonstopmode', '-recorder']
const SETTINGS = {openin_any: 'p', openout_any: 'p', shell_escape: 'f', MKTEXTEX: '0'}
/** TeX can read the environment, so it gets only what it needs to find its files. */
const KEPT_VARIABLES =
  /^(?:PATH|HOME|LANG|LC_\w+|TE?MP(?:DIR)?|TEX\w+|OSFONTDIR|FONTCONFIG_\w+|SYSTEMROOT|USERPROFILE|(?:LOCAL)?APPDATA|PROGRAMDATA)$/i
const MAX_LOG = 1_000_000

/** Gives what TeX printed. */
export function runTex(program: string, folder: string, time: number): Promise<string> {
  const kept = Object.entries(process.env).filter(([name]) => KEPT_VARIABLES.test(name) && !/^TEXMF_?OUTPUT/.test(name))
  const env = {...Object.fromEntries(kept), ...SETTINGS}
  return new Promise((resolve, reject) => {
    const child = spawn(program, [...FLAGS, `${JOB}.tex`], {cwd: folder, env, stdio: ['ignore', 'pipe', 'ignore']})
    let log = ''
    let isLate = false
    const timer = setTimeout(
      () => {
        isLate = true
        child.kill('SIGKILL')
        child.stdout.destroy()
      },
      Math.min(time, 2 ** 31 - 1),
    )
    child.stdout.on('data', (chunk: Buffer) => {
      if (log.length < MAX_LOG) log += chunk.toString('latin1')
    })
    child.on('error', ({message, code}: NodeJS.ErrnoException) => {
      clearTimeout(timer)
      reject(
        new Unavailable(code === 'ENOENT' ? `${program} is not on the PATH` : `${program} cannot be run: ${message}`),
      )
    })
    child.on('close', () => {
      clearTimeout(timer)
      if (isLate) reject(new TimeUp())
      else resolve(log)
    })
  })
}

const INSTALLATION = /[/\\]\.?(?:texmf[\w-]*|texlive[\w-]*|miktex[^/\\]*|tinytex|fonts)[/\\]/i

/** Whether TeX's record shows a file that is neither in the folder nor part of an installation. Lua, for one, ignores `openin_any`. */
export async function hasStrayed(folder: string): Promise<boolean> {
  const record = await readFile(join(folder, `${JOB}.fls`), 'utf8').catch(() => '')
  return [...record.matchAll(/^(?:IN|OUT)PUT (.*?)\r?$/gm)].some(([, name]) => {
    const path = isAbsolute(name) ? normalize(name) : join(folder, name)
    return relative(folder, path).startsWith('..') && !INSTALLATION.test(path)
  })
}
