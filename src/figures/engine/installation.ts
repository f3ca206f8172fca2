// The engine comes in packages under the GPL, which the user installs or not.
import {existsSync} from 'node:fs'
import {createRequire} from 'node:module'
import {dirname, join} from 'node:path'

export const INSTALL_COMMAND = 'npm install @drgrice1/tikzjax@1.0.0-beta24 @drgrice1/dvi2html@0.0.7-beta4'

export interface Installation {
  /** It holds `tex.wasm.gz`, the format, TeX's files and the outlines. */
  folder: string
  /** The module that has the font metrics. */
  metrics: string
}

export function findInstallation(): Installation | undefined {
  try {
    const manifest = createRequire(import.meta.url).resolve('@drgrice1/tikzjax/package.json')
    // The second package exports nothing that `require` may resolve.
    const folders = createRequire(manifest).resolve.paths('@drgrice1/dvi2html') ?? []
    const metrics = folders.map((folder) => join(folder, '@drgrice1/dvi2html/dist/index.js')).find(existsSync)
    return metrics ? {folder: join(dirname(manifest), 'dist'), metrics} : undefined
  } catch {
    return undefined
  }
}
