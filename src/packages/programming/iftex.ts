// We present ourselves as XeTeX: Unicode input, and neither Lua nor PDF primitives.

import {switches} from '../../latex/low-level/allocation.js'
import {ignored} from '../../latex/runtime/commands.js'
import type {Package} from '../../latex/runtime/document.js'

export const iftex: Package = {
  // Many packages load it, so documents use it without asking.
  autoload: true,
  support: 'works',
  definitions: () => ({
    ...switches('xetex XeTeX etex eTeX tutex TUTeX', true),
    ...switches(
      'pdf pdftex PDFTeX luatex LuaTeX luahbtex LuaHBTeX luametatex ptex pTeX uptex upTeX ptexng pTeXng vtex VTeX alephtex AlephTeX texpadtex TexpadTeX hint HINT prote Prote',
      false,
    ),
    ...ignored({
      '': 'eTeX PDFTeX XeTeX LuaTeX LuaHBTeX LuaMetaTeX pTeX upTeX pTeXng VTeX AlephTeX TUTeX TexpadTeX HINT Prote'.replace(
        /\w+/g,
        'Require$&',
      ),
    }),
  }),
}
