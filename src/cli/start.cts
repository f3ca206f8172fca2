#!/usr/bin/env node
// Starts the command line. This file is CommonJS because starting Node's ES module loader takes time.

import CodeCache = require('./code-cache.cjs')
import prepareForLongRun = require('./long-run.cjs')
import createLoader = require('./pieces.cjs')

const args = process.argv.slice(2)
const cache = new CodeCache(args, prepareForLongRun(args))
const [main] = createLoader(cache)('main') as [typeof import('./main.js').main]
main(args).then((status) => {
  process.exitCode = status
  if (status < 2 && !args.some((arg) => /^(?:-[hv]|--help|--version)$/.test(arg))) cache.save()
  // Ending this way spares Node the work of freeing all that the run has made.
  process.once('beforeExit', () => process.exit())
})
