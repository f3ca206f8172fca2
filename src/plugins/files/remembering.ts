import {FileError, type Files, orFileError} from '../../tex/files.js'

export interface RememberedFiles extends Files {
  /** Asks again all that it was asked, and returns whether the answers are the same. Later ones are then up to date too. */
  renew(): boolean
}

type Question = (files: Files) => object | undefined

export function isSameAnswer(a: object | undefined, b: object | undefined): boolean {
  if (!a || !b) return a === b
  const [first, second] = [a, b].map((answer) =>
    answer instanceof FileError ? [answer.message] : Object.values(answer),
  )
  return first.length === second.length && first.every((value, index) => value === second[index])
}

/** For one conversion, which may ask for a file many times, and may run more than once. */
export function remembering(open: () => Files): RememberedFiles {
  let files = open()
  const memory = new Map<string, {ask: Question; answer: object | undefined}>()
  function recall<Answer extends object | undefined>(key: string, ask: (files: Files) => Answer): Answer {
    const known = memory.get(key) ?? {ask, answer: orFileError(() => ask(files))}
    memory.set(key, known)
    if (known.answer instanceof FileError) throw known.answer
    return known.answer as Answer
  }
  return {
    ...files,
    find: (names) => recall(`find ${names.join('\n')}`, (from) => from.find(names)),
    read: (file, encoding) => recall(`read ${encoding} ${file.path}`, (from) => from.read(file, encoding)),
    renew() {
      files = open()
      return [...memory.values()].every(({ask, answer}) =>
        isSameAnswer(
          answer,
          orFileError(() => ask(files)),
        ),
      )
    },
  }
}
