// Starts a helper thread, as `start.cts` starts the main one.

import CodeCache = require('./code-cache.cjs')
import createLoader = require('./pieces.cjs')

const [{help}] = createLoader(new CodeCache([], true))('helper') as [typeof import('./helper-work.js')]
help()
