// The parts of Eleventy 3 that the plugin uses. Eleventy ships no types.
import type {SplitPage} from './site.js'

export interface PageData {
  page: {inputPath: string; filePathStem: string; rawInput?: string}
  title?: unknown
  permalink?: unknown
  eleventyComputed?: Record<string, unknown>
  pagination?: {data: string; size: number; alias: string; pageNumber?: number; hrefs?: Array<string | false>}
  latexPage?: SplitPage
}

export interface CompileContext {
  addDependencies(inputPath: string, dependencies: string[]): void
}

export interface TemplateConfig {
  getConfig(): {markdownTemplateEngine?: string | false}
}

export interface RenderPlugin {
  String(source: string, language: string, context: object): Promise<(data: object) => Promise<string> | string>
}

interface Events {
  'eleventy.after': {directories: {output: string}; outputMode: string}
  'eleventy.config': TemplateConfig
  'eleventy.extensionmap': object
}

export interface EleventyConfig {
  directories: {input: string}
  addTemplateFormats(format: string): void
  addExtension(extension: string, definition: object): void
  addWatchTarget(glob: string): void
  addPreprocessor(name: string, extension: string, callback: (data: PageData) => false | undefined): void
  on<Name extends keyof Events>(event: Name, listener: (value: Events[Name]) => void): void
  getFilter(name: string): ((value: string) => string) | undefined
  resolvePlugin(name: string): RenderPlugin | Promise<RenderPlugin>
  javascript?: {functions: object}
  virtualTemplates?: Record<string, {content: string; data?: {title?: unknown}} | undefined>
}
