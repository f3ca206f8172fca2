// Loads the pieces that the build cuts the command line into, each when it is first needed.

import fs = require('node:fs')
import path = require('node:path')
import url = require('node:url')
import vm = require('node:vm')
import type CodeCache = require('./code-cache.cjs')

/** Below this many characters, compiling is quicker than reading a cache. */
const SMALL_PIECE = 1000

/** Returns the function that gives the list of a piece's exports. */
function createLoader(cache: CodeCache): (piece: string) => unknown {
  const loaded = new Map<string, unknown>()
  // The code finds the package's other files as if it were all in this folder.
  const moduleUrl = url.pathToFileURL(__filename).href
  function load(piece: string): unknown {
    if (!loaded.has(piece)) {
      const filename = path.join(__dirname, 'pieces', `${piece}.js`)
      const source = fs.readFileSync(filename, 'latin1')
      const make = (cachedData?: Buffer): vm.Script => new vm.Script(source, {filename, cachedData})
      const script = source.length < SMALL_PIECE ? make() : cache.compile(piece, make)
      loaded.set(piece, script.runInThisContext()(require, load, moduleUrl))
    }
    return loaded.get(piece)
  }
  return load
}

export = createLoader
