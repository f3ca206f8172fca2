// Sets V8 up for a long run. That takes a few milliseconds, which a short run is spared.

import fs = require('node:fs')

const LONG_SOURCE = 50_000
const READS_FILES = /\\(?:input|include|subfile|import)\b/

function isLong(path: string): boolean {
  try {
    const stats = fs.statSync(path)
    if (!stats.isFile()) return stats.isDirectory()
    return stats.size > LONG_SOURCE || READS_FILES.test(fs.readFileSync(path, 'latin1'))
  } catch {
    return false
  }
}

/**
 * Returns whether the run is long. The expander's functions all call one another, so the optimizer spends a third
 * of a run on inlining them, for no gain. The setting was measured for Node 20's V8; later ones have a quicker optimizer.
 */
function prepareForLongRun(args: readonly string[]): boolean {
  const inputs = args.filter(
    (arg, index) => arg[0] !== '-' && !/^(?:-o|--output|--root|--search-path|--cache|--css)$/.test(args[index - 1]),
  )
  if (!inputs.some(isLong)) return false
  if (process.versions.v8.startsWith('11.'))
    process.getBuiltinModule('node:v8').setFlagsFromString('--max-inlined-bytecode-size-cumulative=150')
  return true
}

export = prepareForLongRun
