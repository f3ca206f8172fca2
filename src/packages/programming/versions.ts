// Packages that print a text in some versions of a document, and hide it in others.

import {command} from '../../latex/runtime/commands.js'
import type {Document, Packages} from '../../latex/runtime/document.js'
import {code} from '../../tex/code.js'
import {expandToString} from '../../tex/expansion.js'
import {each} from '../../tex/library.js'
import {holding} from '../../tex/meanings.js'
import {toSource} from '../../tex/print.js'
import {EMPTY, type Tokens} from '../../tex/tokens.js'
import {discardBody} from '../classes/hidden.js'
import {allAs, declared} from '../declarations.js'

const namesIn = (doc: Document, list: Tokens): string[] => expandToString(doc, list).match(/[^\s,]+/g) ?? []

const setVersion = (shown: boolean) =>
  command('m', (doc, given) => {
    const name = expandToString(doc, given)
    doc.define(name, shown ? holding(EMPTY) : doc.lookup('version@skip'))
    doc.define(`end${name}`, holding(EMPTY))
    doc.define(`version@${name}`, doc.lookup(shown ? '@firstofone' : '@gobble'))
  })

const setTags = (on: boolean) =>
  command('m', (doc, list) => {
    for (const name of namesIn(doc, list)) doc.define(`tagged@${name}`, doc.lookup(on ? '@empty' : '@undefined'))
  })

const ifTagged = command('m m m', (doc, list, whenAny, otherwise) =>
  doc.push(namesIn(doc, list).some((name) => doc.isDefined(`tagged@${name}`)) ? whenAny : otherwise),
)

const tags = () => ({usetag: setTags(true), droptag: setTags(false), iftagged: ifTagged, 'version@skip': discardBody})

/** As many blocks as the text has characters, or nearly. */
const bars = (count: number): Tokens => code`${'█'.repeat(Math.min(Math.ceil(count * 0.7) || 1, 40))}`

export const versionPackages: Packages = {
  ...allAs('version versions', {
    support: 'partial',
    requires: ['comment'],
    definitions: () => ({
      ...each('includeversion markversion', () => setVersion(true)),
      excludeversion: setVersion(false),
      'version@skip': discardBody,
      ...declared({templates: 'processifversion m = \\@nameuse{version@#1}'}),
    }),
  }),
  tagging: {
    support: 'partial',
    options: '*',
    definitions: () => ({
      ...tags(),
      ...declared({
        templates: String.raw`tagged m m = \iftagged{#1}{#2}{}
          untagged m m = \iftagged{#1}{}{#2}
          taggedblock m = \iftagged{#1}{}\version@skip
          untaggedblock m = \iftagged{#1}\version@skip{}`,
        macros: {endtaggedblock: '', enduntaggedblock: ''},
      }),
    }),
    load: (doc) => doc.run(code`\usetag{${doc.contents('opt@tagging.sty')}}`),
  },
  optional: {
    support: 'partial',
    options: '*',
    definitions: () => ({...tags(), ...declared({templates: 'opt m m = \\iftagged{#1}{#2}{}'})}),
    load: (doc) => doc.run(code`\usetag{${doc.contents('opt@optional.sty')},${doc.contents('UseOption')}}`),
  },
  censor: {
    support: 'partial',
    definitions: () => ({
      ...each('censor blackout xblackout censorbox', () =>
        command('s o m', (doc, isSize, _setup, text) =>
          doc.push(doc.isDefined('censor@off') && !isSize ? text : bars(isSize ? Number(toSource(text)) : text.length)),
        ),
      ),
      ...declared({macros: {StopCensoring: '\\def\\censor@off{}', RestartCensoring: '\\let\\censor@off\\@undefined'}}),
    }),
  },
}
