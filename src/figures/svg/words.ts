// The words of a picture, for its alternative text.
import type {Point} from './geometry.js'

const GREEK = 'ΓΔΘΛΞΠΣΥΦΨΩ'
/** By the start of a font's name, its characters from code 0 on. A space stands for one that is not worth reading. */
const LAYOUTS: Array<[RegExp, string[]]> = [
  [/^cmmi/, [...`${GREEK}αβγδϵζηθικλμνξπρστυϕχψωεϑϖϱςφ        0123456789.,</>⋆∂`]],
  [
    /^cmb?sy/,
    [...'−·×∗÷⋄±∓⊕⊖⊗⊘⊙◯∘•≍≡⊆⊇≤≥⪯⪰∼≈⊂⊃≪≫≺≻←→↑↓↔↗↘≃⇐⇒⇑⇓⇔↖↙∝′∞∈∋△▽  ∀∃¬∅ℜℑ⊤⊥ℵABCDEFGHIJKLMNOPQRSTUVWXYZ∪∩⊎∧∨⊢⊣⌊⌋⌈⌉{}⟨⟩|∥'],
  ],
  [/^(?:cmex|msam)/, []],
  [/^cm/, [...GREEK, 'ff', 'fi', 'fl', 'ffi', 'ffl', ...'ij       ßæœøÆŒØ !”#$%&’()*+,-./0123456789:; = ?@']],
]

function characterOf(font: string, code: number): string {
  const layout = LAYOUTS.find(([pattern]) => pattern.test(font))?.[1]
  const plain = String.fromCharCode(code)
  return (layout?.[code] ?? (/[a-zA-Z]/.test(plain) && !/sy|ex|msam/.test(font) ? plain : '')).trim()
}

const MAX_LENGTH = 300

export class Words {
  private text = ''
  private last: {page: Point; end: number} | undefined
  private isNewLabel = false

  /** What follows is another label, however near it stands. */
  separate(): void {
    this.isNewLabel = true
  }

  /** `page`, `size` and `width` are in points. */
  add(font: string, code: number, page: Point, size: number, width: number): void {
    const {last} = this
    const character = characterOf(font, code)
    if (!character || this.text.length > MAX_LENGTH) return
    const isApart = last && (page[0] - last.end > 0.2 * size || Math.abs(page[1] - last.page[1]) > 0.8 * size)
    this.text += (last && this.isNewLabel ? ', ' : isApart ? ' ' : '') + character
    this.last = {page, end: page[0] + width}
    this.isNewLabel = false
  }

  toString(): string {
    return this.text.length > MAX_LENGTH ? `${this.text}…` : this.text
  }
}
