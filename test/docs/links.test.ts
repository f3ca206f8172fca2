import {existsSync} from 'node:fs'
import {join, posix} from 'node:path'
import {describe, expect, test} from 'vitest'
import {PAGES} from '../integration/recipes.js'
import {PROJECT} from '../integration/shell.js'
import {select, textOf, treeOf} from './pages.js'

/** As GitHub makes them. */
const anchorsOf = (page) =>
  select(treeOf(page), 'heading').map((heading) =>
    textOf(heading)
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  )

function linksOf(page) {
  const local = select(treeOf(page), ['link', 'image', 'definition']).filter(({url}) => !/^[a-z]+:/.test(url))
  return local.map(({url}) => {
    const [path, anchor] = url.split('#')
    return {url, anchor, target: path ? posix.join(page, '..', path) : page}
  })
}

describe.each(PAGES)('%s', (page) => {
  test('has no dead link', () => {
    const isDead = ({target, anchor}) =>
      !existsSync(join(PROJECT, target)) || (anchor !== undefined && !anchorsOf(target).includes(anchor))
    const dead = linksOf(page).filter(isDead)
    expect(dead.map(({url}) => url)).toEqual([])
  })

  test('has no heading twice, which would give a link two targets', () => {
    const anchors = anchorsOf(page)
    expect(anchors.filter((anchor, index) => anchors.indexOf(anchor) < index)).toEqual([])
  })

  test('has whole tables', () => {
    const uneven = select(treeOf(page), 'table').flatMap(({children: [head, ...rows]}) =>
      rows.filter((row) => row.children.length !== head.children.length),
    )
    const loose = select(treeOf(page), 'paragraph').filter((paragraph) => /^\| /m.test(textOf(paragraph)))
    expect([...uneven, ...loose].map(textOf)).toEqual([])
  })
})

test('the README links to every page', () => {
  const linked = ['README.md', ...linksOf('README.md').map(({target}) => target)]
  expect(PAGES.filter((page) => !linked.includes(page))).toEqual([])
})
