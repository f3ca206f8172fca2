// A fence in the README or docs is part of a recipe when words after its language say so:
//   file=NAME  is saved under that name;
//   run        is run, as `js`, `ts`, `tsx` or `sh`, and must succeed;
//   output     must be what the last run printed;
//   in=FOLDER  is only for the check of types: see sample-types.test.ts.
import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {transformSync} from 'esbuild'
import {expect} from 'vitest'
import {PROJECT, sh} from './shell.js'

/** The README and every page of the docs. */
export const PAGES = [
  'README.md',
  ...readdirSync(join(PROJECT, 'docs'), {recursive: true})
    .filter((name) => name.endsWith('.md') && !name.includes('node_modules'))
    .map((name) => `docs/${name}`),
]

export const recipesOf = (page) => fencesOf(page).filter(({marks}) => marks.length > 0)

export function fencesOf(page) {
  const text = readFileSync(join(PROJECT, page), 'utf8')
  return [...text.matchAll(/^( *)(`{3,})(\S*)(.*)\n([\s\S]*?)^\1\2$/gm)].map(
    ({1: indent, 3: language, 4: words, 5: code, index}) => ({
      language,
      code: code.replace(new RegExp(`^${indent}`, 'gm'), ''),
      marks: words.split(' ').filter(Boolean),
      line: text.slice(0, index).split('\n').length,
    }),
  )
}

export function runRecipes(steps, folder) {
  let printed = ''
  for (const {language, code, marks} of steps) {
    for (const mark of marks) {
      if (mark.startsWith('file=')) folder.write(mark.slice('file='.length), code)
      else if (mark === 'output') expect(printed.trim()).toBe(code.trim())
      else if (mark === 'run' && language === 'sh') printed = sh(code, folder.path())
      else if (mark === 'run' && language === 'js') {
        folder.write('recipe.mjs', code)
        printed = sh('node recipe.mjs', folder.path())
      } else if (mark === 'run' && /^tsx?$/.test(language)) {
        folder.write('recipe.mjs', transformSync(code, {loader: language, jsx: 'automatic'}).code)
        printed = sh('node recipe.mjs', folder.path())
      } else if (!mark.startsWith('in=')) throw new Error(`A ${language} fence cannot be marked "${mark}"`)
    }
  }
}
