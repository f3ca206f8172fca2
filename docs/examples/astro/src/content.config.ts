import {defineCollection, z} from 'astro:content'
import {latexLoader} from 'unified-xparse/astro'

const notes = defineCollection({
  loader: latexLoader({base: 'src/notes', preambleFile: 'src/macros.tex', failOnError: true}),
  schema: z.object({title: z.string(), authors: z.array(z.string()), tags: z.array(z.string()).default([])}),
})

export const collections = {notes}
