// Pictures of packages that the built-in engine lacks, as TikZ.
import type {Material} from '../tex/material.js'
import {LENGTHS} from './lengths.js'
import {forestPicture} from './trees/forest.js'
import {TREE_MACROS} from './trees/layout.js'
import {QTREE_MACROS, qtreePicture, withTrees} from './trees/qtree.js'
import {expandArrowMacros} from './xy/expansion.js'
import {XY_MACROS} from './xy/macros.js'
import {readMatrix} from './xy/matrix.js'
import {XyPicture} from './xy/picture.js'

/** The same picture in TikZ, or `undefined` if it needs no translation. It throws the reason where there is none. */
export function toTikz(material: Material): Material | undefined {
  const {kind, source, packages, definitions, settings} = material
  const drawnBy = (picture: string, macros: string[], libraries: string): Material => ({
    ...material,
    kind: 'tikzpicture',
    source: picture,
    definitions: [...definitions, LENGTHS, ...macros],
    libraries: [...material.libraries, ...(libraries ? [`\\usetikzlibrary{${libraries}}`] : [])],
  })
  if (kind === 'xymatrix') {
    const matrix = readMatrix(source, settings, (body) => expandArrowMacros(body, definitions))
    // The author's styles for TikZ do not hold for Xy-pic.
    const plain = settings.filter((setting) => !/\\(?:tikz|pgf)/.test(setting))
    return {
      ...drawnBy(new XyPicture(matrix).source, [XY_MACROS], 'arrows.meta,decorations.pathmorphing'),
      settings: plain,
    }
  }
  if (kind === 'forest') return drawnBy(forestPicture(material), [TREE_MACROS], 'calc,fit,shapes')
  const hasTikzTrees = packages.has('tikz-qtree') || packages.has('tikz-qtree-compat')
  if (kind === 'qtree') return drawnBy(qtreePicture(source, !hasTikzTrees), [TREE_MACROS, QTREE_MACROS], '')
  if (hasTikzTrees && /^tikz(?:picture)?$/.test(kind) && /\\Tree(?![a-zA-Z])/.test(source))
    return drawnBy(withTrees(source), [TREE_MACROS, QTREE_MACROS], '')
  return undefined
}
