import type {Decoded, Files, FoundFile} from '../../tex/files.js'

/** For one conversion, which may ask for a file many times, and may run more than once. */
export function remembering(files: Files): Files {
  const found = new Map<string, FoundFile | undefined>()
  const texts = new Map<string, Decoded>()
  function recall<T>(memory: Map<string, T>, key: string, get: () => T): T {
    if (!memory.has(key)) memory.set(key, get())
    return memory.get(key) as T
  }
  return {
    ...files,
    find: (names) => recall(found, names.join('\n'), () => files.find(names)),
    read: (file, encoding) => recall(texts, `${encoding} ${file.path}`, () => files.read(file, encoding)),
  }
}
