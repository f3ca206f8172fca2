// The scripts of this folder run in the reader's browser as they are, so their types are in comments. These are shared.
import type MiniSearch from 'minisearch'

declare global {
  interface SearchHit {
    url: string
    title: string
    /** The title of its page. */
    page: string
    text: string
    /** Finds the words that matched, in text that `fold` has made plain. */
    pattern: RegExp
  }

  interface Window {
    MiniSearch: typeof MiniSearch
    latexPassages: Array<[url: string, title: string, passages: Array<[id: string, title: string, text: string]>]>
    latexSearch: {
      index(fold: (text: string) => string): Promise<(query: string) => SearchHit[]>
    }
  }
}
