// Each table of docs/api.md that is headed "Option of `Type`" or "Field of `Type`" is checked against that type.
import {expect, test} from 'vitest'
import {codeIn, ENTRIES, exportsOf, read, select, textOf, treeOf} from '../docs/pages.js'
import {project} from './project.js'
import {sh} from './shell.js'

const PAGE = 'docs/api.md'
const modules = ENTRIES.filter(({source}) => source).map(({name, source}) => ({name, names: exportsOf(source)}))

const tables = select(treeOf(PAGE), 'table')
  .filter(({children: [head]}) => /^(?:Option|Field) of /.test(textOf(head)))
  .map(({children: [head, ...rows]}) => ({
    type: codeIn(head)[0],
    members: rows.flatMap(({children: [names, type]}) => codeIn(names).map((name) => [name, textOf(type)])),
  }))

/** Lines of TypeScript that fail if the table lacks a member, has one too many, or gives a wrong type. */
function checksOf({type, members}) {
  const base = new RegExp(`\`${type}\` also has every \\w+\\s+of \`(\\w+)\``).exec(read(PAGE))?.[1]
  const listed = [...members.map(([name]) => `'${name}'`), ...(base ? [`keyof ${base}`] : [])].join(' | ')
  return [
    `same<keyof ${type}, ${listed}>(true)`,
    ...members.map(([name, given]) => `same<NonNullable<${type}['${name}']>, NonNullable<${given}>>(true)`),
  ]
}

test('every type of options has a table', () => {
  const options = modules.flatMap(({names}) => names).filter((name) => name.endsWith('Options'))
  expect(options).toContain('LatexParseOptions')
  expect(tables.map(({type}) => type)).toEqual(expect.arrayContaining(options))
})

test('each table has all the members of its type, with their types', () => {
  // One that must fail shows that the check runs.
  const wrong = "same<keyof SplitOptions, 'by'>(true)"
  const lines = [
    ...modules.map(({name, names}) => `import type {${names.filter((one) => /^[A-Z]/.test(one))}} from '${name}'`),
    "import type {ElementContent} from 'hast'",
    "import type {PluggableList} from 'unified'",
    "import type {VFile} from 'vfile'",
    'declare function same<A, B>(answer: [A, B] extends [B, A] ? true : false): void',
    ...tables.flatMap(checksOf),
    wrong,
  ]
  const folder = project({'api.ts': lines.join('\n')})
  const flags = '--noEmit --strict --skipLibCheck --module nodenext --target es2023 --pretty false'
  const faults = sh(`tsc ${flags} api.ts || true`, folder.path()).trim().split('\n')
  expect(faults.map((fault) => lines[/^api\.ts\((\d+)/.exec(fault)?.[1] - 1] ?? fault)).toEqual([wrong])
})
