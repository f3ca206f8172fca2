// The levels of support: the index in the docs is made from them, and "works" needs a case recorded from LaTeX.
import {readdirSync} from 'node:fs'
import {expect, test} from 'vitest'
import {catalogue} from '../../src/packages/index.js'
import {readCases} from '../helpers.js'

const LEVELS = {
  works: ['Works', 'What ordinary documents use is there, and a case that was recorded from LaTeX loads it.'],
  partial: ['In part', 'The common commands are there. A command or an option that is missing gives a warning.'],
  paper: ['Paper only', 'It shapes paper or chooses fonts, so its commands take their arguments and do nothing.'],
}

/** A name with a space is what an unknown class is read as, and no class that a document can ask for. */
const namesAt = (table, level) =>
  [...table]
    .filter(([name, {support}]) => support === level && !name.includes(' '))
    .map(([name]) => name)
    .sort((a, b) => a.localeCompare(b, 'en'))

function indexPage() {
  const {classes, packages} = catalogue
  const rows = Object.entries(LEVELS).map(
    ([level, [title, meaning]]) =>
      `| ${title} | ${namesAt(classes, level).length} | ${namesAt(packages, level).length} | ${meaning} |`,
  )
  const sections = Object.entries(LEVELS).flatMap(([level, [title]]) => [
    `## ${title}`,
    ...Object.entries({Classes: classes, Packages: packages})
      .filter(([, table]) => namesAt(table, level).length > 0)
      .map(([kind, table]) => `**${kind}:** ${namesAt(table, level).join(', ')}`.replace(/(.{90,118}) /g, '$1\n')),
  ])
  return `${[
    '# Index of classes and packages',
    '`npm run package-index` writes this page from the source. [Classes and packages](../packages.md) leads to the details.',
    ['| Level | Classes | Packages | Meaning |', '|---|---|---|---|', ...rows].join('\n'),
    ...sections,
  ].join('\n\n')}\n`
}

test('the index in the docs is up to date; `npm run package-index` writes it', async () => {
  await expect(indexPage()).toMatchFileSnapshot('../../docs/packages/index.md')
})

test('each class and package that claims to work is loaded by a recorded case', () => {
  const sources = ['conformance', 'recorded'].flatMap((folder) =>
    readdirSync(new URL(`../../fixtures/${folder}`, import.meta.url))
      .filter((name) => name.endsWith('.jsonl'))
      .flatMap((name) => readCases(`${folder}/${name}`).map(({tex}) => tex)),
  )
  const loads = [
    ...sources.join('\n').matchAll(/\\(?:usepackage|RequirePackage|documentclass)(?:\[[^\]]*\])?\{(.*?)\}/g),
  ]
  const loaded = new Set(loads.flatMap(([, names]) => names.split(/\s*,\s*/)))
  const claims = [catalogue.classes, catalogue.packages].flatMap((table) => namesAt(table, 'works'))
  expect(claims.filter((name) => !loaded.has(name))).toEqual([])
})
