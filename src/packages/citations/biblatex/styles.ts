// Other authors' styles for biblatex, each as the standard style that it builds on and the options that it sets.
import type {Document} from '../../../latex/runtime/document.js'
import {isListed} from '../../../latex/runtime/unsupported.js'
import {findFile, readFileText} from '../../../tex/reading.js'

export const STANDARD_STYLE = /^(numeric|alphabetic|authoryear|authortitle|verbose)(-|$)/

export interface Ancestry {
  base: string
  /**
   * As a document would give them. Those that end in `delim` are macros. Ours are `layout`, the wording of entries;
   * `and`, the word between names; `serial`, a comma before it; `pagewords`, "p." in notes; and `brackets`.
   */
  options: string
}

const UNSORTED = 'sorting=none'
const RAISED = 'sorting=none,autocite=superscript'
const BARE_PAGES = 'pagewords=false,sortcites=false'

/** The first that has a style's name counts. */
const KNOWN: Array<[names: string, base: string, options?: string]> = [
  ['apa apa6', 'authoryear-comp', 'layout=apa,maxcitenames=2,giveninits,uniquename=init,useprefix,nameyeardelim={, }'],
  ['ieee', 'numeric-comp', `${UNSORTED},layout=ieee,brackets=each`],
  ['ieee-alphabetic', 'alphabetic', 'layout=ieee'],
  ['*unified', 'authoryear-comp', 'sortcites=false,and=\\&,serial=false,postnotedelim={: },multicitedelim={, }'],
  ['chicago-authordate*', 'authoryear-comp', BARE_PAGES],
  ['mla*', 'authortitle-terse', `${BARE_PAGES},maxcitenames=2,autocite=inline,postnotedelim={ }`],
  ['bath', 'authoryear-comp', 'nameyeardelim={, }'],
  ['science', 'numeric-comp', `${UNSORTED},maxcitenames=2,brackets=round`],
  ['nature', 'numeric-comp', `${RAISED},maxcitenames=2,and=\\&`],
  ['chem-biochem nejm', 'numeric-comp', UNSORTED],
  [
    'gb7714*ay gb7714-NWAFU *author-year caspervector-ay abnt acmauthoryear oxyear philosophy-classic',
    'authoryear-comp',
  ],
  ['philosophy-modern ecobiblatex emisa univie-ling nwejm chinese-erj', 'authoryear-comp'],
  ['phys chem-* gb7714* caspervector thuthesis-numeric thuthesis-bachelor', 'numeric-comp', RAISED],
  ['vancouver iso-numeric *unsrt*', 'numeric', UNSORTED],
  ['gost-numeric* oxnum', 'numeric-comp'],
  ['lncs publist trad-plain trad-abbrv *numeric*', 'numeric'],
  ['*alph* LNI cnltx', 'alphabetic'],
  [
    '*authoryear* *harvard* *apa* *spbasic bwl-FU ijsra fiwi* nottsclassic uni-wtal-lin socialscienceshuberlin',
    'authoryear',
  ],
  ['archaeologie abnt-ibid biblatex-cv', 'authoryear'],
  ['*authortitle* reading german-legal-book jura2 biblatex-juradiss', 'authortitle'],
  ['chicago-notes* sbl windycity historian turabian*', 'verbose', 'pagewords=false'],
  ['*verbose* *notes* *footnote* oscola droit-fr historische-zeitschrift', 'verbose'],
]

/** A style's own `.cbx` file says what it builds on. */
function fromFile(doc: Document, name: string, depth: number): Ancestry | undefined {
  const file = depth < 8 && findFile(doc, `${name}.cbx`, {optional: true})
  const text = ((file && readFileText(doc, file)) || '').replace(/%.*/g, '')
  const parent = /\\RequireCitationStyle\s*\{([^{}]*)\}/.exec(text)?.[1]
  const found = parent ? ancestryOf(doc, parent.trim(), depth + 1) : undefined
  const own = [...text.matchAll(/\\ExecuteBibliographyOptions\s*\{([^{}]*)\}/g)].map(([, options]) => options)
  return found && {base: found.base, options: [found.options, ...own].join()}
}

export function ancestryOf(doc: Document, style: string, depth = 0): Ancestry | undefined {
  const name = style.replace(/^ext-/, '')
  if (STANDARD_STYLE.test(name)) return {base: name, options: ''}
  const [names = '', base, options = ''] = KNOWN.find(([names]) => isListed(names, name)) ?? []
  const known = base ? {base, options} : undefined
  // A name that only resembles one of ours says less than the file does.
  return names.split(' ').includes(name) ? known : (fromFile(doc, name, depth) ?? known)
}
