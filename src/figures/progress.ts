// One bar on the terminal for all the figures that this process is drawing.

const WIDTH = 24
let [done, total] = [0, 0]

function show(): void {
  const filled = Math.round((WIDTH * done) / total)
  const bar = `Drawing figures ${'█'.repeat(filled)}${'░'.repeat(WIDTH - filled)} ${done}/${total}`
  process.stderr.write(`\r\x1b[K${done < total ? bar : ''}`)
  if (done === total) done = total = 0
}

export async function withProgress<Result>(task: Promise<Result>): Promise<Result> {
  if (!process.stderr.isTTY || process.env.TERM === 'dumb') return task
  total++
  show()
  try {
    return await task
  } finally {
    done++
    show()
  }
}
