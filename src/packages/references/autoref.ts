// What hyperref's `\autoref` puts before a number.
import type {Document} from '../../latex/runtime/document.js'
import type {Label} from '../../latex/runtime/labels.js'
import {isLoaded} from '../../latex/runtime/loading.js'
import {isBuiltin} from '../../latex/structure/printing.js'
import type {ReferenceText} from '../../latex/structure/references.js'
import {topUnit} from '../../latex/structure/units.js'
import {code, tokenizeName} from '../../tex/code.js'
import {type Definitions, each, macro} from '../../tex/library.js'
import {Kind} from '../../tex/meanings.js'
import {csname, type Tokens} from '../../tex/tokens.js'
import {theoremName, theoremTitle} from './label-kinds.js'
import {vocabularyOf} from './vocabulary.js'

const named = (names: string, text: (name: string) => string): Definitions =>
  each(names.replace(/\w+/g, '$&autorefname'), (name) => macro(text(name.replace('autorefname', ''))))

export const autorefNames: Definitions = {
  ...named('chapter section subsection subsubsection paragraph subparagraph item footnote page', (name) => name),
  ...named('part appendix equation figure table theorem', (name) => name[0].toUpperCase() + name.slice(1)),
  FancyVerbLineautorefname: macro('line'),
  Itemautorefname: macro('\\itemautorefname'),
  Hfootnoteautorefname: macro('\\footnoteautorefname'),
  AMSautorefname: macro('\\equationautorefname'),
}

function kindOf(doc: Document, {counter, appendix, node}: Label): string {
  if (/^enum[iv]+$/.test(counter)) return 'Item'
  // Unless cleveref or the author says more, LaTeX links a line of algorithmicx to its algorithm.
  if (/^AL[GC]@line$/.test(counter) && !isLoaded(doc, 'cleveref') && !doc.isDefined(`${counter}autorefname`))
    return 'algorithm'
  const unit = node && 'level' in node && 'name' in node ? `${node.name}` : counter
  if (appendix && unit === topUnit(doc)) return 'appendix'
  return /^sub(figure|table)$/.test(unit) && !doc.isDefined(`${unit}autorefname`) ? unit.slice(3) : unit
}

function nameOf(doc: Document, label: Label): Tokens | undefined {
  // Only these tell theorems that share a counter apart.
  const theorem = isLoaded(doc, 'thmtools') || isLoaded(doc, 'aliascnt') ? theoremName(label) : undefined
  const kind = theorem ?? kindOf(doc, label)
  const language = doc.root.meta.lang?.split('-')[0] ?? 'en'
  if (language !== 'en' && isBuiltin(doc, `${kind}autorefname`)) {
    const translated = vocabularyOf(language)?.names.get(kind.replace(/^(sub)+/, ''))?.[0]
    if (translated) return tokenizeName(translated)
  }
  const own = [`${kind}autorefname`, `${kind}name`].find((name) => {
    const meaning = doc.lookup(name)
    return meaning.kind === Kind.Macro ? meaning.arity === 0 : name.endsWith('autorefname') && doc.isDefined(name)
  })
  return own ? [csname(own)] : theorem ? theoremTitle(doc, theorem) : undefined
}

export const autorefText: ReferenceText = (label, doc) => {
  // A name may take the number as an argument, from the ~ before it to a \null after it.
  const kind = `${kindOf(doc, label)}autorefname`
  const own = doc.lookup(kind)
  if (own.kind === Kind.Macro && own.arity === 1) return code`${csname(kind)}~${label.text}\null`
  const name = nameOf(doc, label)
  return name ? code`${name}~${label.text}` : label.text
}
