// Lays a tree out in TikZ, for forest and qtree alike.
//
// `l` runs from the root to the leaves, and `s` across. Node N has two boxes, with the edges a and b across and t and u
// along: box 2N holds the node, and box 2N + 1 the line to it. Nodes are numbered parents first, so the boxes of a
// subtree are one range, and each subtree is pushed aside until it is clear of its elder sisters.
import {call, get, put, raise} from '../lengths.js'
import {refuse} from '../scanner.js'

export interface Branch {
  /** What follows TikZ's `node`: options, and the text in braces. */
  node: string
  /** TikZ options that hold for the node, its edge and its lengths. */
  scope?: string
  hidden?: boolean
  /** The least distance from its parent's anchor to its own. With `exact` it is the very distance. */
  distance: string
  exact?: boolean
  /** The least space between it and its children, and between it and its elder sister. */
  spaceBelow: string
  spaceBefore: string
  /** Nodes of one tier stand on one line. */
  tier?: string
  /** What its subtree keeps for itself: its outline, the rectangle round it, or all above and below that too. */
  fit: 'tight' | 'rectangle' | 'band'
  /** The child that it stands over, from 0, or `before` them all. By default it is midway. */
  over?: number | 'before'
  children: Branch[]
}

const MAX_NODES = 500

export const TREE_MACROS: string = String.raw`
\def\tr@down{270}\def\tr@south{270}\def\tr@up{90}\def\tr@north{90}\def\tr@right{0}\def\tr@east{0}\def\tr@left{180}\def\tr@west{180}
\def\trGrow#1#2{\pgfmathsetmacro\tr@angle{\ifcsname tr@#1\endcsname\csname tr@#1\endcsname\else#1\fi}%
  \pgfmathtruncatemacro\tr@lx{round(cos(\tr@angle))}\pgfmathtruncatemacro\tr@ly{round(sin(\tr@angle))}%
  \edef\tr@sx{\the\numexpr0-(\tr@ly)*(#2)}\edef\tr@sy{\the\numexpr\tr@lx*(#2)}}
\trGrow{270}1
\def\trFromRoot{0pt}
\def\tr@length#1#2{\pgfmathsetlength\@tempdima{#2}\trPut{#1}\@tempdima}
\def\tr@reach#1#2{\pgfpointanchor{tree-#1}{#2}\trPut l{\pgf@x*\tr@lx+\pgf@y*\tr@ly}\trPut s{\pgf@x*\tr@sx+\pgf@y*\tr@sy}%
  \trLower{top#1}{\trGet l}\trRaise{bottom#1}{\trGet l}\trLower{left#1}{\trGet s}\trRaise{right#1}{\trGet s}}
\def\trMeasure#1#2#3#4#5#6{\setbox\z@\hbox{\pgfinterruptboundingbox\let\tr@outer\tr@angle\scope[reset cm,#2]%
  \ifx\tr@outer\tr@angle\else\errmessage{A tree that changes its direction needs a TeX of your own}\fi
  \ifnum\numexpr\tr@lx*\tr@ly=0 \else\errmessage{A tree that grows at a slant needs a TeX of your own}\fi
  \let\stepcounter\@gobble\let\refstepcounter\@gobble\let\addtocounter\@gobbletwo\path(0,0)node[alias=tree-#1]#3;%
  \@for\tr@anchor:=north,south,east,west,north east,north west,south east,south west\do{\tr@reach{#1}\tr@anchor}%
  \tr@length{distance#1}{#4}\tr@length{below#1}{#5}\tr@length{before#1}{#6}\tr@length{L#1}\trFromRoot
  \endscope\endpgfinterruptboundingbox}}
\def\tr@edges#1#2#3#4#5{\trPut{a\the\numexpr#1}{#2}\trPut{b\the\numexpr#1}{#3}\trPut{t\the\numexpr#1}{#4}\trPut{u\the\numexpr#1}{#5}}
\def\trBoxes#1#2{\tr@edges{2*#1}{\trGet{left#1}}{\trGet{right#1}}{\trGet{L#1}+\trGet{top#1}}{\trGet{L#1}+\trGet{bottom#1}}%
  \tr@edges{2*#1+1}\z@\z@{\trGet{L#2}+\trGet{bottom#2}}{\trGet{L#1}+\trGet{top#1}}}
\def\tr@add#1{\trPut{#1}{\trGet{#1}+\trGet{shift}}}
\def\trShift#1#2#3{\trPut{shift}{#3}\tr@each\tr@i{#1}{#2}{\tr@add{S\the\tr@i}}%
  \tr@each\tr@i{2*#1}{2*#2+1}{\tr@add{a\the\tr@i}\tr@add{b\the\tr@i}}}
\def\trClear#1#2#3#4{\trPut{need}{\trGet{S#2}}\tr@each\tr@i{2*#1}{2*#3-1}{%
  \@tempdima\trGet{t\the\tr@i}\relax\@tempdimb\trGet{u\the\tr@i}\relax\tr@each\tr@j{2*#3}{2*#4+1}{%
  \ifdim\@tempdima<\trGet{u\the\tr@j}\relax\ifdim\@tempdimb>\trGet{t\the\tr@j}\relax
  \trRaise{need}{\trGet{b\the\tr@i}-\trGet{a\the\tr@j}}\fi\fi}}\trShift{#3}{#4}{\trGet{need}+\trGet{before#3}}}
\def\trJoin#1{\trLower{a\the\numexpr2*#1+1}\z@\trRaise{b\the\numexpr2*#1+1}\z@}
\def\trEnclose#1#2#3{\tr@j\numexpr2*#1\relax\trRaise{u\the\tr@j}{#3}\trLower{t\the\tr@j}{\trGet{t\the\tr@j}-#3}\tr@each\tr@i{2*#1+2}{2*#2+1}{%
  \trLower{a\the\tr@j}{\trGet{a\the\tr@i}}\trRaise{b\the\tr@j}{\trGet{b\the\tr@i}}\trRaise{u\the\tr@j}{\trGet{u\the\tr@i}}}}
\def\tr@place#1#2{\the\dimexpr\trGet{L#1}*\csname tr@l#2\endcsname+\trGet{S#1}*\csname tr@s#2\endcsname\relax}
\def\trShow#1#2#3{\scope[#2]\path({\tr@place{#1}x},{\tr@place{#1}y})node[alias=tree-#1,transform shape]#3;\endscope}`

