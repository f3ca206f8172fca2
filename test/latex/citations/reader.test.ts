import fc from 'fast-check'
import {expect, test} from 'vitest'
import {readItems} from '../../../src/latex/citations/bibtex/reader.js'

const read = (text, dialect = 'bibtex') => [...readItems(text, dialect, () => {})]
const from = (signs, options) => fc.array(fc.constantFrom(...signs), options).map((all) => all.join(''))

const {balanced} = fc.letrec((tie) => ({
  balanced: fc
    .array(
      fc.oneof(
        {maxDepth: 3},
        from([...'a \\%@,=#()', '\n%', '\n@x']),
        tie('balanced').map((text) => `{${text}"}`),
      ),
      {maxLength: 3},
    )
    .map((parts) => parts.join('')),
}))
const gap = fc.constantFrom('', ' ', '\n\t', ' % a } comment\n')
const field = fc.tuple(from([...'ab-_:+2'], {minLength: 1}), balanced, fc.constantFrom('{}', '""'), gap)
const entry = fc.record({
  type: from([...'ab-_2'], {minLength: 1}),
  key: from([...'aB:/{"#%=é@'], {minLength: 1}),
  fields: fc.array(field, {maxLength: 4}),
  ends: fc.constantFrom('{}', '()'),
})

const written = ({type, key, fields, ends}) =>
  `@${type}${ends[0]}${key},${fields.map(([name, text, marks, gap]) => `${gap}${name} =${gap}${marks[0]}${text}${marks[1]}${gap}`).join()}${ends[1]}\n`

test.each(['bibtex', 'biber'])('%s: what is written is read back', (dialect) => {
  fc.assert(
    fc.property(fc.array(entry, {maxLength: 3}), (entries) => {
      expect(read(entries.map(written).join(''), dialect)).toMatchObject(
        entries.map(({type, key, fields}) => ({
          type,
          key,
          fields: fields.map(([name, text]) => [name, [text]]),
          mistake: undefined,
        })),
      )
    }),
    {numRuns: 300},
  )
})

test('no text makes it throw or read a place twice', () => {
  const noise = from([...'@{}()",=#%\\ \na1', '@a{', '@string{', '@comment{', '@preamble('], {maxLength: 40})
  fc.assert(
    fc.property(noise, fc.constantFrom('bibtex', 'biber'), (text, dialect) => {
      const starts = read(text, dialect).map(({start}) => start)
      expect(starts).toEqual([...new Set(starts)].toSorted((a, b) => a - b))
    }),
    {numRuns: 1000},
  )
})

test('a value that is never closed spoils one entry', () => {
  expect(read('@a{x, year = 1, title = {{Open,\n@b{y, title = {Shut}}')).toMatchObject([
    {key: 'x', fields: [['year', ['1']]], mistake: expect.stringContaining('title')},
    {key: 'y', mistake: undefined},
  ])
})
