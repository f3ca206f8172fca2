// The colours of a picture as a PDF viewer shows them.

/** What full inks look like on paper, with cyan, magenta and yellow as the bits of the index. */
const INKS = [0xffffff, 0xfff200, 0xec008c, 0xed1c24, 0x00adef, 0x00a650, 0x2e3192, 0x363639]

function fromInks([cyan, magenta, yellow, black]: number[]): number[] {
  const share = (index: number): number =>
    (index & 4 ? cyan : 1 - cyan) * (index & 2 ? magenta : 1 - magenta) * (index & 1 ? yellow : 1 - yellow)
  return [16, 8, 0].map(
    (shift) => (1 - black) * INKS.reduce((sum, ink, index) => sum + (share(index) * ((ink >> shift) & 255)) / 255, 0),
  )
}

/** `#rrggbb` for one, three or four values from 0 to 1: grey, RGB or CMYK. */
export function colorOf(values: number[]): string {
  const [grey = 0] = values
  const rgb = values.length === 4 ? fromInks(values) : values.length === 3 ? values : [grey, grey, grey]
  const byte = (value: number): number => Math.round(255 * Math.max(0, Math.min(1, value)))
  return `#${rgb.map((value) => byte(value).toString(16).padStart(2, '0')).join('')}`
}

export const BLACK = '#000000'
export const WHITE = '#ffffff'
