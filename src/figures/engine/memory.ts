// Copies of the engine's memory. Most of it is zero, so only the other blocks are kept.
import {createReadStream} from 'node:fs'
import {createGunzip} from 'node:zlib'

const BLOCK = 65536
const ZEROS = Buffer.alloc(BLOCK)

/** One entry for each block, `undefined` for a block of zeros. */
export type MemoryImage = Array<Buffer | undefined>

/** Blocks that are as in `earlier` are shared with it. */
export function saveMemory(memory: Buffer, earlier: MemoryImage = []): MemoryImage {
  return Array.from({length: memory.length / BLOCK}, (_, index) => {
    const block = memory.subarray(index * BLOCK, (index + 1) * BLOCK)
    const old = earlier[index]
    return block.equals(ZEROS) ? undefined : old?.equals(block) ? old : Buffer.from(block)
  })
}

/** A block of zeros is only read, so that the system need not give it real memory. */
export function restoreMemory(memory: Buffer, image: MemoryImage): void {
  for (const [index, saved] of image.entries()) {
    const block = memory.subarray(index * BLOCK, (index + 1) * BLOCK)
    if (saved) block.set(saved)
    else if (!block.equals(ZEROS)) block.fill(0)
  }
}

/** Reads a gzipped dump without ever holding all of it. */
export async function readMemory(path: string): Promise<MemoryImage> {
  const image: MemoryImage = []
  const unzipped = createGunzip({chunkSize: 64 * BLOCK})
  createReadStream(path, {highWaterMark: 16 * BLOCK})
    .on('error', (error) => unzipped.destroy(error))
    .pipe(unzipped)
  let rest = Buffer.alloc(0)
  for await (const chunk of unzipped) {
    const bytes = rest.length > 0 ? Buffer.concat([rest, chunk]) : chunk
    const whole = bytes.length - (bytes.length % BLOCK)
    image.push(...saveMemory(bytes.subarray(0, whole)))
    rest = bytes.subarray(whole)
  }
  return image
}
