// moderncv. Each style has its own layout of the same entries, so they become the rows of a description list.

import {appendTo} from '../../latex/low-level/helpers.js'
import {classFile} from '../../latex/runtime/class-file.js'
import {command} from '../../latex/runtime/commands.js'
import type {Document, Package} from '../../latex/runtime/document.js'
import {front} from '../../latex/structure/metadata.js'
import {setField, titleBlock, titleLine} from '../../latex/structure/title.js'
import {code} from '../../tex/code.js'
import {each} from '../../tex/library.js'
import {isBlank} from '../../tex/lists.js'
import {holding} from '../../tex/meanings.js'
import {toSource} from '../../tex/print.js'
import {cs, EMPTY, type Tokens} from '../../tex/tokens.js'
import {state} from '../../tex/variables.js'
import type {Content, List} from '../../tree/nodes.js'
import {declared} from '../declarations.js'
import {bylineCommands, joinWith} from './byline.js'
import {setDepths} from './chapters.js'
import {PAPER_OPTIONS} from './journal.js'
import {storing} from './standard.js'

const given = (...parts: Array<Tokens | undefined>): Tokens[] =>
  parts.filter((part): part is Tokens => !!part && !isBlank(part))

/** Entries that follow one another are one list. */
function joinLists(nodes: Content[], lists: ReadonlySet<Content>): Content[] {
  let first: List | undefined
  return nodes.filter((node) => {
    const list = lists.has(node) && node.type === 'list' ? node : undefined
    if (!list || first?.kind !== list.kind) {
      first = list
      return true
    }
    first.children.push(...list.children)
    if (first.position && node.position && first.file === node.file) first.position.end = node.position.end
    return false
  })
}

const entries = state(() => new Set<Content>())

function joinEntries(doc: Document): void {
  doc.root.children = joinLists(doc.root.children, doc.state(entries))
}

function row(doc: Document, label: Tokens | undefined, text: Tokens): void {
  const kind = label ? code`description` : code`itemize`
  const note = doc.later(() => doc.state(entries).add(doc.engine.builder.current.node as Content))
  doc.onFinish(joinEntries)
  doc.push(code`\begin{${kind}}${note}\item${label ? code`[{${label}}]` : code`\relax`}${text}\end{${kind}}`)
}

/** A command for one or more rows, each of a label and a text, or of a text alone. */
const rows = (count: number, labelled: boolean) =>
  command(`o${' m'.repeat(labelled ? 2 * count : count)}` as string, (doc, _skip, ...args) => {
    const all = args as Tokens[]
    const pairs = labelled
      ? all.flatMap((label, at) => (at % 2 ? [] : [[label, all[at + 1]]]))
      : all.map((text) => [undefined, text])
    const filled = pairs.filter((pair) => given(...pair).length > 0)
    doc.push(filled.map(([label, text = EMPTY]) => doc.later(() => row(doc, label, text))))
  })

function entry(
  doc: Document,
  years: Tokens,
  title: Tokens,
  employer: Tokens,
  place: Tokens,
  grade: Tokens,
  text: Tokens,
): void {
  const head = given(
    ...given(title).map((name) => code`\textbf{${name}}`),
    ...given(employer).map((name) => code`\textit{${name}}`),
    place,
    grade,
  )
  row(doc, years, code`${joinWith(head, code`, `)}${head.length > 0 ? '.' : ''}\par${text}`)
}

const PROFILES: Record<string, string> = {
  linkedin: 'www.linkedin.com/in/',
  github: 'github.com/',
  gitlab: 'gitlab.com/',
  twitter: 'twitter.com/',
  orcid: 'orcid.org/',
  googlescholar: 'scholar.google.com/citations?user=',
}

function addContact(doc: Document, text: Tokens): void {
  const separator = doc.contents('cv@contacts').length > 0 ? code` · ` : EMPTY
  appendTo(doc, cs('cv@contacts'), code`${separator}{${text}}`, true)
}

