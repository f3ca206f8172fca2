// A program that was written against a release still passes strict TypeScript, and runs.
import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {expect, test} from 'vitest'
import {project} from './project.js'
import {PROJECT, sh} from './shell.js'

const FOLDER = join(PROJECT, 'fixtures/released')

test.each(readdirSync(FOLDER).filter((name) => /^[\da-f]{7}$/.test(name)))('a program for release %s', (release) => {
  const compilerOptions = {strict: true, skipLibCheck: true, target: 'es2023', module: 'nodenext', types: ['node']}
  const folder = project({
    'program.mts': readFileSync(join(FOLDER, release, 'program.ts'), 'utf8'),
    'tsconfig.json': JSON.stringify({compilerOptions, files: ['program.mts']}),
  })
  expect(sh('tsc --pretty false; node program.mjs && echo ran', folder.path()).trim()).toBe('ran')
})
