// The styles of the ACL's conferences, NeurIPS, ICLR and ICML. A style's own file, where it is beside the paper, is read
// first; these then give its title, authors and abstract their structure. Without the file they stand in for it.

import {command, environment} from '../../latex/runtime/commands.js'
import type {Document, Package} from '../../latex/runtime/document.js'
import {install, load} from '../../latex/runtime/loading.js'
import {authorReader, front} from '../../latex/structure/metadata.js'
import {fieldLines, openAbstract, setField, titleBlock, titleLine} from '../../latex/structure/title.js'
import {code} from '../../tex/code.js'
import {type Definitions, each, macro} from '../../tex/library.js'
import {toSource} from '../../tex/print.js'
import {EMPTY, type Tokens} from '../../tex/tokens.js'
import {type Declarations, declared} from '../declarations.js'
import {addAffiliation, addAuthor, byline, bylineCommands, keysIn, typewritten, withhold} from './byline.js'
import {isOn} from './chapters.js'
import {discardBody} from './hidden.js'
import {readTypedAuthors} from './typed-authors.js'

type Options = Map<string, Tokens | undefined>

/** The line at the foot of the first page, which only the style's own file knows. */
const notice = (name: string): string =>
  `\\@ifundefined{${name}}{}{{\\let\\thefootnote\\relax\\footnotetext{\\${name}}}}`

/** `blind` says what stands for the authors under review. It is asked at the title, since a preamble may change it. */
function titleCommands(blind: (doc: Document) => Tokens | undefined): Definitions {
  return {
    maketitle: command('', (doc) => {
      const instead = blind(doc)
      if (instead) setField(doc, 'author', instead)
      else doc.set(authorReader, readTypedAuthors, true)
      doc.state(front).fields.delete('date')
      doc.push(code`\@conferencenotice`)
      titleBlock(doc, code`\let\@date\@empty\let\Thanks\thanks\@maketitle\par`)
    }),
    '@maketitle': (builtin) => builtin('@maketitle'),
    '@namesonly': macro(''),
    '@conferencenotice': macro(notice('@noticestring')),
    ...environment('abstract', '', (doc) => openAbstract(doc)),
  }
}

interface Style {
  /** Replaces the style's own. */
  front: () => Definitions
  /** What the style's file would have done. */
  standIn: (doc: Document, options: Options) => Declarations & {requires: string; code?: Tokens}
  load?: Package['load']
}

function style({front: definitions, standIn, load: prepare}: Style, sign: string): Package {
  return {
    support: 'partial',
    load(doc, options) {
      if (!doc.isDefined(sign)) {
        const own = standIn(doc, options)
        for (const name of own.requires.split(' ').filter(Boolean)) load(doc, name, 'sty', EMPTY, 'builtin')
        install(doc, declared(own))
        doc.run(own.code ?? EMPTY)
      }
      const table = definitions()
      // Some styles define their title as the document begins.
      install(doc, {...table, '@conferencetitle': command('', (later) => install(later, table))})
      if (doc.isDefined('outauthor')) doc.run(code`\AtBeginDocument{\@conferencetitle}`)
      prepare?.(doc, options)
    },
  }
}

const AUTHOR_YEAR = (): Tokens => code`\setcitestyle{authoryear,round,semicolon,aysep={,}}`

const acl = style(
  {
    front: () =>
      titleCommands((doc) => {
        const isFinal = doc.isDefined('ifacl@anonymize')
          ? !isOn(doc, 'acl@anonymize')
          : isOn(doc, 'acl@finalcopy') || isOn(doc, 'aclfinal')
        const own = /Anonymous \w+ submission/.exec(toSource(doc.contents('outauthor')))?.[0]
        return isFinal ? undefined : code`${own ?? 'Anonymous ACL submission'}`
      }),
    standIn: (_doc, options) => ({
      requires: 'xcolor caption natbib hyperref lineno etoolbox',
      lengths: 'titlebox',
      switches: 'acl@finalcopy',
      macros: {aclfinalcopy: '', aclpaperid: '', newcite: '\\citet', shortcite: '\\citeyearpar'},
      templates: String.raw`citeposs m = \citeauthor{#1}'s (\citeyear{#1})`,
      code: code`${AUTHOR_YEAR()}\let\cite\citep\bibliographystyle{acl_natbib}\definecolor{darkblue}{rgb}{0,0,0.5}
        ${options.has('review') ? EMPTY : code`\acl@finalcopytrue`}`,
    }),
  },
  'titlebox',
)

