#!/usr/bin/env node
// pandoc-xparse: Pandoc gives a filter its document as JSON, and the output format as the only argument.
import {text} from 'node:stream/consumers'
import {stringify} from '../to-pandoc/index.js'
import type {Document} from '../to-pandoc/types.js'
import {filterDocument} from './filter/document.js'
import {writeAll} from './terminal.js'

const USAGE = `Usage: pandoc -f markdown-latex_macros --filter pandoc-xparse FILE

A Pandoc filter that evaluates a document's raw LaTeX and math, in order and in one scope.
Set PANDOC_XPARSE_ROOT to a folder to let \\input and \\usepackage read files under it.
`

function parseDocument(json: string): Document | undefined {
  try {
    const document = JSON.parse(json)
    const isPandoc = Array.isArray(document['pandoc-api-version']) && Array.isArray(document.blocks) && document.meta
    return isPandoc ? document : undefined
  } catch {
    return undefined
  }
}

async function main(format = ''): Promise<number> {
  if (format === '--help' || format === '-h') {
    writeAll(1, USAGE)
    return 0
  }
  const document = process.stdin.isTTY ? undefined : parseDocument(await text(process.stdin))
  if (!document) {
    writeAll(2, `pandoc-xparse: the input is not Pandoc's JSON\n\n${USAGE}`)
    return 2
  }
  const {PANDOC_XPARSE_ROOT, PANDOC_READER_OPTIONS = '', PANDOC_VERSION = ''} = process.env
  const root = PANDOC_XPARSE_ROOT || undefined
  const readsXparse = Number.parseInt(PANDOC_VERSION, 10) >= 3 && PANDOC_READER_OPTIONS.includes('"latex_macros"')
  const {document: result, file} = await filterDocument(document, {writer: format, root, readsXparse})
  writeAll(1, stringify(result))
  for (const {fatal, file: place, reason, ruleId} of file.messages) {
    const severity = fatal ? 'error' : fatal === false ? 'warning' : 'info'
    const line = `pandoc-xparse: ${severity}${place ? ` in "${place}"` : ''}: ${reason} [${ruleId}]`
    writeAll(2, `${line.replace(/\p{Cc}/gu, ' ')}\n`)
  }
  // After any other status Pandoc would write nothing.
  return 0
}

process.exitCode = await main(process.argv[2])
