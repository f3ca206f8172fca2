// Starts a helper thread, as `start.cts` starts the main one.

import CodeCache = require('./code-cache.cjs')
import createLoader = require('./pieces.cjs')

const {all} = createLoader(new CodeCache([], true))('helper') as {all: typeof import('./helper-work.js')}
all.help()
