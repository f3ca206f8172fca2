// What TeX's log says went wrong. TeX often makes a page after an error, so the log decides.
import type {Fault, Outcome} from '../outcome.js'

/** TeX prints this between the setup and the source. */
export const SOURCE_MARK = 'unified-xparse: source'

/** TeX breaks its lines after 79 characters, and shows other bytes than ASCII as `^^c3`. */
function readable(log: string): string {
  const joined = log.replace(/^(.{79})\n(?![!<]|l\.\d)/gm, '$1')
  return Buffer.from(
    joined.replace(/\^\^([\da-f]{2})/g, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16))),
    'latin1',
  ).toString()
}

export function errorsIn(log: string): Fault[] {
  return readable(log)
    .split(/^! ?/m)
    .slice(1)
    .map((report) => {
      const [first, context = ''] = report.replace(/\n(?:\(\w+\))? {10,}(?=[a-z])/g, ' ').split('\n')
      const name = /^Undefined control/.test(first) ? /\\[a-zA-Z@_:]*\S?(?= *$)/.exec(context)?.[0] : undefined
      const reason = (name ? `${name} is not defined` : first)
        .replace(/(?: and I am going to ignore it.*)?\.?\s*$/, '')
        .slice(0, 300)
      return {reason, line: Number(/^l\.(\d+)/m.exec(report)?.[1]) || undefined}
    })
}

/** What would make the picture differ from LaTeX's though TeX calls it no error, each with the reason to give. */
const LOSSES: Array<[RegExp, string]> = [
  [/^Missing character: There is no (.*?) in font (?!nullfont)/m, 'The font has no character'],
  [/does not support (.*?)\./, 'The engine cannot draw'],
  [/Plot data file `(.*?)' not found/, 'No gnuplot is run, and a plot lacks its data file'],
]

function lossesIn(log: string): Fault[] {
  const text = readable(log)
  return LOSSES.flatMap(([pattern, reason]) => {
    const found = pattern.exec(text)
    return found ? [{reason: `${reason} ${found[1]}`}] : []
  })
}

/** The first fault of the source, and the errors before it. */
export function readLog(log: string): Outcome {
  const [before, after] = log.split(SOURCE_MARK)
  const doubts = errorsIn(before).map(({reason}) => reason)
  if (after === undefined) return {fault: {reason: doubts[0] ?? 'TeX stopped'}, doubts: []}
  return {fault: [...errorsIn(after), ...lossesIn(after)][0], doubts}
}
