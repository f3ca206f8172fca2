/** On a busy machine a task gets up to so many times its time by the clock. */
const MAX_STRETCH = 6

/** Calls `expire` once the clock and this process's processor time have both run for `time` milliseconds. Returns how to cancel. */
export function afterWork(time: number, expire: () => void): () => void {
  const [started, used] = [performance.now(), process.cpuUsage()]
  const wait = (delay: number): NodeJS.Timeout => setTimeout(check, Math.min(delay, 2 ** 31 - 1))
  let timer = wait(time)
  function check(): void {
    const {user, system} = process.cpuUsage(used)
    const left = Math.min(time - (user + system) / 1000, MAX_STRETCH * time - (performance.now() - started))
    if (left > time / 20) timer = wait(left)
    else expire()
  }
  return () => clearTimeout(timer)
}
