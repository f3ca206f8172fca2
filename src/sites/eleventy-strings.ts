// The strings in a page's data that Eleventy leaves to the page's own language: permalinks and computed data.
import type {EleventyConfig, TemplateConfig} from './eleventy-types.js'

/** Renders them as those of a Markdown page are rendered, so that one pattern serves both kinds of page. */
export class TemplateStrings {
  private templateConfig: TemplateConfig | undefined = undefined
  private extensionMap: object | undefined = undefined

  constructor(private readonly config: EleventyConfig) {
    config.on('eleventy.config', (templateConfig) => {
      this.templateConfig = templateConfig
    })
    config.on('eleventy.extensionmap', (extensionMap) => {
      this.extensionMap = extensionMap
    })
  }

  async render(source: string, data: object): Promise<string> {
    const {templateConfig, extensionMap} = this
    const language = templateConfig?.getConfig().markdownTemplateEngine
    if (!language) return source
    const plugin = await this.config.resolvePlugin('@11ty/eleventy/render-plugin')
    return (await plugin.String(source, language, {templateConfig, extensionMap}))(data)
  }
}

/** The first page of a split document has the document's permalink, and the others stand under it. */
export function pagePermalink(permalink: string, slug: string): string {
  if (slug === 'index') return permalink
  const [, stem, name] = /^(.*?)((?<=^|\/)index\.html|\.html)?$/s.exec(permalink.trim()) ?? []
  return name === '.html' ? `${stem}/${slug}.html` : `${stem.replace(/\/?$/, '/')}${slug}/`
}
