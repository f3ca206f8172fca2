/** Where this system keeps a user's caches. */
export function userCacheFolder(): string {
  const {isAbsolute, join} = process.getBuiltinModule('node:path')
  const {XDG_CACHE_HOME, LOCALAPPDATA} = process.env
  if (XDG_CACHE_HOME && isAbsolute(XDG_CACHE_HOME)) return XDG_CACHE_HOME
  if (process.platform === 'win32' && LOCALAPPDATA) return LOCALAPPDATA
  const home = process.getBuiltinModule('node:os').homedir()
  return join(home, process.platform === 'darwin' ? 'Library/Caches' : '.cache')
}
