// A box that sizes several pictures together scales them all by one factor, which their own sizes decide.
import type {Placement, ResizeStep} from '../../tree/images.js'
import {layOut} from './layout.js'

/** The part of a line that is left for each space between two pictures, so that the line does not break. */
const GAP = 0.012

/** Makes each shared step one of the picture's own. `measure` gives a natural width, height and depth. */
export async function shareBoxes<Place extends {placement: Placement}>(
  places: readonly Place[],
  measure: (place: Place) => Promise<number[]>,
): Promise<void> {
  const boxes = new Map<number, Array<{place: Place; step: ResizeStep; line: number}>>()
  for (const place of places) {
    for (const step of place.placement.steps) {
      if (step.kind !== 'resize' || !step.shared) continue
      const {box, line} = step.shared
      if (!boxes.has(box)) boxes.set(box, [])
      boxes.get(box)?.push({place, step, line})
    }
  }
  // An inner box has the lower number.
  for (const [, members] of [...boxes].sort(([a], [b]) => a - b)) {
    const lines = new Map<number, {wide: number; high: number; count: number}>()
    const sizes: number[][] = []
    for (const {place, step, line} of members) {
      const {steps} = place.placement
      const [, bottom, right, top] = await measure(place)
        .then(([width, height, depth]) => layOut(width, height, depth, steps.slice(0, steps.indexOf(step))).box)
        // A picture that cannot be read is reported when it is shown.
        .catch(() => [0, 0, 0, 0])
      const [width, height] = [right || 0, top - bottom || 0]
      const {wide = 0, high = 0, count = 0} = lines.get(line) ?? {}
      lines.set(line, {wide: wide + width, high: Math.max(high, height), count: count + 1})
      sizes.push([width, height])
    }
    const all = [...lines.values()]
    const wide = all.reduce((most, line) => Math.max(most, line.wide * (1 + GAP * (line.count - 1))), 0)
    const high = all.reduce((sum, line) => sum + line.high, 0)
    members.forEach(({step}, index) => {
      const [across, up] = [sizes[index][0] / wide, sizes[index][1] / high]
      if (typeof step.width === 'number') step.width *= across
      if (typeof step.height === 'number') step.height *= up
      if (step.widthShare) step.widthShare *= across
      step.total = true
    })
  }
}
