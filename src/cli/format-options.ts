// The options that choose and shape the format.
import {extname} from 'node:path'
import {statOf} from '../sites/stamps.js'
import {UsageError} from './options.js'

const BY_EXTENSION: Record<string, string> = {
  md: 'markdown',
  markdown: 'markdown',
  json: 'ast',
  docx: 'docx',
  odt: 'odt',
  epub: 'epub',
}

/** The format where `--to` names none. */
export function formatByName(input: string | undefined, output = ''): string {
  const extension = extname(output).slice(1).toLowerCase()
  if (!extension || /[/\\]$/.test(output) || [input, output].some((path) => path && statOf(path)?.isDirectory()))
    return 'html'
  if (/^(?:pdf|doc|rtf|pptx|rst|typ)$/.test(extension))
    throw new UsageError(
      `cannot write .${extension} files; give the output of --to pandoc to Pandoc, or name a format with --to`,
    )
  return Object.hasOwn(BY_EXTENSION, extension) ? BY_EXTENSION[extension] : 'html'
}

export function parseShift(value: string | undefined): number | 'auto' | undefined {
  if (value === undefined || value === 'auto') return value
  if (!/^[-+]?\d$/.test(value))
    throw new UsageError(`--shift-headings takes auto or a number such as -1, not "${value}"`)
  return Number(value)
}

/** Node's parser would take the `-1` of `--shift-headings -1` for a flag. */
export function withNegativeShift(args: string[]): string[] {
  const at = args.indexOf('--shift-headings')
  return at >= 0 && /^-\d/.test(args[at + 1]) ? args.toSpliced(at, 2, `${args[at]}=${args[at + 1]}`) : args
}
