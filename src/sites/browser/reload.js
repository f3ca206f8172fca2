// `--serve` adds this to each page. It reloads the page after a build, at the same place, and shows the build's errors.

const {events = '', build} = /** @type {HTMLScriptElement} */ (document.currentScript).dataset
const KEY = `latex-place ${location.pathname}`
/** How many of the blocks from the top of the window on are noted, in case the first ones are the ones that changed. */
const LANDMARKS = 8

const blocks = () => [...document.querySelectorAll('main :is(p, li, pre, figure, .formula, h1, h2, h3, h4)')]
/** @param {Element} block */
const nameOf = (block) => block.textContent?.slice(0, 200)

/** The browser would keep the distance from the top, which is another place once text is added above. */
function reload() {
  const all = blocks()
  const first = all.findIndex((block) => block.getBoundingClientRect().top >= 0)
  const landmarks = first < 0 || scrollY === 0 ? [] : all.slice(first, first + LANDMARKS)
  const marks = landmarks.map((block) => [nameOf(block), block.getBoundingClientRect().top])
  sessionStorage.setItem(KEY, JSON.stringify({y: scrollY, marks}))
  history.scrollRestoration = 'manual'
  location.reload()
}

/** @param {{y: number, marks: Array<[string, number]>}} place */
function restore({y, marks}) {
  scrollTo(0, y)
  const all = blocks()
  for (const [name, top] of marks) {
    const moves = all.filter((block) => nameOf(block) === name).map((block) => block.getBoundingClientRect().top - top)
    if (moves.length > 0) return scrollBy(0, moves.sort((a, b) => Math.abs(a) - Math.abs(b))[0])
  }
}

const report = Object.assign(document.createElement('pre'), {tabIndex: 0})
report.setAttribute('role', 'alert')
report.style.cssText = `position:fixed;inset:auto 0 0;z-index:10;max-height:40vh;margin:0;padding:1em;overflow:auto;
  border-top:3px solid #e5534b;border-radius:0;background:#2b1517;color:#ffe3e0;font:14px/1.45 monospace`

/** @type {EventSource | undefined} */
let source
/** A browser has only a few connections for one server, so hidden tabs give theirs up. */
function listen() {
  source?.close()
  if (document.hidden) return
  source = new EventSource(events)
  source.onmessage = ({data}) => {
    const state = JSON.parse(data)
    if (state.build !== build) return reload()
    report.textContent = state.errors
    if (state.errors) document.body.append(report)
  }
}

const place = JSON.parse(sessionStorage.getItem(KEY) ?? 'null')
sessionStorage.removeItem(KEY)
if (place) restore(place)
addEventListener('load', async () => {
  await document.fonts.ready
  if (place) restore(place)
  history.scrollRestoration = 'auto'
  listen()
  document.addEventListener('visibilitychange', listen)
})
