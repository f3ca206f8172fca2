import {expect, test} from 'vitest'
import {classes} from '../../../src/packages/classes/index.js'
import {lists} from '../../../src/packages/lists/index.js'
import {references} from '../../../src/packages/references/index.js'
import {sectioning} from '../../../src/packages/sectioning/index.js'
import {convert} from '../../helpers.js'

// Specifications and macro bodies are read on first use, so a mistake in one shows only when its command is called.
const preambles = [
  ...Object.entries(classes).map(([name, builtin]) => [`\\documentclass{${name}}`, builtin]),
  ...Object.entries({...references, ...lists, ...sectioning}).map(([name, builtin]) => [
    `\\documentclass{report}\\usepackage{${name}}`,
    builtin,
  ]),
].filter(([, builtin]) => builtin.definitions)

/** Without its end, each of these rightly hides what follows it, or reads it verbatim. */
const TAKES_THE_REST = /^(?:if|invisibleenv$|screenonly$|semiverbatim$)/

test.each(preambles)('every command after %s can be called', (preamble, builtin) => {
  const names = Object.keys(builtin.definitions()).filter((name) => !TAKES_THE_REST.test(name))
  const calls = names.map((name) => `\\csname ${name}\\endcsname${'{1}'.repeat(9)}\\par`)
  expect(convert(`${preamble}\\begin{document}${calls.join('\n')} The end.\\end{document}`).text).toContain('The end.')
})
