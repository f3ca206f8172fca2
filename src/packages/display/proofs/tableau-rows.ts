// Which row each line of a tableau stands in. Lines of one row share a justification, so prooftrees moves a line that
// would stand beside the start of other branches.

export interface Placed {
  parent?: Placed
  children: Placed[]
  closed: boolean
  /** Whether it follows its parent without a stroke. */
  grouped: boolean
  /** How many rows the author moves it down. */
  move: number
  row: number
}

export const withDescendants = <T extends {children: T[]}>(line: T): T[] => [
  line,
  ...line.children.flatMap(withDescendants),
]

function shift(line: Placed, rows: number): void {
  for (const moved of withDescendants(line)) moved.row += rows
}

function avoidForks(lines: Placed[], singleBranches: boolean): void {
  const forks = new Map<number, Placed[]>()
  for (const line of lines)
    if (line.children.length > 1) forks.set(line.row + 1, [...(forks.get(line.row + 1) ?? []), line])
  const clashing = lines.filter((line) => forks.has(line.row) && line.parent?.children.length === 1 && !line.move)
  const startsBranch = ({parent}: Placed): boolean => (parent?.parent?.children.length ?? 0) > 1
  const isLast = (line: Placed): boolean => line.grouped && line.children.length === 0 && !line.closed
  const moving = clashing.filter((line) => startsBranch(line) && !isLast(line) && (line.grouped || singleBranches))
  // The last line of an open branch stays, and the forks beside it give way.
  const yielding = new Set(
    clashing.flatMap((line) => (isLast(line) && !moving.includes(line.parent ?? line) && forks.get(line.row)) || []),
  )
  for (const fork of yielding) for (const line of fork.children) shift(line, 1)
  for (const line of moving.sort((a, b) => a.row - b.row)) {
    const siblings = line.parent?.parent?.children ?? []
    const index = siblings.indexOf(line.parent ?? line)
    const other = withDescendants(siblings[index === 0 ? 1 : index - 1]).slice(1)
    const last = other.reduce((lowest, {row}) => Math.max(lowest, row), 0)
    if (last < line.row) continue
    line.move = last + 1 - line.row
    shift(line, line.move)
  }
}

/** Sets each line's `row`, from 0 and without gaps. `lines` has every parent before its children. */
export function assignRows(lines: Placed[], autoMove: boolean, singleBranches: boolean): void {
  for (const line of lines) line.row = (line.parent?.row ?? -1) + 1 + line.move
  if (autoMove) avoidForks(lines, singleBranches)
  const rows = [...new Set(lines.map(({row}) => row))].sort((a, b) => a - b)
  for (const line of lines) line.row = rows.indexOf(line.row)
}
