import {describe, expect, test, vi} from 'vitest'
import {folderWith} from '../cli/run.js'
import {tex} from '../helpers.js'
import {lines, page, site} from './helpers.js'

const WARNS = {path: 'post.md', value: lines('a', tex`\emph{\nosuch}`)}
const ERRS = {path: 'post.md', value: tex`\input{nosuch}`}

describe('messages', () => {
  test('are printed only on request', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    site().processSync({...WARNS})
    site({printMessages: true}).processSync('Nothing is wrong.')
    site({printMessages: true}).processSync({...WARNS})
    expect(warn.mock.calls).toEqual([
      [expect.stringMatching(/^post\.md:2:7: warning: .*nosuch.* \[unknown-command\]$/)],
    ])
    warn.mockRestore()
  })

  test('count the lines of front matter that the generator took off', () => {
    const folder = folderWith({'post.md': lines('---', 'a: b', '---', WARNS.value)})
    const printMessages = vi.fn()
    site({printMessages}).processSync({path: folder.path('post.md'), value: WARNS.value})
    expect(printMessages.mock.calls[0][0]).toContain('post.md:5:7:')
  })

  test('fail the file at the chosen severity', () => {
    expect(() => site({failOnError: true}).processSync({...ERRS})).toThrow(/post\.md:1:1: error: .*nosuch/)
    expect(() => site({failOnWarning: true}).processSync({...ERRS})).toThrow(/error/)
    expect(() => site({failOnWarning: true}).processSync({...WARNS})).toThrow(/unknown-command/)
    expect(site({failOnError: true}).processSync({...WARNS}).messages).toHaveLength(1)
  })
})

describe('preambleFile', () => {
  test('is read again when it or its input changes, or a missing input appears', () => {
    const folder = folderWith({'macros.tex': tex`\def\x{one}`})
    const processor = site({preambleFile: folder.path('macros.tex')})
    const convert = () => processor.processSync(tex`\x`)
    expect(String(convert())).toBe('<p>one</p>')
    folder.write('macros.tex', tex`\def\x{two}\input{more}`)
    expect([String(convert()), convert().messages.length]).toEqual(['<p>two</p>', 1])
    for (const word of ['six', 'ten']) {
      folder.write('more.tex', tex`\def\x{${word}}`)
      expect(String(convert())).toBe(`<p>${word}</p>`)
    }
    expect(convert().data.latex.files.toSorted()).toEqual([folder.path('macros.tex'), folder.path('more.tex')])
  })

  test('comes through readFile', () => {
    const readFile = (path) => ({'macros.tex': tex`\def\x{one}`})[path]
    expect(page(tex`\x`, {preambleFile: 'macros.tex', readFile})).toBe('<p>one</p>')
  })

  test.each([
    [{preambleFile: 'nosuch.tex'}, /preambleFile nosuch\.tex cannot be read/],
    [{preambleFile: 'a.tex', preamble: ''}, /preamble or preambleFile, not both/],
  ])('%o throws', (options, message) => {
    expect(() => site(options).processSync('a')).toThrow(message)
  })
})
