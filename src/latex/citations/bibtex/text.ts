// BibTeX's view of a field: a group that starts with a backslash, as `{\"o}`, is one character, and other groups keep
// their case.

/** Where the group that opens at `start` ends. */
export function groupEnd(text: string, start: number): number {
  let depth = 0
  for (let index = start; index < text.length; index++) {
    if (text[index] === '{') depth++
    else if (text[index] === '}' && --depth === 0) return index + 1
  }
  return text.length
}

/** The characters and outermost groups of a text. */
export function units(text: string): string[] {
  const found: string[] = []
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = text[start] === '{' ? groupEnd(text, start) : start + ((text.codePointAt(start) ?? 0) > 0xffff ? 2 : 1)
    found.push(text.slice(start, end))
  }
  return found
}

export const isSpecial = (unit: string): boolean => unit.startsWith('{\\')

/** Commands that are letters. */
export const LETTER_COMMAND = /^(i|j|oe|OE|ae|AE|aa|AA|o|O|l|L|ss)$/

/** Only letters, digits and spaces. */
export function purify(text: string): string {
  const letters = (_: string, name: string): string => (LETTER_COMMAND.test(name) ? name.replace(/^(a)a$/i, '$1') : '')
  return units(text)
    .map((unit) => (isSpecial(unit) ? unit.replace(/\\([a-zA-Z]*)|[\s~-]/g, letters) : unit))
    .join('')
    .replace(/[\s~-]/g, ' ')
    .replace(/[^ a-zA-Z0-9\u0080-\uffff]/g, '')
}

/** BibTeX knows the case of ASCII letters only. */
export const lower = (text: string): string => text.replace(/[A-Z]+/g, (run) => run.toLowerCase())
const upper = (text: string): string => text.replace(/[a-z]+/g, (run) => run.toUpperCase())

function changeSpecial(unit: string, change: (text: string) => string): string {
  return unit.replace(/\\([a-zA-Z]*)(\s*)|[^\\]+/g, (piece, name?: string) => {
    if (name === undefined) return change(piece)
    if (change === upper && /^(i|j|ss)$/.test(name)) return upper(name)
    return LETTER_COMMAND.test(name) ? change(piece) : piece
  })
}

/** To `l`ower, `u`pper or `t`itle case, which keeps the first letter and the one after a colon. */
export function changeCase(text: string, mode: string): string {
  const change = mode === 'u' ? upper : lower
  let afterColon = false
  return units(text)
    .map((unit, index, all) => {
      const kept = mode === 't' && (index === 0 || (afterColon && all[index - 1] === ' '))
      if (unit !== ' ') afterColon = unit === ':'
      if (kept) return unit
      return isSpecial(unit) ? changeSpecial(unit, change) : unit[0] === '{' ? unit : change(unit)
    })
    .join('')
}

export function textLength(text: string): number {
  return units(text).reduce((sum, unit) => sum + (isSpecial(unit) ? 1 : unit.replace(/[{}]/g, '').length), 0)
}

/** The first `count` characters, with their groups closed. */
export function textPrefix(text: string, count: number): string {
  let end = 0
  let depth = 0
  for (let left = count; left > 0 && end < text.length; ) {
    const special = depth === 0 && text.startsWith('{\\', end)
    const step = special ? 0 : text[end] === '{' ? 1 : text[end] === '}' ? -1 : 0
    depth = Math.max(depth + step, 0)
    if (step === 0) left--
    end = special ? groupEnd(text, end) : end + 1
  }
  return text.slice(0, end) + '}'.repeat(depth)
}

/** The last character that is not a closing brace. */
export function lastCharacter(text: string): string {
  let end = text.length
  while (text[end - 1] === '}') end--
  return text.charAt(end - 1)
}

export const addPeriod = (text: string): string => (text && !/[.?!]/.test(lastCharacter(text)) ? `${text}.` : text)

/** In the order of character codes. */
export const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0)

/** `a`, `b`, … for the works that a label alone does not tell apart. */
export function letterFor(index: number): string {
  return (index >= 26 ? letterFor(Math.floor(index / 26) - 1) : '') + String.fromCharCode(97 + (index % 26))
}

/** BibTeX breaks its lines at a space before the 80th character, so a `%` in a field hides no more than that. */
export function wrapLines(text: string): string {
  return text.replace(/^.{80,}/gm, (line) => {
    let wrapped = ''
    let start = 0
    for (let room = 79; line.length - start > room; room = 77) {
      const before = line.slice(start, start + room + 1).lastIndexOf(' ')
      const end = before > 2 ? start + before : line.indexOf(' ', start + room)
      if (end < 0 || !line[end + 1]) break
      wrapped += `${line.slice(start, end)}\n  `
      start = end + 1
    }
    return wrapped + line.slice(start)
  })
}
