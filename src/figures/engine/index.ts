// Drawing with the built-in engine: TeX in WebAssembly.
import {type Attempt, Unavailable} from '../outcome.js'
import {DRAWN_KINDS, jobFor} from '../tex/job.js'
import type {Material} from '../tex/material.js'
import {toTikz} from '../translate/index.js'

/** The material as a kind of picture that the engine has. */
function translated(material: Material): Material {
  const picture = toTikz(material) ?? material
  if (DRAWN_KINDS.has(picture.kind)) return picture
  throw new Unavailable(
    `the built-in engine lacks ${material.kind}, which a TeX of your own can draw (--draw pdflatex)`,
  )
}

export function builtinAttempt(material: Material): Attempt {
  const job = jobFor(translated(material))
  return {
    identity: [...job.layers, job.setup, job.source],
    failsAlike: true,
    draw: async (supply, time) => (await import('./pool.js')).drawInWorker(job, supply, time),
  }
}
