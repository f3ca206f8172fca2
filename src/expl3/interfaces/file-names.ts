import type {Tex} from '../../tex/engine.js'
import type {Expander} from '../../tex/expander.js'
import {expandToString} from '../../tex/expansion.js'
import {items} from '../../tex/lists.js'
import {findFile, type LocatedFile, normalFileName} from '../../tex/reading.js'
import {cs, type Tokens} from '../../tex/tokens.js'
import {readSeq} from '../data/values.js'

/** The folder has no slash at its end, unless it is the root. The extension has its dot. */
export function splitPath(path: string): {folder: string; name: string; extension: string} {
  const whole = path.startsWith('./') ? path.trim() : normalFileName(path)
  const slash = whole.lastIndexOf('/')
  const file = whole.slice(slash + 1)
  const dot = file.includes('.') ? file.lastIndexOf('.') : file.length
  return {
    folder: slash === 0 ? '/' : whole.slice(0, Math.max(slash, 0)),
    name: file.slice(0, dot),
    extension: file.slice(dot),
  }
}

/** The files that are being read, innermost first, as paths from the document's folder. */
export function openFileNames(tex: Expander): string[] {
  const main = `${tex.engine.options.jobName}.tex`
  return [...tex.engine.tokenizers()]
    .filter(({base}) => base >= 0)
    .map(({base}) => tex.engine.sources.at(base).name ?? main)
}

export function currentFileName(tex: Expander): string {
  return openFileNames(tex)[0] ?? `${tex.engine.options.jobName}.tex`
}

/** A file by its name as an author gives it, here, on `\l_file_search_path_seq` or on `\input@path`. */
export function locate(tex: Tex, name: Tokens, optional = true): LocatedFile | undefined {
  const folders = [...readSeq(tex, cs('l_file_search_path_seq')), ...items(tex.contents('input@path'))].map((folder) =>
    expandToString(tex, folder).replace(/\/?$/, '/'),
  )
  const wanted = expandToString(tex, name).trim()
  return findFile(tex, wanted, {
    extensions: splitPath(wanted).extension ? ['', '.tex'] : ['.tex', ''],
    folders,
    optional,
  })
}
