// Printing a file's messages and failing on them, for the site generators that show none.
import type {VFile} from 'vfile'

export interface FailureOptions {
  /** Whether an error in a document fails the build. */
  failOnError?: boolean
  /** Whether a warning, such as one for an undefined command, fails it too. */
  failOnWarning?: boolean
}

export interface PrintingOptions extends FailureOptions {
  /** `true` prints each file's messages with `console.warn`. A function gets them as text, with the file. */
  printMessages?: boolean | ((report: string, file: VFile) => void)
}

type Message = VFile['messages'][number]

export const fails = ({fatal}: Message, {failOnError, failOnWarning}: FailureOptions): boolean =>
  Boolean(fatal ? failOnError || failOnWarning : fatal === false && failOnWarning)

/** `skipped` counts the lines, such as front matter, that the generator took from the file before it was parsed. */
export function printOrFail(file: VFile, messages: Message[], options: PrintingOptions, skipped: number): void {
  const lines = messages.map(({file: name, line, column, fatal, reason, ruleId}) => {
    const isOwn = !name || name === file.path
    const place = line ? `:${line + (isOwn ? skipped : 0)}:${column}` : ''
    const severity = fatal ? 'error' : fatal === false ? 'warning' : 'info'
    // A document must not be able to send escape sequences to the terminal.
    return `${name || file.path || 'Markdown'}${place}: ${severity}: ${reason} [${ruleId}]`.replace(/\p{Cc}/gu, ' ')
  })
  const report = lines.join('\n')
  if (messages.some((message) => fails(message, options))) throw new Error(report)
  const {printMessages} = options
  if (typeof printMessages === 'function') printMessages(report, file)
  else if (printMessages) console.warn(report)
}
