// Node's own `import()`, for code that runs where it does not work: the command line's bundle, which is a script from
// V8's code cache, and a module that Vite has loaded. This file is not bundled.
/** @param {string} url */
module.exports = (url) => import(url)
