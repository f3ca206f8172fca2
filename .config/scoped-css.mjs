// Makes, from the stylesheet of a whole page, one that styles only what is inside an element with the class `latex`.
import postcss from 'postcss'

const CONTAINER = '.latex'
/** A site has its own colours, so the dark ones are for those that ask: always, or when the system is dark. */
const DARK = '.latex:is(.latex-dark, .latex-dark *)'
const AUTO = '.latex:is(.latex-auto, .latex-auto *)'
/** The rest of what a page sets on `body` is the site's to choose. */
const KEPT_OF_PAGE = /^(?:--|counter-reset$|overflow-wrap$)/
const PAGE = /^(?::root|html|body)(?![\w-])/

/** `:where` leaves each rule as strong as it was. */
function scoped(selector, container) {
  if (!PAGE.test(selector)) return `:where(${container}) ${selector}`
  return selector.replace(PAGE, (page) =>
    page === ':root' ? `${CONTAINER}:where(${container})` : `:where(${container})`,
  )
}

function scopeRule(rule, container) {
  if (rule.selectors.every((selector) => selector.replace(PAGE, '') === ''))
    rule.walkDecls((declaration) => void (KEPT_OF_PAGE.test(declaration.prop) || declaration.remove()))
  rule.selectors = rule.selectors.map((selector) => scoped(selector, container))
  if (rule.nodes.length === 0) rule.remove()
}

function scopeAll(parent, container) {
  for (const node of [...(parent.nodes ?? [])]) {
    if (node.type === 'rule') scopeRule(node, container)
    else if (node.name === 'page') node.remove()
    else if (node.name === 'media' && /prefers-color-scheme:\s*dark/.test(node.params)) {
      scopeAll(node.cloneAfter({params: 'screen'}), DARK)
      scopeAll(node, AUTO)
    } else if (node.name !== 'keyframes') scopeAll(node, container)
  }
}

export function scopedCss(css) {
  const root = postcss.parse(css)
  scopeAll(root, CONTAINER)
  return root.toString()
}
