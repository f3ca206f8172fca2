import {once} from 'node:events'
import {rmSync, symlinkSync} from 'node:fs'
import {get} from 'node:http'
import {expect, test} from 'vitest'
import {tex} from '../helpers.js'
import {keepRunning} from './book.js'
import {folderWith} from './run.js'

async function serve(...args) {
  const address = new URL(await keepRunning([...args, '--serve', '--port', '0']).address())
  // Unlike `fetch`, this sends the path as it is written.
  return async (path, headers = {}) => {
    const [response] = await once(get({host: address.hostname, port: address.port, path, headers}), 'response')
    return {address, status: response.statusCode, body: Buffer.concat(await response.toArray()).toString()}
  }
}

test('only what the build wrote is served, and only to this machine', async () => {
  const folder = folderWith({'in/a.tex': tex`\section{One}\section{Two}`, 'secret.txt': 'secret'})
  const ask = await serve(folder.path('in/a.tex'), '--split', 'section', '-o', folder.path('in'))
  const front = await ask('/')
  expect([front.address.hostname, front.status]).toEqual(['127.0.0.1', 200])
  expect(front.body).toContain('reload.js')
  expect(folder.read('in/index.html')).not.toContain('reload.js')
  expect((await ask('/assets/style.css')).status).toBe(200)
  rmSync(folder.path('in/two.html'))
  symlinkSync(folder.path('secret.txt'), folder.path('in/two.html'))
  for (const path of [
    '/a.tex',
    '/../secret.txt',
    '/%2e%2e%2fsecret.txt',
    '/two.html',
    '/.unified-xparse.json',
    '/%00',
    '/%',
  ]) {
    expect((await ask(path)).status, path).toBe(404)
  }
  expect((await ask('/', {host: 'example.org'})).status).toBe(403)
})

test('one page is served at the root, with no -o too, and a folder lists its pages', async () => {
  const folder = folderWith({'a.tex': 'Hello', 'b.tex': 'World'})
  expect((await (await serve(folder.path('a.tex')))('/')).body).toContain('<p>Hello</p>')
  const ask = await serve(folder.path())
  expect((await ask('/')).body).toContain('<a href="/b.html">')
  expect((await ask('/b.html')).body).toContain('<p>World</p>')
  expect(folder.list()).toEqual(['a.tex', 'b.tex'])
})
