// The content of a site's pages. A rebuild keeps that of each page whose blocks are as they were.
import type {VFile} from 'vfile'
import type {Root} from '../../tree/nodes.js'
import {makeAccessible} from '../page/accessibility.js'
import {wordsFor} from '../page/words.js'
import type {HtmlWriter} from '../pipeline.js'
import {fingerprint} from './fingerprint.js'
import {type Passage, passagesOf} from './passages.js'
import {addPermalinks, withIds} from './permalinks.js'

export interface PageContent {
  html: string
  passages: Passage[]
}

interface Kept extends PageContent {
  messages: VFile['messages']
  key: string
}

export class ContentWriter {
  private last = new Map<string, Kept>()
  private next = new Map<string, Kept>()

  /** `keeps` must be false where the site has handlers or plugins, which may read anything. */
  constructor(
    private readonly write: HtmlWriter,
    private readonly keeps: boolean,
  ) {}

  /** Forgets the pages that the last build no longer had. */
  startBuild(): void {
    this.last = this.next
    this.next = new Map()
  }

  /** `rise` is as `makeAccessible` takes it. */
  async content(slug: string, tree: Root, rise: number, file: VFile): Promise<PageContent> {
    const keyFor = ({length}: VFile['messages']): string =>
      `${tree.meta.lang} ${rise} ${fingerprint(tree.children, length > 0)}`
    const kept = this.last.get(slug)
    if (kept && kept.key === keyFor(kept.messages)) {
      file.messages.push(...kept.messages)
      this.next.set(slug, kept)
      return kept
    }
    const before = file.messages.length
    let passages: Passage[] = []
    const html = await this.write({...tree, children: withIds(tree.children)}, file, (hast) => {
      makeAccessible(hast, {rise})
      passages = passagesOf(hast)
      addPermalinks(hast, wordsFor(tree.meta.lang).link)
    })
    const messages = file.messages.slice(before)
    if (this.keeps) this.next.set(slug, {html, passages, messages, key: keyFor(messages)})
    return {html, passages}
  }
}
