// Arrow styles, `@{tail shaft head}`, as TikZ options.
import {refuse} from '../scanner.js'

const TIP = 'To[length=3.6pt,width=5pt]'
const SHAFTS: Record<string, string> = {
  '': 'draw=none',
  '-': '',
  '--': 'dash pattern=on 5pt off 4pt',
  '.': 'dash pattern=on .7pt off 1.3pt',
  '~': 'decorate,decoration={snake,amplitude=1pt,segment length=5pt,pre length=2pt,post length=4pt}',
}
SHAFTS['..'] = SHAFTS['.']
SHAFTS['~~'] = `${SHAFTS['~']},${SHAFTS['--']}`
const DOUBLES: Record<string, string> = {'=': '-', '==': '--', ':': '.', '::': '.'}
const MARKS: Record<string, string> = {
  '|': 'Bar[width=5pt]',
  '||': 'Bar[width=5pt,sep=1pt]Bar[width=5pt]',
  o: 'Circle[open,length=4pt]',
  '*': 'Circle[length=4pt]',
  x: 'Rays[length=4pt,width=4pt]',
}

/** `side` is `^` or `_` for the half on the left or the right of the arrow's way. */
function tip(written: string, isHead: boolean, isDouble: boolean, variant: string): string | undefined {
  const [, side = variant, sign] = /^([_^])?(.*)$/.exec(written) ?? []
  const half = side === '^' || side === '_' ? ((side === '^') === isHead ? 'left' : 'right') : ''
  if (sign === '') return ''
  if (sign === (isHead ? ')' : '(') && half) return `Hooks[${half},length=2.5pt,width=8pt]`
  if (!/^(?:<<?|>>?)$/.test(sign)) return MARKS[sign]
  const isReversed = (sign[0] === '>') !== isHead
  if (isDouble) return `Implies[${isReversed ? 'reversed' : ''}]`.repeat(sign.length)
  const options = [half && `harpoon${half === 'right' ? ',swap' : ''}`, isReversed && 'reversed'].filter(Boolean)
  return TIP.replace(']', `,${options.join(',')}]`).repeat(sign.length)
}

/** `variant` is the character between `@` and the brace, if there is one. */
export function arrowStyle(style: string, variant = ''): string {
  const plain = style.replace(/[{}\s]/g, '')
  const [, tail, shaft, head] = /^([^-.~=:]*)([-.~=:]+)([^-.~=:]*)$/.exec(plain) ?? ['', '', plain && '-', plain]
  const isDouble = variant === '2' || shaft in DOUBLES
  const line = variant === '0' ? SHAFTS[''] : SHAFTS[DOUBLES[shaft] ?? shaft]
  const [start, end] = [tip(tail, false, isDouble, variant), tip(head, true, isDouble, variant)]
  if (line === undefined || start === undefined || end === undefined || (variant === '3' && plain !== '-'))
    refuse(`the arrow style @${variant}{${style}}`)
  const lines =
    variant === '3' ? 'preaction={draw,double,double distance=3.6pt}' : isDouble && 'double,double distance=1.6pt'
  return [line, lines, (start || end) && `arrows={{${start}}-{${end}}}`.replace(/\{\}/g, '')].filter(Boolean).join(',')
}
