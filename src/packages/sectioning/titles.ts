// titling and authblk.
import type {Package} from '../../latex/core/catalogue.js'
import {command, environment, ignored} from '../../latex/core/commands.js'
import {counter} from '../../latex/core/counters.js'
import type {Document} from '../../latex/core/document.js'
import {appendTo} from '../../latex/kernel/helpers.js'
import {addAuthor, front} from '../../latex/structure/title.js'
import {register} from '../../tex/assignments.js'
import {code} from '../../tex/code.js'
import {each, macro} from '../../tex/library.js'
import {cs, type Tokens} from '../../tex/tokens.js'
import {state} from '../../tex/variables.js'

const withoutThanks = (name: string): string => `{\\let\\thanks\\@gobble\\@${name}}`

export const titling: Package = {
  support: 'partial',
  definitions: () => ({
    ...each('thetitle theauthor thedate', (name) => macro(withoutThanks(name.slice(3)))),
    ...environment(
      'titlingpage',
      '',
      (doc) => doc.push(code`\titlepage`),
      (doc) => doc.par(),
    ),
    ...each('maketitlehooka maketitlehookb maketitlehookc maketitlehookd', () => macro('')),
    '@beforetitle': macro('\\maketitlehooka'),
    '@subtitle': macro('\\maketitlehookb'),
    '@afterauthors': macro('{\\maketitlehookc\\par}'),
    '@aftertitle': macro('{\\maketitlehookd\\par}'),
    ...each('droptitle thanksmarkwidth thanksmargin', () => register('dimen')),
    ...ignored({
      '': 'keepthetitle killtitle emptythanks continuousmarks usethanksrule cancelthanksrule',
      m: 'pretitle posttitle preauthor postauthor predate postdate thanksmarkseries calccentering',
      'm m': 'thanksheadextra thanksfootextra',
    }),
  }),
}

/** Authors without a mark of their own share that of the next `\affil`. */
const affiliations = state(() => ({count: 0}))

function marked(doc: Document, mark: Tokens | undefined): Tokens {
  return code`\textsuperscript{${mark ?? code`\AB@mark{${`${doc.state(affiliations).count + 1}`}}`}}`
}

export const authblk: Package = {
  support: 'partial',
  definitions: () => ({
    author: command('o m', (doc, mark, name) => addAuthor(doc, name, marked(doc, mark))),
    affil: command('o m', (doc, mark, text) => {
      appendTo(doc, cs('@afterauthors'), code`\@titleline{${marked(doc, mark)}${text}}`, true)
      doc.state(affiliations).count++
    }),
    // One affiliation for all needs no marks.
    'AB@mark': command('m', (doc, mark) => {
      if (doc.state(affiliations).count > 1 && doc.state(front).authors.length > 1) doc.push(mark)
    }),
    ...each('Authfont Affilfont Authsep Authand Authands AB@affilsepx', () => macro('')),
    ...counter('Maxaffil'),
    affilsep: register('glue'),
  }),
}
