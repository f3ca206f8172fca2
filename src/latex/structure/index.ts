import type {Definitions} from '../../tex/library.js'
import {adoptedHeadings} from './adopted-headings.js'
import {contents} from './contents.js'
import {footnotes} from './footnotes.js'
import {lists} from './lists.js'
import {paper} from './paper.js'
import {paragraphs} from './paragraphs.js'
import {properties} from './properties.js'
import {references} from './references.js'
import {sections} from './sections.js'
import {title} from './title.js'

export const structure: Definitions[] = [
  sections,
  adoptedHeadings,
  references,
  properties,
  contents,
  lists,
  paragraphs,
  footnotes,
  title,
  paper,
]
