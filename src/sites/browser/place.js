// Keeps the sidebar on the reader's place, and lets the keyboard reach whatever has to scroll sideways.

const sidebar = /** @type {HTMLElement} */ (document.querySelector('.sidebar'))
const sections = [...sidebar.querySelectorAll('ol a[href^="#"]')].flatMap((link) => {
  const heading = document.getElementById(link.getAttribute('href')?.slice(1) ?? '')
  return heading ? [{link, heading}] : []
})
/** @type {Element | undefined} */
let current

/** @param {Element | null | undefined} link */
function reveal(link) {
  const {top = 0, bottom = 0} = link?.getBoundingClientRect() ?? {}
  const view = sidebar.getBoundingClientRect()
  if (link && (top < view.top || bottom > view.bottom)) sidebar.scrollTop += top - view.top - view.height / 4
}

function markSection() {
  const link = sections.findLast(({heading}) => heading.getBoundingClientRect().top < innerHeight / 4)?.link
  if (link === current) return
  current?.removeAttribute('aria-current')
  link?.setAttribute('aria-current', 'location')
  current = link
  if (!sidebar.matches(':hover')) reveal(link)
}

function revealPage() {
  const link = sidebar.querySelector('[aria-current="page"]')
  if (link)
    sidebar.scrollTop += link.getBoundingClientRect().top - sidebar.getBoundingClientRect().top - innerHeight / 4
  reveal(current)
}

function markScrollers() {
  const candidates = /** @type {NodeListOf<HTMLElement>} */ (
    document.querySelectorAll('main :is(pre, table, p, ol, ul, div, figure)')
  )
  const overflowing = [...candidates].filter((element) => element.scrollWidth > element.clientWidth + 1)
  const scrollers = overflowing.filter((element) => /auto|scroll/.test(getComputedStyle(element).overflowX))
  for (const element of scrollers) element.tabIndex = 0
}

markSection()
revealPage()
markScrollers()
document.fonts.ready.then(markScrollers)
addEventListener('load', markScrollers)
addEventListener('resize', markScrollers)
addEventListener('scroll', markSection, {passive: true})
addEventListener('hashchange', () => sidebar.matches(':target') && revealPage())
addEventListener('keydown', ({key}) => {
  if (key === 'Escape' && sidebar.matches(':target')) sidebar.querySelector('a')?.click()
})
