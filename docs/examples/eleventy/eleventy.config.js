import latex from 'unified-xparse/eleventy'

export default function (config) {
  config.setInputDirectory('site')
  config.addPlugin(latex, {preambleFile: 'site/_includes/macros.tex', failOnError: true})
  config.addPassthroughCopy({'node_modules/unified-xparse/dist/scoped.css': 'style.css'})
  config.addPassthroughCopy({'node_modules/unified-xparse/dist/math-font': 'math-font'})
  config.addGlobalData('layout', 'page.njk')
}
