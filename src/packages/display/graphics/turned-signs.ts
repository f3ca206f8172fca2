// Authors make new signs by turning or mirroring old ones. Left as it is, such a sign would say something else.

import type {Document} from '../../../latex/runtime/document.js'
import {warnUnsupported} from '../../../latex/runtime/unsupported.js'
import {code} from '../../../tex/code.js'
import {skipItem, slice} from '../../../tex/lists.js'
import {toSource} from '../../../tex/print.js'
import {cs, stringTokens, type Tokens} from '../../../tex/tokens.js'
import type {PlacementStep} from '../../../tree/images.js'

/** Signs that turn into one another by quarters, anticlockwise. A dot stands where there is no such sign. */
const QUARTERS = `rightarrow uparrow leftarrow downarrow,to uparrow gets downarrow,Rightarrow Uparrow Leftarrow Downarrow,
nearrow nwarrow swarrow searrow,vdash perp dashv top,vdash bot dashv top,models ⫫ ⫤ ⫪,vDash ⫫ ⫤ ⫪,subset cup supset cap,
< vee > wedge,in ⟒ ni ⫙,= parallel = parallel,cdots vdots cdots vdots,dots vdots dots vdots,ldots vdots ldots vdots,
sim wr sim wr,triangleright triangle triangleleft triangledown,mapsto ↥ ↤ ↧,iota . ℩ .,A . forall .,E . exists .,
& . ⅋ .,Delta . nabla .,Pi . amalg .,Omega . mho .,e . ə .,leftrightarrow updownarrow leftrightarrow updownarrow,
Leftrightarrow Updownarrow Leftrightarrow Updownarrow,sqsubset sqcup sqsupset sqcap,prec curlyvee succ curlywedge,
longrightarrow uparrow longleftarrow downarrow,Longrightarrow Uparrow Longleftarrow Downarrow,Vdash . ⫣ .,prod . coprod .,
twoheadrightarrow ↟ twoheadleftarrow ↡,circlearrowleft ⟲ ⟲ ⟲,circlearrowright ⟳ ⟳ ⟳,ominus ⦶ ominus ⦶,! . ¡ .,? . ¿ .,neg . ⨽ .,
Lsh . ↳ .,Rsh . ↲ .`
const MIRRORED = `in ni,subset supset,subseteq supseteq,< >,le ge,leq geq,prec succ,vdash dashv,models ⫤,vDash ⫤,E exists,
rightarrow leftarrow,to gets,Rightarrow Leftarrow,mapsto ↤,hookrightarrow hookleftarrow,ddots ⋰,sim backsim,neg ⌐,? ⸮,
rightsquigarrow ⇜,leadsto ⇜,simeq backsimeq,preceq succeq,sqsubset sqsupset,sqsubseteq sqsupseteq,ltimes rtimes,notin ∌,
triangleleft triangleright,multimap ⟜,nearrow nwarrow,searrow swarrow,/ backslash,Vdash ⫣,longmapsto ⟻,angle ⦣,prime backprime,
longrightarrow longleftarrow,Longrightarrow Longleftarrow,circlearrowleft circlearrowright,curvearrowleft curvearrowright`
/** These arrows turn by eighths too. */
const EIGHTHS = `rightarrow nearrow uparrow nwarrow leftarrow swarrow downarrow searrow,to nearrow . nwarrow . swarrow . searrow,
Rightarrow ⇗ Uparrow ⇖ Leftarrow ⇙ Downarrow ⇘`

const rowWith = (table: string, name: string): string[] =>
  table
    .split(/,\s*/)
    .map((row) => row.split(' '))
    .find((row) => row.includes(name)) ?? []

function turned(name: string, step: PlacementStep): string | undefined {
  // Upside down is mirrored and then turned by half.
  if (step.kind === 'scale' && step.x > 0) {
    const half = turned(name, {kind: 'rotate', angle: 180})
    return (
      half &&
      (turned(half, {kind: 'scale', x: -1, y: 1}) ??
        (/^(?:cup|cap|vee|wedge|top|perp|bot|\w+arrow|forall|nabla|amalg|coprod|mho|⫪|⫫)$/.test(half)
          ? half
          : undefined))
    )
  }
  if (step.kind === 'rotate' && Math.abs(step.angle % 90) === 45) {
    const arrows = rowWith(EIGHTHS, name)
    return arrows[(arrows.indexOf(name) + ((step.angle / 45) % 8) + 8) % 8]
  }
  const isMirror = step.kind === 'scale' && step.x < 0 && step.y > 0
  const quarters = step.kind === 'rotate' ? step.angle / 90 : step.kind === 'scale' && step.x < 0 ? 2 : Number.NaN
  const row = rowWith(isMirror ? MIRRORED : QUARTERS, name)
  const result = row[(row.indexOf(name) + (isMirror ? 1 : (quarters % 4) + 4)) % row.length]
  return result === '.' || name === '.' ? undefined : result
}

/** What to typeset for the text of a box: the sign that it becomes, or else the text as it is. */
export function turnedText(doc: Document, text: Tokens, steps: PlacementStep[]): Tokens {
  const step = steps.find((step) => step.kind === 'rotate' || (step.kind === 'scale' && Math.min(step.x, step.y) < 0))
  if (!step) return text
  const source = toSource(text).replace(/\\(?:ensuremath|m@th|[a-z]+style|[()])|[${}\s]/g, '')
  // A mirrored arrow over a text that was mirrored first points to the left.
  const inner = text.indexOf(cs('reflectbox'))
  if (inner > 0 && /^\\(?:vec|overrightarrow)\\reflectbox/.test(source))
    return code`\overleftarrow{\hbox${slice(text, inner + 1, skipItem(text, inner + 1))}}`
  const sign = /^(?:\\[a-zA-Z]+|\\?.)$/.test(source) ? turned(source.replace('\\', ''), step) : undefined
  if (sign) return code`\ensuremath{${/^[a-z]{2}|&/i.test(sign) ? [cs(sign)] : stringTokens(sign)}}`
  // Words are turned to fit the paper, and read better upright.
  const isSign = doc.math || (/^(?:\\[a-zA-Z]+|[^\w\\])$/.test(source) && toSource(text).includes('$'))
  const isFlipped = step.kind !== 'rotate' || Math.abs(step.angle % 360) === 180
  if (isSign || (isFlipped && !/\\(?:include|begin|tikz|input)/.test(source)))
    warnUnsupported(doc, `Turning or mirroring "${toSource(text).slice(0, 40)}"`, 'it is shown as it was typed')
  return text
}
