// The names of pages. Each depends on its own heading, so that it survives the insertion of another.
import {plainText} from '../tree/inspect.js'
import type {Content, Heading} from '../tree/nodes.js'

export const FRONT_PAGE = 'index'

/** The front page's name, and those that Windows keeps for devices. */
const RESERVED = /^(?:index|con|prn|aux|nul|com\d|lpt\d)$/
/** In characters, which may take four bytes each of a file name's 255. */
const MAX_LENGTH = 56

/** What a heading says, without its number. */
export function titleOf({children}: Heading): Content[] {
  return children[0]?.type === 'marker' ? children.slice(1) : children
}

function words(text: string): string {
  return text
    .toLowerCase()
    .replace(/['’]/g, '')
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, '-')
    .replace(/^-|-$/g, '')
}

export function slugify(text: string): string {
  const unaccented = text.normalize('NFD').replace(/(?<=[a-z])\p{M}+/giu, '')
  return words([...words(unaccented.normalize())].slice(0, MAX_LENGTH).join(''))
}

/** A heading with no label has an id made of its title, with a count if that is taken. */
function labelOf(heading: Heading): string | undefined {
  const title = words(plainText(titleOf(heading))) || heading.name
  const stem = heading.id?.replace(/-\d+$/, '') ?? title
  const isTitle = heading.id === title || stem === title || (stem.length > 70 && title.startsWith(stem))
  return isTitle ? undefined : slugify(heading.id ?? '') || undefined
}

interface Named {
  heading?: Heading
  parent?: Named
  slug: string
}

/** Names the pages that have a heading. Labels have first choice. */
export function nameAll(pages: readonly Named[]): void {
  const taken = new Set<string>()
  function claim(page: Named, wishes: string[]): void {
    const names = wishes.map((wish) => (RESERVED.test(wish) ? `${wish}-page` : wish))
    let slug = names.find((name) => !taken.has(name))
    for (let count = 2; slug === undefined || taken.has(slug); count++) slug = `${names.at(-1)}-${count}`
    taken.add(slug)
    page.slug = slug
  }
  const unlabelled: Array<[Named, Heading]> = []
  for (const page of pages) {
    if (!page.heading) continue
    const label = labelOf(page.heading)
    if (label) claim(page, [label])
    else unlabelled.push([page, page.heading])
  }
  for (const [page, heading] of unlabelled) {
    const title = slugify(plainText(titleOf(heading))) || slugify(heading.name) || 'page'
    const within = page.parent ? [`${slugify(page.parent.slug)}-${title}`] : []
    // Many chapters have an "Introduction", so a section always bears its chapter's name.
    claim(page, page.parent?.heading?.level === 0 ? within : [title, ...within])
  }
}
