export interface FoundFile {
  /** Absolute, or as readFile knows it. */
  path: string
  /** Relative to the document's folder, with forward slashes. */
  name: string
  /** Found only by ignoring case. */
  caseDiffers?: boolean
}

export interface Decoded {
  text: string
  /** The encoding declared in it by inputenc, if any. */
  declared?: string
  /** Say, bytes read as Windows-1252. */
  warning?: string
}

export class FileError extends Error {
  constructor(
    message: string,
    readonly ruleId: 'file-refused' | 'binary-file' | 'limit',
  ) {
    super(message)
  }
}

/** The result, or else the `FileError` that `get` throws. */
export function orFileError<Result>(get: () => Result): Result | FileError {
  try {
    return get()
  } catch (error) {
    if (error instanceof FileError) return error
    throw error
  }
}

export interface Files {
  /**
   * The first of `names` in the document's folder, the root or a search path (exact case everywhere first, then
   * ignoring case). Throws FileError for a name that the rules refuse.
   */
  find(names: readonly string[]): FoundFile | undefined
  /** A file of the user's TeX installation, where the user has asked for those. */
  findInstalled?(name: string): FoundFile | undefined
  /** `encoding` is an inputenc name, used where the bytes are not UTF-8. Throws FileError. */
  read(file: FoundFile, encoding?: string): Decoded
  /** Where find looks, for messages. */
  readonly folders: readonly string[]
}
