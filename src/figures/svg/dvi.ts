// Reads the first page of a DVI file, as "DVItype" describes the format.

/** Positions and sizes are in scaled points, with `v` going down. */
export interface DviReader {
  /** Returns the character's width. */
  character(font: string, size: number, code: number, h: number, v: number): number
  rule(h: number, v: number, width: number, height: number): void
  special(text: string, h: number, v: number): void
}

const enum Op {
  Set = 128,
  SetRule = 132,
  Put = 133,
  PutRule = 137,
  Nop = 138,
  BeginPage = 139,
  EndPage = 140,
  Push = 141,
  Pop = 142,
  Right = 143,
  W = 147,
  X = 152,
  Down = 157,
  Y = 161,
  Z = 166,
  FontNumber = 171,
  Font = 235,
  Special = 239,
  DefineFont = 243,
  Preamble = 247,
}

export function readDvi(bytes: Buffer, reader: DviReader): void {
  const fonts = new Map<number, {name: string; size: number}>()
  let font = {name: '', size: 0}
  let place = {h: 0, v: 0, w: 0, x: 0, y: 0, z: 0}
  const stack: Array<typeof place> = []
  let at = 0
  const skip = (count: number): number => {
    at += count
    return at - count
  }
  const unsigned = (count: number): number => bytes.readUIntBE(skip(count), count)
  const signed = (count: number): number => bytes.readIntBE(skip(count), count)
  const text = (count: number): string => bytes.toString('latin1', skip(count), at)
  const character = (code: number): number => reader.character(font.name, font.size, code, place.h, place.v)
  const rule = (): number => {
    const [height, width] = [signed(4), signed(4)]
    if (height > 0 && width > 0) reader.rule(place.h, place.v, width, height)
    return width
  }
  const move = (axis: 'h' | 'v', register: 'w' | 'x' | 'y' | 'z', count: number): void => {
    if (count > 0) place[register] = signed(count)
    place[axis] += place[register]
  }
  const defineFont = (number: number): void => {
    const [, size] = [unsigned(4), unsigned(4), unsigned(4)]
    fonts.set(number, {size, name: text(unsigned(1) + unsigned(1))})
  }

  for (let op = unsigned(1); op !== Op.EndPage; op = unsigned(1)) {
    if (op < Op.Set) place.h += character(op)
    else if (op < Op.SetRule) place.h += character(unsigned(op - Op.Set + 1))
    else if (op === Op.SetRule) place.h += rule()
    else if (op < Op.PutRule) character(unsigned(op - Op.Put + 1))
    else if (op === Op.PutRule) rule()
    else if (op === Op.Nop) continue
    else if (op === Op.BeginPage) skip(44)
    else if (op === Op.Push) stack.push({...place})
    else if (op === Op.Pop) place = stack.pop() ?? place
    else if (op < Op.W) place.h += signed(op - Op.Right + 1)
    else if (op < Op.X) move('h', 'w', op - Op.W)
    else if (op < Op.Down) move('h', 'x', op - Op.X)
    else if (op < Op.Y) place.v += signed(op - Op.Down + 1)
    else if (op < Op.Z) move('v', 'y', op - Op.Y)
    else if (op < Op.FontNumber) move('v', 'z', op - Op.Z)
    else if (op < Op.Special) font = fonts.get(op < Op.Font ? op - Op.FontNumber : unsigned(op - Op.Font + 1)) ?? font
    else if (op < Op.DefineFont) reader.special(text(unsigned(op - Op.Special + 1)), place.h, place.v)
    else if (op < Op.Preamble) defineFont(unsigned(op - Op.DefineFont + 1))
    else if (op === Op.Preamble) text(skip(13) && unsigned(1))
    else throw new Error('TeX made no page')
  }
}