const neurips = style(
  {
    front: () =>
      titleCommands((doc) => {
        const flag = ['@anonymous', '@submission'].find((name) => doc.isDefined(`if${name}`))
        const isBlind = flag
          ? isOn(doc, flag)
          : !['@neuripsfinal', '@nipsfinal', '@preprint'].some((name) => isOn(doc, name))
        return isBlind ? code`Anonymous Author(s)\\Affiliation\\Address\\\texttt{email}` : undefined
      }),
    standIn(_doc, options) {
      const isBlind = !['final', 'preprint', 'nonanonymous', 'sglblindworkshop'].some((name) => options.has(name))
      return {
        requires: `environ geometry lineno ${options.has('nonatbib') ? '' : 'natbib'}`,
        switches: '@submission',
        macros: {acksection: '\\section*{Acknowledgments and Disclosure of Funding}', endack: '\\par'},
        ignored: {m: 'workshoptitle'},
        templates: String.raw`ack = ${isBlind ? '\\@discardbody' : '\\acksection'}
          answerYes o = \textcolor{blue}{[Yes] #1}
          answerNo o = \textcolor{orange}{[No] #1}
          answerNA o = \textcolor{gray}{[NA] #1}
          answerTODO,justificationTODO o = \textcolor{red}{\bfseries[TODO]}`,
        code: isBlind ? code`\@submissiontrue` : EMPTY,
      }
    },
    load: (doc) => install(doc, {'@discardbody': discardBody}),
  },
  '@toptitlebar',
)

const iclr = style(
  {
    front: () =>
      titleCommands((doc) =>
        isOn(doc, 'iclrfinal') ? undefined : code`Anonymous authors\\Paper under double-blind review`,
      ),
    standIn: () => ({
      requires: 'xcolor fancyhdr natbib',
      switches: 'iclrfinal',
      macros: {iclrfinalcopy: '\\iclrfinaltrue'},
      code: AUTHOR_YEAR(),
    }),
  },
  'iclrfinalcopy',
)

/** The affiliations are numbered as the authors name them. */
function icmlAuthors(doc: Document): Tokens {
  const {people, places, anonymous} = doc.state(byline)
  const given = new Map(places)
  places.clear()
  for (const key of people.flatMap((person) => person.places)) {
    const place = given.get(key)
    if (place) places.set(key, place)
  }
  const notes = code`\icml@notice\par\ifx\icml@contacts\@empty\else Correspondence to: \icml@contacts.\fi`
  return code`${doc.get(fieldLines)(doc, 'author')}\@affiliations{${anonymous ? EMPTY : notes}}`
}

/** The title comes first, and its authors after it, so they join its block at the end. */
function icmlTitle(doc: Document, text: Tokens): void {
  setField(doc, 'title', text)
  titleBlock(doc, titleLine(doc, 'title', text))
  const {node} = doc.engine.builder.current
  doc.defer(() => node.children.push(...doc.capture(icmlAuthors(doc), {shape: 'flow'})))
}

const icml = style(
  {
    front: () => ({
      ...bylineCommands(),
      icmltitle: command('m', icmlTitle),
      icmlauthor: command('m m', (doc, name, list) => {
        const keys = keysIn(doc, list)
        const signs = keys.filter((key) => doc.isDefined(`@icmlsymbol${key}`))
        const person = addAuthor(
          doc,
          name,
          keys.filter((key) => !signs.includes(key)),
        )
        for (const key of signs) person.marks.push(code`\textsuperscript{\@nameuse{@icmlsymbol${key}}}`)
      }),
      icmlaffiliation: command('m m', (doc, key, text) => addAffiliation(doc, text, keysIn(doc, key)[0] ?? '')),
      icmlcorrespondingauthor: command('m m', (doc, name, email) => {
        const person = doc.state(byline).people.find((one) => toSource(one.name) === toSource(name).trim())
        if (person) person.email = email
        const comma = doc.contents('icml@contacts').length > 0 ? ', ' : ''
        doc.push(code`\g@addto@macro\icml@contacts{${comma}${name} \textless${typewritten(email)}\textgreater}`)
      }),
      printAffiliationsAndNotice: macro('#1', `\\gdef\\icml@notice{#1}${notice('Notice@String')}`),
      ...each('icml@contacts icml@notice icmlauthorlist endicmlauthorlist', () => macro('')),
      ...environment('abstract', '', (doc) => openAbstract(doc)),
    }),
    standIn: (_doc, options) => ({
      requires: 'xcolor fancyhdr algorithm algorithmic natbib url',
      ignored: {m: 'icmltitlerunning icmlkeywords'},
      macros: {
        ...(options.has('accepted') && {isaccepted: '1'}),
        icmlEqualContribution: '\\textsuperscript{*}Equal contribution',
        yrcite: '\\citeyearpar',
        '@captionsep': '. ',
      },
      templates: String.raw`icmlsetsymbol m m = \global\@namedef{@icmlsymbol#1}{#2}
        @seccntformat m = \@nameuse{the#1}.`,
      code: code`${AUTHOR_YEAR()}\let\cite\citep`,
    }),
    load(doc, options) {
      if (!doc.isDefined('isaccepted') && !options.has('preprint')) withhold(doc, code`Anonymous Authors`)
    },
  },
  'icmltitle',
)

const STYLES: ReadonlyArray<readonly [RegExp, Package]> = [
  [/^(acl|naacl(hlt)?|eacl|emnlp)(\d{4})?$/i, acl],
  [/^(neurips|nips)(_data)?_\d{4}$/i, neurips],
  [/^iclr\d{4}_conference$/, iclr],
  [/^icml\d{4}$/, icml],
]

export const conferenceStyle = (path: string): Package | undefined =>
  STYLES.find(([pattern]) => pattern.test(path.replace(/.*\//, '')))?.[1]
