// `--serve`: shows the output to this machine alone, and tells open pages when it has changed.
import {randomUUID} from 'node:crypto'
import {once} from 'node:events'
import {mkdtempSync, readFileSync, realpathSync, rmSync} from 'node:fs'
import {createServer, type IncomingMessage, type Server, type ServerResponse} from 'node:http'
import type {AddressInfo} from 'node:net'
import {tmpdir} from 'node:os'
import {extname, join, relative} from 'node:path'
import {isInside} from '../sites/folder.js'
import {mediaType} from '../sites/image-types.js'
import {decodeUrl} from '../sites/images.js'
import {escapeHtml, htmlDocument} from '../sites/page/shell.js'
import {browserScript, stylesheet} from '../sites/stylesheet.js'
import {UsageError} from './options.js'
import {explain} from './output.js'
import type {Build} from './watch.js'

const LOOPBACK = '127.0.0.1'
const USUAL_PORT = 8000
/** Hidden files are never served, so no file has these addresses. */
const EVENTS = '/.events'
const RELOADER = '/.reload.js'
const TYPES = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.css', 'text/css; charset=utf-8'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.txt', 'text/plain; charset=utf-8'],
  ['.woff2', 'font/woff2'],
])

/** A folder for `--serve` without `-o`, and the function that removes it. */
export function scratchFolder(): [path: string, remove: () => void] {
  const path = mkdtempSync(join(tmpdir(), 'unified-xparse-'))
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const
  function remove(signal?: NodeJS.Signals): void {
    for (const name of signals) process.off(name, remove)
    rmSync(path, {recursive: true, force: true})
    if (signal) process.kill(process.pid, signal)
  }
  for (const name of signals) process.on(name, remove)
  return [path, remove]
}

export class Preview {
  private readonly server: Server = createServer((request, response) => this.answer(request, response))
  private readonly listeners = new Set<ServerResponse>()
  private state = {build: randomUUID(), errors: ''}

  constructor(private readonly build: Build) {}

  /** Returns the address. */
  async listen(port: number | undefined): Promise<string> {
    const listenOn = (number: number): Promise<unknown> => once(this.server.listen(number, LOOPBACK), 'listening')
    try {
      await (port === undefined ? listenOn(USUAL_PORT).catch(() => listenOn(0)) : listenOn(port))
    } catch (error) {
      throw new UsageError(`cannot serve on port ${port}: ${explain(error)}`)
    }
    return `http://${LOOPBACK}:${(this.server.address() as AddressInfo).port}/`
  }

  /** Call it after each build. */
  announce(errors: string): void {
    this.state = {build: randomUUID(), errors}
    for (const listener of this.listeners) this.tell(listener)
  }

  close(): void {
    this.server.close()
    this.server.closeAllConnections()
  }

  private tell(listener: ServerResponse): void {
    listener.write(`retry: 1000\ndata: ${JSON.stringify(this.state)}\n\n`)
  }

  private answer(request: IncomingMessage, response: ServerResponse): void {
    const send = (status: number, name: string, body: string | Uint8Array): void => {
      const type = TYPES.get(extname(name)) ?? mediaType(name) ?? 'application/octet-stream'
      const script = `<script src="${RELOADER}" data-events="${EVENTS}" data-build="${this.state.build}"></script>\n`
      response.writeHead(status, {
        'content-type': type,
        'cache-control': 'no-cache',
        'x-content-type-options': 'nosniff',
      })
      response.end(name.endsWith('.html') ? String(body).replace(/(?=<\/body>\s*<\/html>\s*$)|$/, script) : body)
    }
    // A web page could give its own host name this machine's address, and then read the book.
    const isLocal = /^(?:127\.0\.0\.1|(?:[\w-]+\.)*localhost|\[::1\])(?::\d+)?$/i.test(request.headers.host ?? '')
    if (!isLocal) return send(403, 'refusal.txt', 'This server answers only to localhost.\n')
    if (request.method !== 'GET' && request.method !== 'HEAD') return send(405, 'refusal.txt', 'Files are only read.\n')
    const path = decodeUrl(request.url?.split('?')[0] ?? '/')
    if (path === RELOADER) return send(200, path, browserScript('reload'))
    if (path === EVENTS) {
      this.listeners.add(response.writeHead(200, {'content-type': 'text/event-stream', 'cache-control': 'no-store'}))
      response.on('close', () => this.listeners.delete(response))
      this.tell(response)
      return
    }
    const found = this.read(path)
    if (found) send(200, found.name, found.bytes)
    else send(path === '/' ? 200 : 404, 'list.html', this.listOfPages(path))
  }

  /** The output may stand among the sources, so only what a build wrote is served. */
  private read(address: string): {name: string; bytes: Uint8Array} | undefined {
    const {folder, files, page} = this.build.outputs()
    const name = address === '/' && page ? page : join(folder, address.endsWith('/') ? `${address}index.html` : address)
    try {
      if (!files.has(name) || !isInside(realpathSync(folder), realpathSync(name))) return undefined
      return {name: name === page ? 'page.html' : name, bytes: readFileSync(name)}
    } catch {
      // The reader is told that there is no such page.
      return undefined
    }
  }

  private listOfPages(asked: string): string {
    const {folder, files} = this.build.outputs()
    const items = [...files]
      .filter((path) => path.endsWith('.html'))
      .map((path) => {
        const steps = relative(folder, path).split(/[/\\]/)
        return `<li><a href="/${steps.map(encodeURIComponent).join('/')}">${escapeHtml(steps.join('/'))}</a></li>\n`
      })
    const title = asked === '/' ? 'Pages' : `There is no ${asked}`
    const content = `<h1>${escapeHtml(title)}</h1>\n<ul>\n${items.join('')}</ul>`
    return htmlDocument({title, head: `<style>${stylesheet('page')}</style>\n`, content})
  }
}
