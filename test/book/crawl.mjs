// Follows every link of a built site from its front page. Usage: node test/book/crawl.mjs FOLDER…
import {existsSync, readdirSync, readFileSync, statSync} from 'node:fs'
import {dirname, join, relative, resolve} from 'node:path'
import {fromHtml} from 'hast-util-from-html'
import {visit} from 'unist-util-visit'

const isRemote = (url) => /^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(url)

function readPage(path, faults) {
  const [ids, urls] = [new Set(), []]
  visit(fromHtml(readFileSync(path, 'utf8')), 'element', ({tagName, properties: {id, href, src}}) => {
    if (id && ids.has(id)) faults.push(`${path}: the id ${id} is there twice`)
    if (id) ids.add(id)
    const url = href ?? src
    if (url === undefined) return
    if (!isRemote(url)) urls.push(url)
    else if (tagName !== 'a' && !url.startsWith('data:')) faults.push(`${path}: ${url} needs the network`)
  })
  return {ids, urls}
}

function readSheet(path) {
  const urls = [...readFileSync(path, 'utf8').matchAll(/url\(["']?([^"')]+)[^;}]*/g)].map(([, url]) => url)
  return {ids: new Set(), urls: urls.filter((url) => !isRemote(url) && !/^(?:#|%23)/.test(url))}
}

/** Dead links and images, repeated ids, and pages that nothing leads to. */
export function crawl(folder, start = 'index.html') {
  const faults = []
  const files = new Map()
  function open(path) {
    if (!files.has(path) && existsSync(path) && statSync(path).isFile()) {
      const read = path.endsWith('.html') ? readPage : path.endsWith('.css') ? readSheet : () => ({urls: []})
      files.set(path, read(path, faults))
    }
    return files.get(path)
  }
  if (!open(resolve(folder, start))) faults.push(`${folder} has no ${start}`)
  let links = 0
  for (const [path, {urls}] of files) {
    for (const url of urls) {
      links++
      const [name, id] = url.split('#').map(decodeURIComponent)
      const target = open(name ? join(dirname(path), name) : path)
      if (!target || (id && !target.ids?.has(id))) faults.push(`${relative(folder, path)}: ${url} is dead`)
    }
  }
  const pages = readdirSync(folder, {recursive: true}).filter((name) => name.endsWith('.html'))
  for (const name of pages) if (!files.has(resolve(folder, name))) faults.push(`${name} is not reached`)
  const largest = Math.max(...pages.map((name) => statSync(join(folder, name)).size))
  return {faults, pages: pages.length, links, largest}
}

if (process.argv[1] === import.meta.filename) {
  for (const folder of process.argv.slice(2)) {
    const {faults, pages, links, largest} = crawl(folder)
    console.log(
      `${folder}: ${pages} pages, the largest ${Math.round(largest / 1000)} kB; ${links} links; ${faults.length} faults`,
    )
    for (const fault of faults) console.log(`  ${fault}`)
    if (faults.length > 0) process.exitCode = 1
  }
}