export const inOrder = <Tree extends {children: Tree[]}>(tree: Tree): Tree[] => [
  tree,
  ...tree.children.flatMap(inOrder),
]

/** The name that the node has in TikZ, by its index in `inOrder`. */
export const nodeName = (index: number): string => `tree-${index}`

/** Gives each node its L. A tier moves what is below it, and so perhaps another tier: there is a round for each. */
function setLevels(all: Branch[], ids: Map<Branch, number>): string[] {
  const tiers = [...new Set(all.flatMap(({tier}) => tier ?? []))]
  const round = all.flatMap((parent, id) => {
    const children = parent.children.map((child) => [child, ids.get(child)] as const)
    const room = children.map(([, at]) =>
      raise(`room${id}`, `${get(`bottom${id}`)}+${get(`below${id}`)}-${get(`top${at}`)}`),
    )
    const levels = children.map(([{exact, tier}, at]) => {
      const after = (length: string): string => raise(`L${at}`, `${get(`L${id}`)}+${get(length)}`)
      const line = `tier${tiers.indexOf(tier ?? '')}`
      const aligned = tier ? raise(line, get(`L${at}`)) + raise(`L${at}`, get(line)) : ''
      return after(`distance${at}`) + (exact ? '' : after(`room${id}`)) + aligned
    })
    return [...room, ...levels]
  })
  return [`\\foreach\\trRound in{0,...,${tiers.length}}{`, ...round, '}']
}

/** Gives each node its S, from the leaves up. */
function pack(parent: Branch, ids: Map<Branch, number>): string[] {
  const id = ids.get(parent) ?? 0
  const lastOf = (branch: Branch): number => (ids.get(branch) ?? 0) + inOrder(branch).length - 1
  const {children, over, fit} = parent
  const at = children.map((child) => ids.get(child) ?? 0)
  const steps = children.flatMap((child, index) => [
    call('trBoxes', at[index], id),
    ...pack(child, ids),
    ...(index > 0 ? [call('trClear', at[0], at[index - 1], at[index], lastOf(child))] : []),
  ])
  if (children.length > 0) {
    const [first, last] = over === undefined || over === 'before' ? [at[0], at.at(-1)] : [at[over], at[over]]
    const before = `${get(`right${id}`)}+${get(`before${first}`)}-${get(`left${first}`)}`
    const shift = over === 'before' ? before : `0pt-(${get(`S${first}`)}+${get(`S${last}`)})/2`
    steps.push(call('trShift', id + 1, lastOf(parent), shift), ...at.map((child) => call('trJoin', child)))
  }
  return fit === 'tight' ? steps : [...steps, call('trEnclose', id, lastOf(parent), fit === 'band' ? '8000pt' : '0pt')]
}

/** The commands that place and draw the nodes, inside a picture. */
export function drawNodes(root: Branch): string[] {
  const all = inOrder(root)
  if (all.length > MAX_NODES) refuse(`a tree of more than ${MAX_NODES} nodes`)
  const ids = new Map(all.map((branch, id) => [branch, id]))
  return [
    '\\trBegin',
    ...all.map(({scope = '', node, distance, spaceBelow, spaceBefore}, id) =>
      call('trMeasure', id, scope, node, distance, spaceBelow, spaceBefore),
    ),
    put('L0', '0pt'),
    ...setLevels(all, ids),
    ...pack(root, ids),
    ...all.map(({scope = '', node, hidden}, id) => {
      const shown = call('trShow', id, scope, node)
      return hidden ? `\\setbox0\\hbox{\\pgfinterruptboundingbox${shown}\\endpgfinterruptboundingbox}` : shown
    }),
  ]
}
