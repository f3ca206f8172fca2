// Shows what a reference points at, beside the reference.

const DELAY = 250
const GAP = 6
const HEADINGS = 'h1, h2, h3, h4, h5, h6'
const isFile = location.protocol === 'file:'
const main = /** @type {HTMLElement} */ (document.querySelector('main'))
const preview = Object.assign(document.createElement('div'), {id: 'latex--preview', className: 'preview', hidden: true})
preview.setAttribute('role', 'tooltip')

/** The HTML of what an id stands for: its theorem, equation, figure, note or item, or the start of its section.
 * @param {Document} page @param {string} id */
function excerpt(page, id) {
  const target = page.getElementById(id)
  const whole = target?.closest('.equation, .theorem, .footnote, li, dt, p, figure, tr, h1, h2, h3, h4, h5, h6')
  if (!whole?.closest('main')) return ''
  if (whole.matches('li')) {
    const list = /** @type {HTMLOListElement} */ (whole.parentElement)
    const shell = /** @type {HTMLOListElement} */ (list.cloneNode())
    let number = (list.start ?? 1) - 1
    for (const item of /** @type {Iterable<HTMLLIElement>} */ (list.children)) {
      number = item.value || number + 1
      if (item === whole) break
    }
    shell.start = number
    shell.append(whole.cloneNode(true))
    return shell.outerHTML
  }
  if (whole.matches('tr')) return `<table>${whole.outerHTML}</table>`
  if (whole.matches('dt')) return `<dl>${whole.outerHTML}${whole.nextElementSibling?.outerHTML ?? ''}</dl>`
  if (!whole.matches(HEADINGS)) return ((whole.matches('p') && whole.closest('.theorem, .footnote')) || whole).outerHTML
  let next = whole.nextElementSibling
  while (next && !next.textContent) next = next.nextElementSibling
  while (next?.matches('div[class^="env-"]')) next = next.firstElementChild
  return `<p><strong>${whole.innerHTML}</strong></p>${next?.matches('p') ? next.outerHTML : ''}`
}

/** A page that is opened as a file may not read another, but it may frame it and ask its script.
 * @param {string} url @returns {Promise<(id: string) => Promise<string>>} */
async function openFramed(url) {
  const frame = Object.assign(document.createElement('iframe'), {src: url, name: 'latex-preview', hidden: true})
  await new Promise((onload) => document.body.append(Object.assign(frame, {onload})))
  return (id) =>
    new Promise((resolve) => {
      const {port1, port2} = new MessageChannel()
      port1.onmessage = ({data}) => resolve(data)
      frame.contentWindow?.postMessage({latexPreview: id}, '*', [port2])
    })
}

/** @param {string} url @returns {Promise<(id: string) => Promise<string>>} */
async function openFetched(url) {
  const page = new DOMParser().parseFromString(await (await fetch(url)).text(), 'text/html')
  return async (id) => excerpt(page, id)
}

/** @type {Map<string, ReturnType<typeof openFetched>>} */
const pages = new Map()

/** @param {HTMLAnchorElement} link */
async function contentFor(link) {
  const id = decodeURIComponent(link.hash.slice(1))
  if (link.pathname === location.pathname) return excerpt(document, id)
  const url = link.href.split('#')[0]
  const page = pages.get(url) ?? (isFile ? openFramed : openFetched)(url)
  pages.set(url, page)
  try {
    return await (await page)(id)
  } catch {
    // The link still works, and the next preview tries again.
    pages.delete(url)
    return ''
  }
}

/** @type {HTMLAnchorElement | undefined} */
let active
let timer = 0

/** @param {HTMLAnchorElement} link */
async function show(link) {
  const html = await contentFor(link)
  if (link !== active || !html) return
  preview.innerHTML = html
  for (const element of preview.querySelectorAll('[id]')) if (!element.closest('svg')) element.removeAttribute('id')
  for (const extra of preview.querySelectorAll('.permalink, .equation-rows')) extra.remove()
  for (const inner of preview.querySelectorAll('a'))
    inner.href = new URL(inner.getAttribute('href') ?? '', link.href).href
  preview.hidden = false
  link.setAttribute('aria-describedby', preview.id)
  place(link)
  for (const image of preview.querySelectorAll('img')) image.onload = () => place(link)
}

/** Under the link, or over it if there is more room there.
 * @param {HTMLAnchorElement} link */
function place(link) {
  const {left, top, bottom} = link.getBoundingClientRect()
  const {clientWidth, clientHeight} = document.documentElement
  const {style} = preview
  style.left = style.maxHeight = ''
  const [above, below] = [top - 4 * GAP, clientHeight - bottom - 2 * GAP]
  const isAbove = preview.offsetHeight > below && above > below
  style.maxHeight = `${isAbove ? above : below}px`
  const x = Math.min(
    left - 8 * GAP,
    Math.min(main.getBoundingClientRect().right + 4 * GAP, clientWidth - GAP) - preview.offsetWidth,
  )
  style.left = `${scrollX + Math.max(x, GAP)}px`
  style.top = `${scrollY + (isAbove ? top - GAP - preview.offsetHeight : bottom + GAP)}px`
}

function hide() {
  clearTimeout(timer)
  active?.removeAttribute('aria-describedby')
  active = undefined
  preview.hidden = true
}

/** The reference at an event's target. Contents, and the way back from a footnote, need no preview.
 * @param {Element} target */
function referenceAt(target) {
  const link = /** @type {HTMLAnchorElement | null} */ (target.closest('main a[href*="#"]'))
  const isLocal = /^(?:[^/:#?]+\.html)?#(?!footnote-mark-)/.test(link?.getAttribute('href') ?? '')
  return link && isLocal && !link.closest('nav, .permalink') ? link : undefined
}

/** @param {Event} event */
function follow(event) {
  const target = /** @type {Element} */ (event.target)
  if (event instanceof PointerEvent && event.pointerType === 'touch') return
  if (preview.contains(target) || (active?.contains(target) && !preview.hidden)) return clearTimeout(timer)
  const link = referenceAt(target)
  // Scrolling to a focused link moves the text under a resting pointer.
  if (!link && event.type === 'pointerover' && active?.matches(':focus-visible')) return
  clearTimeout(timer)
  const change = () => {
    hide()
    active = link
    if (link) show(link)
  }
  if (event.type === 'focusin') change()
  else timer = setTimeout(change, DELAY)
}

if (!isFile || window.name !== 'latex-preview') {
  main.append(preview)
  document.addEventListener('pointerover', follow)
  document.addEventListener('focusin', follow)
  document.addEventListener('focusout', ({target, relatedTarget}) => {
    if (target === active && !relatedTarget && !preview.matches(':hover')) hide()
  })
  document.addEventListener('keydown', ({key}) => key === 'Escape' && hide())
  document.addEventListener('click', ({target}) => /** @type {Element} */ (target).closest('a') && hide())
} else {
  // Only a page that is itself a file can frame this one.
  addEventListener('message', ({data, source, ports}) => {
    if (source === parent) ports[0]?.postMessage(excerpt(document, data.latexPreview))
  })
}
