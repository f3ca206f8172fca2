export interface Outcome {
  status: number
  /** How many documents were written. */
  written: number
  /** What went wrong, for `--serve` to show. */
  errors: string
}

/** What a build has written, by absolute paths. */
export interface Outputs {
  folder: string
  files: ReadonlySet<string>
  /** The document, if it is one page. */
  page?: string
}

export interface Build {
  run(): Promise<Outcome>
  /** Whether a file has changed since the last run. */
  isStale(): boolean
  /** Does a little towards the next run. Returns whether it could do more. */
  workAhead?(): boolean
  outputs(): Outputs
}

const POLL_INTERVAL = 200

const sleep = (time: number): Promise<void> => new Promise((resume) => setTimeout(resume, time))

/** Polls, which also works on mounted folders and with editors that save by renaming. */
export async function watch(build: Build, rebuild: () => Promise<unknown>, signal?: AbortSignal): Promise<void> {
  while (!signal?.aborted) {
    if (build.isStale()) await rebuild()
    const next = Date.now() + POLL_INTERVAL
    // The server answers between two steps.
    while (Date.now() < next && !signal?.aborted && build.workAhead?.()) await sleep(0)
    await sleep(Math.max(next - Date.now(), 0))
  }
}
