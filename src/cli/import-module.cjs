// The command line's bundle runs as a script from V8's code cache, where `import()` does not work. This file is not bundled.
/** @param {string} url */
module.exports = (url) => import(url)
