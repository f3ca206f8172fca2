// An esbuild plugin. Temml sets up its parser of chemical formulas when it is loaded, which is a third of its loading.
// This has it wait for the first `\ce`. A version of Temml in which the parser is not found is left as it is.
import {readFileSync} from 'node:fs'

const PARSER = /^ {2}var chemParse = function [\s\S]*?^ {2}function assertString\(a\) \{\}$/m

export const lateChemistry = {
  name: 'late-chemistry',
  setup({onLoad}) {
    onLoad({filter: /temml\.mjs$/}, ({path}) => ({
      contents: readFileSync(path, 'utf8').replace(
        PARSER,
        (parser) => `var chemParse = (...args) => (chemParse = loadChemistry())(...args)
          function loadChemistry() {\n${parser}\nreturn chemParse}`,
      ),
    }))
  },
}
