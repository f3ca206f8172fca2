// The search box and its results. The library and the book's text are loaded when the box is first used.

const EXCERPT_LENGTH = 170
const REMEMBERED = 'latex-search'
const assets = /** @type {HTMLScriptElement} */ (document.currentScript).src
const box = /** @type {HTMLElement} */ (document.querySelector('.top-bar .search'))
const input = /** @type {HTMLInputElement} */ (box.querySelector('input'))
const panel = /** @type {HTMLElement} */ (box.querySelector('.search-results'))
const [status, list] = /** @type {HTMLElement[]} */ ([...panel.children])

/** Lower case with no accents, and as long as before, so that a place in it is a place in the text.
 * @param {string} text */
function fold(text) {
  return text
    .replace(/[^\0-\x7f]/gu, (sign) => {
      const plain = sign
        .normalize('NFD')
        .replace(/[\u0300-\u036f]/g, '')
        .toLowerCase()
      return plain.length === sign.length ? plain : sign
    })
    .replace(/[A-Z]+/g, (letters) => letters.toLowerCase())
}

/** @param {string} name */
function load(name) {
  return new Promise((onload, onerror) => {
    document.head.append(Object.assign(document.createElement('script'), {src: new URL(name, assets), onload, onerror}))
  })
}

/** @type {Promise<(query: string) => SearchHit[]> | undefined} */
let searching
function searcher() {
  searching ??= Promise.all(['search.js', 'search-text.js'].map(load)).then(() => window.latexSearch.index(fold))
  // A later use tries again.
  searching.catch(() => {
    searching = undefined
  })
  return searching
}

/** @param {string} tag @param {string} text @param {RegExp} pattern */
function marked(tag, text, pattern) {
  const element = document.createElement(tag)
  let end = 0
  for (const {index, 0: word} of fold(text).matchAll(pattern)) {
    const mark = document.createElement('mark')
    mark.append(text.slice(index, index + word.length))
    element.append(text.slice(end, index), mark)
    end = index + word.length
  }
  element.append(text.slice(end))
  return element
}

/** @param {SearchHit} hit */
function excerptOf({text, pattern}) {
  const found = Math.max(fold(text).search(pattern), 0)
  const from = Math.max(found - EXCERPT_LENGTH / 3, 0)
  const to = from + EXCERPT_LENGTH
  const before = from > 0 ? `…${text.slice(from, found).replace(/^\S* /, '')}` : text.slice(0, found)
  return before + (to < text.length ? `${text.slice(found, to).replace(/ \S*$/, '')}…` : text.slice(found))
}

/** @param {SearchHit} hit */
function itemOf(hit) {
  const link = Object.assign(document.createElement('a'), {href: hit.url})
  const page = document.createElement('small')
  page.append(hit.page)
  link.append(page, ' ', marked('strong', hit.title, hit.pattern), ' ', marked('span', excerptOf(hit), hit.pattern))
  link.addEventListener('click', () => {
    panel.hidden = true
    if (link.pathname === location.pathname) setTimeout(showMatches, 0, hit.pattern)
    else sessionStorage.setItem(REMEMBERED, hit.pattern.source)
  })
  const item = document.createElement('li')
  item.append(link)
  return item
}

async function update() {
  const query = input.value.trim()
  panel.hidden = !query
  if (!query) return
  if (list.children.length === 0) status.textContent = '…'
  const search = await searcher()
  if (query !== input.value.trim()) return
  const hits = search(query)
  list.replaceChildren(...hits.map(itemOf))
  status.textContent = hits.length > 0 ? '' : (status.dataset.nothing ?? '')
  panel.scrollTop = 0
}

/** Marks the words on the page that a result led to, and shows the first one after the address's target.
 * @param {RegExp} pattern */
function showMatches(pattern) {
  const main = /** @type {HTMLElement} */ (document.querySelector('main'))
  const texts = document.createTreeWalker(main, NodeFilter.SHOW_TEXT)
  const ranges = []
  for (let node = texts.nextNode(); node; node = texts.nextNode()) {
    for (const {index, 0: word} of fold(node.nodeValue ?? '').matchAll(pattern)) {
      const range = new Range()
      range.setStart(node, index)
      range.setEnd(node, index + word.length)
      ranges.push(range)
    }
  }
  CSS.highlights?.set('latex-search', new Highlight(...ranges))
  const target = document.querySelector(':target') ?? main
  const first = ranges.find(
    ({startContainer}) => target.compareDocumentPosition(startContainer) & Node.DOCUMENT_POSITION_FOLLOWING,
  )
  const top = first?.getBoundingClientRect().top ?? 0
  if (top > 0.8 * innerHeight) scrollBy(0, top - innerHeight / 3)
}

box.hidden = false
input.addEventListener('focus', () => {
  searcher()
  update()
})
input.addEventListener('input', update)
box.addEventListener('keydown', async (event) => {
  const stops = [input, ...list.querySelectorAll('a')]
  const step = {ArrowDown: 1, ArrowUp: -1}[event.key]
  if (step) {
    event.preventDefault()
    stops[stops.indexOf(/** @type {HTMLInputElement} */ (event.target)) + step]?.focus()
  } else if (event.key === 'Escape') {
    input.focus()
    panel.hidden = true
    CSS.highlights?.delete('latex-search')
  } else if (event.key === 'Enter' && event.target === input && input.value.trim() && !event.isComposing) {
    await update()
    list.querySelector('a')?.focus()
  }
})
for (const type of ['click', 'focusin']) {
  document.addEventListener(type, ({target}) => {
    if (!box.contains(/** @type {Node} */ (target))) panel.hidden = true
  })
}
document.addEventListener('keydown', (event) => {
  const isTyping = /** @type {Element} */ (event.target).closest('input, textarea, select, [contenteditable]')
  if (event.key !== '/' || event.ctrlKey || event.metaKey || isTyping) return
  event.preventDefault()
  input.focus()
})
addEventListener('load', () => {
  const source = window === top && sessionStorage.getItem(REMEMBERED)
  if (!source) return
  sessionStorage.removeItem(REMEMBERED)
  document.fonts.ready.then(() => showMatches(new RegExp(source, 'gu')))
})
