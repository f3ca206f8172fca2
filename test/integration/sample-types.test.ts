// Every JavaScript or TypeScript fence of the README and the docs must pass strict TypeScript, against the built package.
// A fence is a module of its own. One that is marked `in=FOLDER` is checked as a file in that folder of this project.
import {expect, test} from 'vitest'
import {project} from './project.js'
import {fencesOf, PAGES} from './recipes.js'
import {PROJECT, sh} from './shell.js'

const LANGUAGES = /^(?:m?[jt]sx?|javascript|typescript)$/

function samplesOf(page) {
  const folder = page.replace(/\W/g, '-')
  const samples = fencesOf(page).filter(({language}) => LANGUAGES.test(language))
  return samples.map(({language, code, marks, line}) => {
    const mark = (name) => marks.find((word) => word.startsWith(`${name}=`))?.slice(name.length + 1)
    // JavaScript is checked as TypeScript, unless it gives its types in comments, which count only in JavaScript.
    const extension = `.${/@(?:param|type) \{/.test(code) ? 'j' : 't'}s${language.endsWith('x') ? 'x' : ''}`
    const name = (mark('file') ?? `line-${line}`).replace(/\.(m?)[jt]sx?$|$/, (_, m = '') =>
      extension.replace('.', `.${m}`),
    )
    return [mark('in') ? `own/${mark('in')}/${folder}-line-${line}${extension}` : `${folder}/${name}`, code]
  })
}

function faultsOf(samples) {
  const compilerOptions = {
    ...{strict: true, noEmit: true, skipLibCheck: true, allowJs: true, checkJs: true},
    ...{target: 'es2023', module: 'nodenext', jsx: 'react-jsx', types: ['node', 'astro/client']},
    rootDirs: ['own', PROJECT],
  }
  const tsconfig = JSON.stringify({compilerOptions, files: Object.keys(samples)})
  return sh('tsc --pretty false || true', project({...samples, 'tsconfig.json': tsconfig}).path())
}

test('the samples of the docs pass strict TypeScript', () => {
  const samples = Object.fromEntries(PAGES.flatMap(samplesOf))
  expect(Object.keys(samples).length).toBeGreaterThan(10)
  // One that must fail shows that the check runs.
  const wrong = "import {latexLoader} from 'unified-xparse/astro'\nlatexLoader({base: 1})"
  const faults = faultsOf({...samples, 'wrong.ts': wrong, 'untyped.d.ts': "declare module 'pandoc-wasm'"})
  expect(faults.trim().split('\n')).toEqual([expect.stringMatching(/^wrong\.ts\(2,/)])
})