/** An icon tells these apart on paper, and a word here. */
function social(doc: Document, kind: Tokens = EMPTY, url: Tokens | undefined, account: Tokens): void {
  const site = Object.hasOwn(PROFILES, toSource(kind)) && PROFILES[toSource(kind)]
  const address = given(url)[0] ?? (site && code`${site}${account}`)
  const name = code`\@plainspecials{${account}}`
  addContact(doc, code`${kind}${kind.length > 0 ? ': ' : ''}${address ? code`\httpslink[${name}]{${address}}` : name}`)
}

function nameChanged(doc: Document): void {
  const name = code`${doc.contents('@firstname')} ${doc.contents('@lastname')}`
  const title = doc.lookup('@title')
  setField(doc, 'author', name)
  setField(doc, 'title', name)
  doc.define('@title', title, true)
}

function cvTitle(doc: Document): void {
  const name = doc.state(front).fields.get('title')?.text ?? EMPTY
  const lines = code`${titleLine(doc, 'title', name)}${titleLine(doc, 'subtitle', doc.contents('@title'))}`
  titleBlock(doc, code`\cv@photo\par${lines}\@affiliations{\cv@contacts}{\itshape\@quote\par}`)
}

const OWN_FIELD = /\\(?:new|provide)command\*?\s*\{?\\([a-zA-Z]+)\}?\[1\]\s*\{\s*\\g?def\\@\1\s*\{#1\}\s*\}/g

/** Authors often add a detail, such as their nationality, to their copy of the class. */
function adoptOwnFields(doc: Document): void {
  const {text = ''} = doc.get(classFile) ?? {}
  if (/\\homepage\}\[2\]\s*\{/.test(text)) doc.run(code`\gdef\homepage#1#2{\extrainfo{\httpslink[{#2}]{#1}}}`)
  for (const [, name] of text.matchAll(OWN_FIELD)) {
    if (!doc.isDefined(name)) doc.define(name, doc.lookup('extrainfo'), true)
  }
}

const link = (scheme: string) =>
  command('o m', (doc, text, address) => {
    const url = /^\w+:/.test(toSource(address)) ? address : code`${scheme}${address}`
    doc.push(code`\href{${url}}{${given(text)[0] ?? code`\@plainspecials{${address}}`}}`)
  })

const SYMBOLS =
  'address mobilephone fixedphone faxphone phone email homepage born linkedinsocial githubsocial twittersocial'

export const moderncv: Package = {
  support: 'partial',
  requires: ['etoolbox', 'ifthen', 'xcolor', 'iftex', 'url', 'hyperref', 'graphicx', 'fancyhdr', 'calc'],
  options: `${PAPER_OPTIONS} sans roman landscape *colorlinks`,
  parameters: /(font|style|symbol|width)$|^(make|recompute|bibliographyhead)/,
  definitions: () => ({
    ...bylineCommands(),
    ...storing({
      title: '@title',
      quote: '@quote',
      opening: '@opening',
      closing: '@closing',
      subject: '@subject',
      postscript: '@postscript',
    }),
    ...each('firstname lastname familyname', (name) =>
      command('m', (doc, text) => {
        for (const key of name === 'firstname' ? [name] : ['lastname', 'familyname'])
          doc.define(`@${key}`, holding(text), true)
        nameChanged(doc)
      }),
    ),
    address: command('m g g', (doc, ...parts) => addContact(doc, joinWith(given(...parts), code`, `))),
    phone: command('o m', (doc, kind = EMPTY, number) =>
      addContact(doc, code`${toSource(kind) === 'fax' ? 'fax: ' : ''}${number}`),
    ),
    ...each('born extrainfo', () => command('m', addContact)),
    social: command('o o m', social),
    ...each('makecvtitle maketitle makecvhead', () => command('', cvTitle)),
    httplink: link('http://'),
    httpslink: link('https://'),
    link: link(''),
    emaillink: link('mailto:'),
    cventry: command('o m m m m m m', (doc, _skip, ...parts) => entry(doc, ...parts)),
    ...each('cvitem cvline', () => rows(1, true)),
    ...each('cvdoubleitem cvcomputer', () => rows(2, true)),
    cvtripleitem: rows(3, true),
    cvlistitem: rows(1, false),
    cvlistdoubleitem: rows(2, false),
    cvskill: command('m', (doc, level) =>
      doc.text('■'.repeat(Math.min(Math.abs(Number(toSource(level))) || 0, 5)).padEnd(5, '□')),
    ),
    ...declared({
      templates: String.raw`name m m = \firstname{#1}\lastname{#2}
        givenname = \firstname
        tellink o m = #2
        cvresume m m = \cvlistdoubleitem{#1}{#2}
        mobile = \phone[mobile]
        fax = \phone[fax]
        email m = \extrainfo{\emaillink{#1}}
        homepage o m = \extrainfo{\httpslink{#2}}
        photo O{64pt} o m = \gdef\cv@photo{\includegraphics[width=#1]{#3}}
        cvitemwithcomment,cvlanguage o m m m = \cvitem{#2}{\textbf{#3}\@ifnotempty{#4}{\quad\textit{#4}}}
        cvcolumn o m m = \cvitem{#2}{#3}
        cvskillentry s o m m m m m = \cvitem{#3}{\cvskill{#4} \textbf{#5}, #6\@ifnotempty{#7}{\quad\textit{#7}}}
        cvskilllegend,cvskillplainlegend s o O{basic knowledge} O{intermediate knowledge with some project experience} O{extensive project experience} O{deepened expert knowledge} O{expert / specialist} m = \cvitem{#8}{\cvskill1 #3\\\cvskill2 #4\\\cvskill3 #5\\\cvskill4 #6\\\cvskill5 #7}
        cvskillhead o O{Level} O{Skill} O{Years} O{Comment} = \cvitem{}{#2, #3, #4, #5}
        recipient m m = \gdef\cv@recipient{\textbf{#1}\\#2}
        enclosure O{\enclname} m = \gdef\cv@enclosure{\textit{#1: #2}}
        signature m m = \gdef\cv@signature{\includegraphics[scale=#1]{#2}}
        makelettertitle,makeletterhead = \par{\raggedleft\textbf{\@firstname~\@lastname}\par\cv@contacts\par}\cv@recipient\par{\raggedleft\@date\par}\textbf{\@subject}\par\@opening\par
        makeletterclosing = \par\@closing\par\cv@signature\par\textbf{\@firstname~\@lastname}\par\@postscript\par\cv@enclosure\par`,
      macros: {
        ...Object.fromEntries(
          `@firstname @lastname @familyname cv@contacts cv@photo cv@recipient cv@enclosure cv@signature bibliographyitemlabel listitemsymbol ${SYMBOLS.replace(/\w+/g, '$&symbol')}`
            .split(' ')
            .map((name) => [name, '']),
        ),
        refname: 'Publications',
        enclname: 'Enclosure',
        '@biblabel': '\\cv@biblabel',
        'cv@biblabel': '\\bibliographyitemlabel\\@gobble',
      },
      environments: {'': 'cvcolumns'},
      switches: 'xetexorluatex',
      lengths: `hintscolumnwidth separatorcolumnwidth maincolumnwidth makecvtitlenamewidth makecvheadnamewidth quotewidth
        listitemsymbolwidth doubleitemcolumnwidth`,
      ignored: {
        '': 'nopagenumbers recomputelengths recomputecvlengths makecvfoot makeletterfoot closesection emptysection',
        'o m': 'moderncvtheme moderncvstyle moderncvhead moderncvbody moderncvfoot',
        m: 'moderncvcolor moderncvicons sethintscolumnlength',
        'o o o': 'setcvskillcolumns',
        'o o': 'setcvskilllegendcolumns',
      },
    }),
  }),
  load(doc) {
    setDepths(doc, -1, 2)
    adoptOwnFields(doc)
    doc.run(code`\definecolorset{rgb}{color}{}{0,0,0,0;1,.22,.45,.7;2,.45,.45,.45}`)
  },
}
