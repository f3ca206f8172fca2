// Windows is stood in for: its paths by `process.platform`, and its short names by the answer of `realpath`.
import {expect, onTestFinished, test, vi} from 'vitest'
import {createFiles} from '../../src/plugins/files.js'
import {folderWith} from '../cli/run.js'

test('the case of a drive or a folder does not put a file outside the root', () => {
  const platform = Object.getOwnPropertyDescriptor(process, 'platform')
  Object.defineProperty(process, 'platform', {value: 'win32'})
  onTestFinished(() => void Object.defineProperty(process, 'platform', platform))
  const files = createFiles({path: 'c:\\proj\\doc\\a.tex', root: 'C:\\Proj', readFile: () => 'text', maxBytes: 9})
  expect(files.find(['..\\b.tex'])).toEqual({path: 'c:/proj/b.tex', name: '../b.tex'})
  expect(() => files.find(['c:\\project\\b.tex'])).toThrow('outside')
})

test('a short name does not lead into a hidden folder', () => {
  const {path} = folderWith({'GIT~1/config': 'secret', 'CHAPTE~1/a.tex': 'text'})
  const {realpathSync} = process.getBuiltinModule('node:fs')
  const spy = vi.spyOn(realpathSync, 'native')
  spy.mockImplementation((name) => name.replace('GIT~1', '.git').replace('CHAPTE~1', 'chapter one'))
  onTestFinished(() => spy.mockRestore())
  const files = createFiles({path: path('main.tex'), maxBytes: 9})
  expect([files.find(['GIT~1/config']), files.find(['CHAPTE~1/a.tex'])?.name]).toEqual([undefined, 'CHAPTE~1/a.tex'])
})
