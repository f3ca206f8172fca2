import {spawn, spawnSync} from 'node:child_process'
import {once} from 'node:events'
import {delimiter, join, resolve} from 'node:path'
import {onTestFinished} from 'vitest'

export const PROJECT = resolve(import.meta.dirname, '../..')

function environmentFor(cwd) {
  // Without the settings of the npm and vitest that run this test.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(?:npm_(?!config_[a-z]*(?:registry|cache|proxy))|VITEST|NODE_ENV$)/.test(name),
  )
  const PATH = join(cwd, 'node_modules/.bin') + delimiter + process.env.PATH
  return {...Object.fromEntries(inherited), PATH, ASTRO_TELEMETRY_DISABLED: '1', ASTRO_DISABLE_UPDATE_CHECK: 'true'}
}

/** Starts a program that runs until the test ends. The function that it returns gives all that it has printed. */
export function background(program, args, cwd) {
  const child = spawn(program, args, {cwd, env: {...environmentFor(cwd), NO_COLOR: '1'}})
  const ended = once(child, 'exit')
  onTestFinished(async () => void (child.kill('SIGKILL') && (await ended)))
  const printed = []
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => printed.push(text))
  return () => printed.join('')
}

/** Runs a shell command in a folder, with the folder's executables on the PATH. Returns its standard output. */
export function sh(command, cwd) {
  const env = environmentFor(cwd)
  const {status, stdout, stderr} = spawnSync('bash', ['-eo', 'pipefail', '-c', command], {
    cwd,
    env,
    encoding: 'utf8',
    maxBuffer: 1e8,
  })
  if (status !== 0) throw new Error(`${command}\nexited with ${status}:\n${stdout}${stderr}`)
  return stdout
}
