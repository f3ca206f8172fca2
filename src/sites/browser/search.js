// Indexes the book's passages with MiniSearch. It is loaded when the reader first searches.

const MOST_HITS = 40
// Chinese and Japanese have no spaces, so each of their characters is a word.
const IDEOGRAPH = /[\u3040-\u30ff\u3400-\u9fff]/g
const WORD = /\d+(?:\.\d+)+|[\p{L}\p{M}\p{N}]+|[\u2190-\u22ff]/gu

/** @param {string} word */
const quoted = (word) => word.replace(/\./g, '\\.')

window.latexSearch = {
  async index(fold) {
    const passages = window.latexPassages
      .flatMap(([url, page, parts]) =>
        parts.map(([id, title, text]) => ({url: id ? `${url}#${id}` : url, page, title: title || page, text})),
      )
      .map((passage, id) => ({...passage, id}))
    /** @param {string} text */
    const tokenize = (text) => fold(text).replace(IDEOGRAPH, ' $& ').match(WORD) ?? []
    const index = new window.MiniSearch({fields: ['title', 'text'], tokenize, processTerm: (term) => term})
    await index.addAllAsync(passages, {chunkSize: 250})

    return (query) => {
      /** @type {import('minisearch').SearchOptions} */
      const options = {combineWith: 'AND', boost: {title: 3}, prefix: (term) => /\D{2}/.test(term)}
      const exact = index.search(query, options)
      const results =
        exact.length > 0 ? exact : index.search(query, {...options, fuzzy: (term) => /\D{5}/.test(term) && 1})
      const words = tokenize(query)
      const phrase = words.map(quoted).join('[^\\p{L}\\p{N}]*')
      const inOrder = new RegExp(phrase, 'u')
      /** Words that stand together count for more than words that are scattered.
       * @param {import('minisearch').SearchResult} result */
      const weigh = ({id, score}) => {
        const {title, text} = passages[id]
        return words.length < 2 ? score : score * (inOrder.test(fold(title)) ? 8 : inOrder.test(fold(text)) ? 3 : 1)
      }
      return results
        .slice(0, 5 * MOST_HITS)
        .map((result) => ({result, weight: weigh(result)}))
        .sort((a, b) => b.weight - a.weight)
        .slice(0, MOST_HITS)
        .map(({result: {id, terms}}) => {
          const sources = terms.sort((a, b) => b.length - a.length).map(quoted)
          const together = words.length > 1 && inOrder.test(fold(passages[id].text))
          const start =
            '(?<![\\p{sc=Latin}\\p{sc=Cyrillic}\\p{sc=Greek}](?=[\\p{sc=Latin}\\p{sc=Cyrillic}\\p{sc=Greek}]))'
          return {...passages[id], pattern: new RegExp(`${start}(?:${together ? phrase : sources.join('|')})`, 'gu')}
        })
    }
  },
}
