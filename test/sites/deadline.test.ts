import {expect, test, vi} from 'vitest'
import {withDeadline, withSharedDeadline} from '../../src/sites/deadline.js'

test('the pages of a book share one allowance, and the next document has its own', async () => {
  let spent = 0
  const clock = vi
    .spyOn(process, 'cpuUsage')
    .mockImplementation((before) => ({user: spent - (before?.user ?? 0), system: 0}))
  /** Work that takes a fifth of a second, and is charged as 10 seconds. */
  const slowPage = () =>
    withDeadline([0], 0, () => {
      spent += 10_000_000
      for (const end = Date.now() + 200; Date.now() < end; );
    })
  try {
    expect(await withSharedDeadline(async () => [slowPage(), slowPage()])).toEqual([true, false])
    expect(slowPage()).toBe(true)
  } finally {
    clock.mockRestore()
  }
})
