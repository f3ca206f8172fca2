// The prose of a page and of a PDF, each as a list of words with their fonts.
import {execFileSync} from 'node:child_process'

/** Words of three or more letters, with no case, accents, ligatures, hyphens or mathematical letters. */
export function wordsOf(text) {
  const plain = text
    .replace(/[\u{1D400}-\u{1D7FF}]/gu, ' ')
    // The ligatures of bitmap fonts come out as control characters.
    .replace(/\p{Cc}/gu, (slot) => ['ff', 'fi', 'fl', 'ffi', 'ffl'][slot.charCodeAt(0) - 0x1b] ?? slot)
    .replace(/[´`¨ˆ˜¸ˇ\u00ad]/g, '')
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/ı/g, 'i')
    .replace(/(?<=\p{L})-\n?(?=\p{L})/gu, '')
  return plain.toLowerCase().match(/\p{L}{3,}/gu) ?? []
}

const INLINE = /^(?:a|abbr|b|cite|code|del|em|i|mark|q|s|small|span|strong|u)$/
const FONT_OF_TAG = {em: 'italic', i: 'italic', strong: 'bold', b: 'bold', code: 'typewriter', pre: 'typewriter'}
/** The stylesheet chooses the fonts of these, so they are not compared. */
const OWN_FONT = /^(?:h\d|dt|th|figcaption|nav|header|pre|code|a)$/

/** `prose` and `math` are words. `fonts` has the words again, each with its font or `undefined` where any will do. */
export function pageWords(hast) {
  const text = {prose: '', math: ''}
  const fonts = []
  function walk(node, kind, font) {
    if (node.type === 'text') {
      text[kind] += node.value
      if (kind === 'prose') for (const word of wordsOf(node.value)) fonts.push({word, font: font && nameOf(font)})
    }
    const classes = node.properties?.className ?? []
    if (!node.children || classes.includes('diagram')) return
    const inner = classes.some((name) => name.startsWith('math')) ? 'math' : kind
    const mark = FONT_OF_TAG[node.tagName] ?? (classes.includes('monospace') ? 'typewriter' : undefined)
    const within =
      !font || OWN_FONT.test(node.tagName)
        ? undefined
        : mark
          ? {...font, [mark]: mark !== 'italic' || !font.italic}
          : font
    const gap = INLINE.test(node.tagName) && inner === kind ? '' : ' '
    text[kind] += gap
    for (const child of node.children) walk(child, inner, within)
    text[kind] += gap
  }
  walk(hast, 'prose', {})
  return {prose: wordsOf(text.prose), math: wordsOf(text.math), fonts}
}

const nameOf = (font) => ['bold', 'italic', 'typewriter'].filter((name) => font[name]).join(' ') || 'upright'

function fontOf(family) {
  // A bitmap font has no name.
  if (!/[a-z]{3}/i.test(family) || /^\[none\]$/.test(family)) return undefined
  return nameOf({
    italic: /ital|obli|slant|(?:TI|SL|BI|SSI|SI|SO)\d|-\w*It$|(?:Libertine|Biolinum)\w*I\d*$/i.test(family),
    bold: /bold|medi(?!um$)|demi|black|(?:BX\w*|BI|SX|SO|CMB)\d|(?:Libertine|Biolinum)T[BZ]/i.test(family),
    typewriter: /TT\d|mono|cour|consol|NimbusMon|txtt|t1xtt/i.test(family),
  })
}

const run = (program, ...args) =>
  execFileSync(program, args, {encoding: 'utf8', maxBuffer: 2 ** 30, stdio: ['ignore', 'pipe', 'ignore']})

/** It needs Poppler's `pdftotext` and `pdftohtml`. */
export function pdfWords(path) {
  const xml = run('pdftohtml', '-xml', '-i', '-q', '-stdout', '-fontfullname', path)
  const families = new Map(
    [...xml.matchAll(/<fontspec id="(\d+)".*? family="(?:\w+\+)?(.*?)"/g)].map(([, id, name]) => [id, fontOf(name)]),
  )
  const fonts = [...xml.matchAll(/<text .*?font="(\d+)">(.*?)<\/text>/g)].flatMap(([, id, text]) =>
    wordsOf(text.replace(/<[^>]*>|&\w+;/g, '')).map((word) => ({word, font: families.get(id)})),
  )
  return {prose: wordsOf(run('pdftotext', '-raw', path, '-')), fonts}
}
