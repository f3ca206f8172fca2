// The user's TeX installation, which the option `texmf` opens for reading. `kpsewhich` says where its files are.
import {FileError, type Files, type FoundFile} from '../../tex/files.js'
import {decodeSource} from './decode.js'

/** No folder, no leading dash, and only the kinds of file that hold classes, packages and styles. */
const CODE_FILE = /^\w[\w.+-]*\.(?:sty|cls|clo|def|cfg|ldf|tex|bst)$/

const paths = new Map<string, string | undefined>()

function locate(name: string): string | undefined {
  const {spawnSync} = process.getBuiltinModule('node:child_process')
  const {isAbsolute, parse} = process.getBuiltinModule('node:path')
  // It also looks in the folder that it runs in, and names what it finds there by a relative path.
  const {stdout, error} = spawnSync('kpsewhich', [name], {
    cwd: parse(process.cwd()).root,
    encoding: 'utf8',
    timeout: 10_000,
  })
  if (error) throw new Error(`The option texmf needs a TeX installation, but kpsewhich did not run: ${error.message}`)
  const path = stdout.trim()
  return isAbsolute(path) ? path : undefined
}

export function withInstallation(files: Files, maxBytes: number): Files {
  if (!globalThis.process?.getBuiltinModule) throw new TypeError('The option texmf needs Node')
  const isInstalled = ({name, path}: FoundFile): boolean => paths.get(name) === path
  return {
    ...files,
    findInstalled(name) {
      if (!CODE_FILE.test(name)) return undefined
      if (!paths.has(name)) paths.set(name, locate(name))
      const path = paths.get(name)
      return path === undefined ? undefined : {path, name}
    },
    read(file, encoding) {
      if (!isInstalled(file)) return files.read(file, encoding)
      const bytes = process.getBuiltinModule('node:fs').readFileSync(file.path)
      if (bytes.length > maxBytes) throw new FileError(`${file.name} is over the limit of ${maxBytes} bytes`, 'limit')
      // Old packages have a few Latin-1 letters in their comments, which the author can do nothing about.
      return {text: decodeSource(bytes, file.name, 'latin1').text}
    },
  }
}
