import type {Document, Packages} from '../../latex/runtime/document.js'
import {allAs, paperOnly} from '../declarations.js'
import {subfilesClass} from '../programming/subfiles.js'
import {chineseClass} from '../text/chinese.js'
import {acmart} from './acmart.js'
import {amsart, amsbook} from './ams.js'
import {beamer, beamerarticle} from './beamer/index.js'
import {docPackage, l3doc, ltxdoc} from './documentation.js'
import {elsarticle} from './elsarticle.js'
import {exam} from './exam/index.js'
import {ieee} from './ieee.js'
import {journal} from './journal.js'
import {scrartcl, scrbook, scrextend, scrreprt} from './koma.js'
import {lipics} from './lipics.js'
import {memoir} from './memoir.js'
import {moderncv} from './moderncv.js'
import {revtex} from './revtex.js'
import {llncs, springer} from './springer.js'
import {article, book, chaptersOnDemand, letter, report, standalone} from './standard.js'
import {tufteBook, tufteHandout} from './tufte.js'

export const classes: Packages = {
  article,
  report,
  book,
  letter,
  minimal: article,
  proc: {...article, support: 'partial'},
  extarticle: article,
  extreport: report,
  extbook: book,
  extletter: letter,
  amsart,
  amsproc: amsart,
  amsbook,
  memoir,
  scrartcl,
  scrreprt,
  scrbook,
  standalone,
  beamer,
  'tufte-handout': tufteHandout,
  'tufte-book': tufteBook,
  subfiles: subfilesClass,
  scrarticle: scrartcl,
  scrreport: scrreprt,
  ctexart: chineseClass('article'),
  ctexrep: chineseClass('report'),
  ctexbook: chineseClass('book'),
  acmart,
  exam,
  ltxdoc,
  l3doc,
  ...allAs('revtex4-1 revtex4-2', revtex),
  revtex4: {...revtex, support: 'partial'},
  IEEEtran: ieee,
  llncs,
  moderncv,
  elsarticle,
  ...allAs('lipics-v2018 lipics-v2019 lipics-v2021 oasics-v2019 oasics-v2021', lipics),
  'journal article': journal,
  'IEEE article': ieee,
  'Springer article': springer,
}

export const classPackages: Packages = {
  book: chaptersOnDemand,
  doc: docPackage,
  scrextend,
  beamerarticle,
  appendixnumberbeamer: paperOnly({macros: {mainend: '-1'}}),
  translator: paperOnly(),
}

export {conferenceStyle} from './conferences.js'

const BY_NAME: ReadonlyArray<readonly [RegExp, string]> = [
  [/beamer|slides/, 'beamer'],
  [/memoir/, 'memoir'],
  [/^scr.*(book|rep)/, 'scrbook'],
  [/^scr(?!lttr)/, 'scrartcl'],
  [/^ams.*book/, 'amsbook'],
  [/^ams|-l$/, 'amsart'],
  [/book|thesis|diss|mono/, 'book'],
  [/report|rep$/, 'report'],
  [/^ieee/, 'IEEE article'],
  [/^(llncs|svjour|svproc|svmult)/, 'Springer article'],
  [/^(acm|sig|els|revtex|aastex|siam|lipics|sn-jnl|mnras|jmlr)/, 'journal article'],
]

const BY_USE: ReadonlyArray<readonly [RegExp, string]> = [
  [/^[^%\n]*\\(chapter|mainmatter)\b/m, 'book'],
  [/^[^%\n]*\\begin\{frame\}/m, 'beamer'],
  [/^[^%\n]*\\opening\b/m, 'letter'],
  [/^[ \t]*\\(affiliation|institute|address)\b/m, 'journal article'],
]

/** What the source uses tells more than a name that only suggests an article. */
export function nearestClass(name: string, doc: Document): string {
  const {text} = doc.engine.sources.at(doc.origin.start)
  const named = BY_NAME.find(([pattern]) => pattern.test(name.toLowerCase()))?.[1]
  const used = BY_USE.find(([pattern]) => pattern.test(text))?.[1]
  return (named?.includes('art') && used === 'book' ? used : named) ?? used ?? 'article'
}
