import {mkdirSync, readdirSync, readFileSync, symlinkSync} from 'node:fs'
import {join} from 'node:path'
import {folderWith} from '../cli/run.js'
import {PROJECT} from './shell.js'

/** A folder where the built package and its development dependencies look installed. */
export function project(files = {}) {
  const folder = folderWith({'package.json': '{"type": "module"}', ...files})
  mkdirSync(folder.path('node_modules/.bin'), {recursive: true})
  const link = (target, name) => symlinkSync(join(PROJECT, target), folder.path(`node_modules/${name}`))
  for (const name of readdirSync(join(PROJECT, 'node_modules')))
    if (!name.startsWith('.')) link(`node_modules/${name}`, name)
  link('.', 'unified-xparse')
  const {bin} = JSON.parse(readFileSync(join(PROJECT, 'package.json'), 'utf8'))
  for (const [name, target] of Object.entries(bin)) link(target, `.bin/${name}`)
  for (const name of ['astro', 'eleventy', 'tsc']) link(`node_modules/.bin/${name}`, `.bin/${name}`)
  return folder
}
