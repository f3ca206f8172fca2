// `\Tree [.S a b ]`, as qtree and tikz-qtree draw it.
import {refuse, Scanner, unbrace, withoutComments} from '../scanner.js'
import {type Branch, drawNodes, inOrder, nodeName} from './layout.js'

interface Phrase {
  /** Text, or a whole `\node …` without its semicolon. */
  label: string
  /** What `\edge` says of the line to it. */
  edge: string
  children: Phrase[]
}

const ROOF = String.raw`(\tikzparentnode.south)--(\tikzchildnode.north west)--(\tikzchildnode.north east)--cycle`
const MAX_DEPTH = 100

/** What both packages define. The author's settings come after it. */
export const QTREE_MACROS: string = String.raw`
\providecommand\0{\ensuremath{^0}}\providecommand\1{\ensuremath{'}}\providecommand\2{\ensuremath{''}}
\def\tr@side#1{\ifcase\numexpr(\tr@lx+2*\tr@ly)*(#1)+2\relax south\or west\or\or east\else north\fi}
\tikzset{level distance=30pt,sibling distance=2pt,every tree node/.style={anchor=base},
  edge from parent/.style={draw,edge from parent path={(\tikzparentnode.\tr@side1)--(\tikzchildnode.\tr@side{-1})}},
  roof/.style={edge from parent path={${ROOF}}},distance from root/.store in=\trFromRoot,
  grow/.append code={\trGrow{#1}1},grow'/.append code={\trGrow{#1}{-1}}}`

function readLabel(scanner: Scanner): string {
  scanner.skipSpaces()
  if (!scanner.take(/(?=\\node(?![a-zA-Z]))/y)) return scanner.until(/[\s\]]/y)
  const node = scanner.until(/;/y)
  scanner.take(/;/y)
  return node
}

function readPhrase(scanner: Scanner, depth: number): Phrase {
  const phrase: Phrase = {label: '', edge: '', children: []}
  if (depth > MAX_DEPTH) refuse(`a tree of more than ${MAX_DEPTH} levels`)
  if (scanner.take(/\\edge(?![a-zA-Z])/y)) {
    phrase.edge = scanner.until(/;/y)
    scanner.take(/;/y)
  }
  if (scanner.take(/\\qroof(?![a-zA-Z])/y))
    phrase.children.push({label: scanner.argument(), edge: '[roof]', children: []})
  else if (scanner.take(/\[/y)) {
    if (scanner.take(/\./y)) phrase.label = scanner.text[scanner.at] <= ' ' ? '' : readLabel(scanner)
    while (!scanner.take(/\]/y)) {
      if (!scanner.excerpt) refuse('a \\Tree whose brackets do not match')
      if (!scanner.take(/!(?=\s*[\\{])/y)) phrase.children.push(readPhrase(scanner, depth + 1))
      // These only space the tree.
      else if (!/^\{?\\(?:qsetw|faketreewidth|qbalance)/.test(readLabel(scanner))) refuse('this use of ! in a \\Tree')
    }
  } else
    return {...phrase, label: readLabel(scanner) || refuse(`a \\Tree with a missing leaf before ${scanner.excerpt}`)}
  if (scanner.text[scanner.at] === '.' && scanner.text[scanner.at + 1] > ' ' && scanner.take(/\./y))
    phrase.label = readLabel(scanner)
  return phrase
}

/** qtree allows scripts outside formulas. */
function withScripts(label: string): string {
  const scanner = new Scanner(label)
  let [text, inMath] = ['', false]
  while (!scanner.done) {
    const item = scanner.item()
    if (/^(?:\$|\\[()])$/.test(item)) inMath = !inMath
    if (inMath) text += item
    else if (item === '_' || item === '^') text += `\\ensuremath{${item}{${scanner.argument()}}}`
    else
      text +=
        item[0] === '{' && !/\\(?:ensuremath|math)\w*\s*$/.test(text) ? `{${withScripts(item.slice(1, -1))}}` : item
  }
  return text
}

function classicBranch({label, children}: Phrase): Branch {
  const text = `\\begin{tabular}[t]{@{}c@{}}${withScripts(unbrace(label))}\\end{tabular}`
  return {
    node: label ? `[anchor=north,inner xsep=0pt,inner ysep=1pt]{${text}}` : '[coordinate]{}',
    distance: '0pt',
    spaceBelow: children.length > 1 ? '1.3em' : '.8em',
    spaceBefore: '1.2em',
    fit: 'band',
    children: children.map(classicBranch),
  }
}

function tikzBranch({label, children}: Phrase, level: number): Branch {
  const isLeaf = children.length === 0
  const levels = Array.from({length: level + 1}, (_, at) => `level ${at}+`)
  const tried = (styles: string[]): string => styles.map((style) => `${style}/.try`).join(',')
  const styles = tried([
    'every tree node',
    isLeaf ? 'every leaf node' : 'every internal node',
    `every level ${level} node`,
  ])
  return {
    node: `[${styles}]${/^\\node(?![a-zA-Z])/.test(label) ? label.slice(5) : `{${withScripts(unbrace(label))}}`}`,
    scope: tried([...levels, `level ${level}`, isLeaf ? 'frontier' : 'interior']),
    distance: '\\tikzleveldistance',
    exact: true,
    spaceBelow: '0pt',
    spaceBefore: '\\tikzsiblingdistance',
    fit: 'band',
    children: children.map((child) => tikzBranch(child, level + 1)),
  }
}

/** After `\Tree`. */
function drawTree(scanner: Scanner, isClassic: boolean): string {
  const root = readPhrase(scanner, 0)
  const tree = isClassic ? classicBranch(root) : tikzBranch(root, 0)
  const [phrases, branches] = [inOrder(root), inOrder(tree)]
  const nodes = drawNodes(tree)
  const edges = phrases.flatMap(({children}, parent) =>
    children.map((child) => {
      const id = phrases.indexOf(child)
      const ends = `\\def\\tikzparentnode{${nodeName(parent)}}\\def\\tikzchildnode{${nodeName(id)}}`
      return `\\scope[transform shape,${branches[id].scope ?? ''}]${ends}\\path edge from parent${child.edge};\\endscope`
    }),
  )
  return `${[...nodes, ...edges].join('%\n')}%\n`
}

/** A `\Tree` that stands alone. */
export function qtreePicture(source: string, isClassic: boolean): string {
  const scanner = new Scanner(withoutComments(source))
  scanner.take(/\\Tree/y)
  return `\\begin{tikzpicture}[baseline=(${nodeName(0)}.base)]${drawTree(scanner, isClassic)}\\end{tikzpicture}`
}

/** A TikZ picture, with each `\Tree` in it drawn. */
export function withTrees(source: string): string {
  const scanner = new Scanner(withoutComments(source))
  let picture = ''
  for (const {0: name, index} of scanner.text.matchAll(/\\Tree(?![a-zA-Z])/g)) {
    if (index < scanner.at) refuse('a \\Tree inside a label')
    picture += scanner.text.slice(scanner.at, index)
    scanner.at = index + name.length
    picture += drawTree(scanner, false)
  }
  return picture + scanner.text.slice(scanner.at)
}
