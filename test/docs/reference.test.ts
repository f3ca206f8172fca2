// The lists in the docs are complete. integration/api.test.ts checks the options, which takes the type checker.
import {readdirSync} from 'node:fs'
import {join} from 'node:path'
import {expect, test} from 'vitest'
import {HELP} from '../../src/cli/options.js'
import {DEFAULT_LIMITS} from '../../src/tex/limits.js'
import {PROJECT} from '../integration/shell.js'
import {codeIn, ENTRIES, exportsOf, read, sectionOf, select, textOf, treeOf} from './pages.js'

const rowsOf = (section) => select(section, 'table').flatMap((table) => table.children.slice(1))
const missingFrom = (listed, names) => {
  expect(names).not.toEqual([])
  return names.filter((name) => !listed.includes(name))
}

test('api.md lists every entry', () => {
  const [table] = select(treeOf('docs/api.md'), 'table')
  const listed = rowsOf(table).map((row) => textOf(row.children[0]))
  expect(listed.sort()).toEqual(ENTRIES.map(({name}) => name).sort())
})

test.each(ENTRIES.filter(({source}) => source))('api.md lists every export of $name', ({name, source}) => {
  const listed = codeIn(sectionOf('docs/api.md', name)).map((code) => code.replace(/\(.*/, ''))
  expect(missingFrom(listed, exportsOf(source))).toEqual([])
})

test('safety.md gives every limit with its default, and api.md names it', () => {
  const rows = rowsOf(sectionOf('docs/safety.md', 'Limits')).map((row) => row.children.map(textOf))
  expect(Object.fromEntries(rows.map(([name, value]) => [name, Number(value.replaceAll(',', ''))]))).toEqual(
    DEFAULT_LIMITS,
  )
  expect(missingFrom(codeIn(treeOf('docs/api.md')), Object.keys(DEFAULT_LIMITS))).toEqual([])
})

test('safety.md describes every rule id once, and no other', () => {
  const typed = /type RuleId =([^=]*)\n\n/.exec(read('src/tex/messages.ts'))[1].match(/(?<=')[a-z-]+(?=')/g)
  // Outside the parser a rule id is a plain string: a `ruleId`, or the last argument of a function that warns.
  const UNTYPED = /ruleId: '([a-z-]+)'|\bwarn\w*\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*?,\s+'([a-z-]+)',?\s*\)/g
  const untyped = readdirSync(join(PROJECT, 'src'), {recursive: true})
    .filter((name) => name.endsWith('.ts') && !/^(?:tex|xparse|expl3|latex|packages)\b/.test(name))
    .flatMap((name) => [...read(`src/${name}`).matchAll(UNTYPED)].map((match) => match[1] ?? match[2]))
  const listed = rowsOf(sectionOf('docs/safety.md', 'Messages')).map((row) => textOf(row.children[0]))
  expect(listed).toEqual([...new Set([...typed, ...untyped])].sort())
})

test('tree.md names every node type and field', () => {
  const declared = read('src/tree/nodes.ts').replace(/interface (?:Author|Metadata) \{.*?\n\}/gs, '')
  const names = [...declared.matchAll(/^ {2}(?:type: '(\w+)'|(\w+)\??:)/gm)].map((match) => match[1] ?? match[2])
  expect(missingFrom(codeIn(treeOf('docs/tree.md')).join(' ').match(/\w+/g), names)).toEqual([])
})

test('cli.md lists every flag once', () => {
  const flagsIn = (text) => text.match(/--[a-z-]+/g).sort()
  const listed = rowsOf(sectionOf('docs/cli.md', 'All options')).map((row) => textOf(row.children[0]))
  expect(flagsIn(listed.join(' '))).toEqual(flagsIn(HELP.match(/^ +(?:-\w, )?--\S+/gm).join(' ')))
})

test.each(['README.md', 'docs/start.md'])('%s installs the versions that the package asks for', (page) => {
  const {name, version, peerDependencies} = JSON.parse(read('package.json'))
  const pinned = [...read(page).matchAll(/ (@\S+)@(\S+)/g)]
  expect(pinned).toHaveLength(2)
  for (const [, peer, wanted] of pinned) expect(wanted).toBe(peerDependencies[peer])
  expect(read(page)).toContain(`/${name}-${version}.tgz`)
})
