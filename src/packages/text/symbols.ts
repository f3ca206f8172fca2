// Packages of symbols and logos.

import {command, ignored} from '../../latex/runtime/commands.js'
import type {Package, Packages} from '../../latex/runtime/document.js'
import {warnUnsupported} from '../../latex/runtime/unsupported.js'
import {inTextOrMath, textSymbols} from '../../latex/text/symbols.js'
import {expandToString} from '../../tex/expansion.js'
import {evaluateInt} from '../../tex/expressions.js'
import {type Definitions, each, macro, robust} from '../../tex/library.js'
import {Macro} from '../../tex/meanings.js'
import {Cat, CONTROL, character, codeOf, csname, EMPTY} from '../../tex/tokens.js'
import {allAs} from '../declarations.js'

const symbols = (table: string): Package => ({support: 'partial', options: '*', definitions: () => textSymbols(table)})

/** An icon has a star for its second form, and a style in brackets. */
function icons(table: string): Definitions {
  const words = table.split(/\s+/)
  const icon = (index: number) => () => command('s !o', (doc) => doc.text(words[index + 1]))
  return Object.fromEntries(words.flatMap((name, index) => (index % 2 === 0 ? [[name, icon(index)]] : [])))
}

/** Unicode took over the order of the Zapf Dingbats, but for those that it already had. */
const DINGBATS_ELSEWHERE = '37☎ 42☛ 43☞ 72★ 108● 110■ 115▲ 116▼ 117◆ 119◗ 168♣ 169♦ 170♥ 171♠ 213→ 214↔ 215↕'

function dingbat(slot: number): string {
  const moved = DINGBATS_ELSEWHERE.split(' ').find((entry) => entry.slice(0, -1) === `${slot}`)
  if (moved) return moved.slice(-1)
  if (slot >= 172 && slot <= 181) return String.fromCodePoint(0x2460 + slot - 172)
  return slot > 32 && slot < 127
    ? String.fromCodePoint(0x26e0 + slot)
    : slot > 160 && slot < 255
      ? String.fromCodePoint(0x26c0 + slot)
      : ''
}

const LOGOS = new Map(
  Object.entries({
    LaTeX2e: 'LaTeX2ε',
    LaTeXe: 'LaTeX2ε',
    eTeX: 'ε-TeX',
    AmSLaTeX: 'AMS-LaTeX',
    AmSTeX: 'AMS-TeX',
    AmS: 'AMS',
    KOMAScript: 'KOMA-Script',
    plainTeX: 'plain TeX',
    biber: 'Biber',
  }),
)

export const symbolPackages: Packages = {
  eurosym: {
    options: 'official gen gennarrow genwide right',
    support: 'partial',
    definitions: () => ({...textSymbols('euro € officialeuro € geneuro €'), EUR: robust('#1', '#1\\,€')}),
  },
  gensymb: {
    support: 'partial',
    options: 'Upomega Omega upmu',
    definitions: () => ({
      degree: inTextOrMath('°', '^\\circ '),
      celsius: inTextOrMath('℃', '^\\circ\\mathrm{C}'),
      ohm: inTextOrMath('Ω', '\\Omega '),
      micro: inTextOrMath('µ', '\\mu '),
      ...textSymbols('perthousand ‰'),
    }),
  },
  pifont: {
    support: 'partial',
    definitions: () => ({
      ding: command('m', (doc, slot) => doc.text(dingbat(evaluateInt(doc, slot)))),
      dinglist: macro('#1', '\\list{\\ding{#1}}{}'),
      enddinglist: macro('\\endlist'),
      ...each('dingfill dingline', () => macro('#1', '\\ding{#1} \\ding{#1} \\ding{#1}')),
    }),
  },
  marvosym: symbols(
    'EUR € Letter ✉ Telefon ☎ Mobilefone 📱 Email ✉ Faxmachine 🖷 Smiley ☺ Frowny ☹ Lightning ↯ Checkedbox ☑ Crossedbox ☒ Pointinghand ☞ Male ♂ Female ♀ Mundus 🌐 Coffeecup ☕ Heart ♡ Cross † Yinyang ☯ Stopsign 🛑 Info ℹ Keyboard ⌨ ComputerMouse 🖱 Football ⚽ Bicycle 🚲 PointingHand ☞',
  ),
  wasysym: symbols(
    'smiley ☺ frownie ☹ blacksmiley ☻ checked ✓ Square ☐ XBox ☒ CheckedBox ☑ male ♂ female ♀ phone ☎ lightning ↯ sun ☼ permil ‰ cent ¢ diameter ⌀ Circle ○ CIRCLE ● LEFTcircle ◐ RIGHTcircle ◑ LHD ◀ RHD ▶ twonotes ♫ quarternote ♩ eighthnote ♪ venus ♀ mars ♂',
  ),
  bbding: symbols(
    'Checkmark ✓ CheckmarkBold ✔ XSolid ✕ XSolidBrush ✗ XSolidBold ✖ Envelope ✉ Phone ☎ HandRight ☞ HandLeft ☜ FiveStar ★ FiveStarOpen ☆ PencilRight ✎ ScissorRight ✂',
  ),
  ...allAs('fontawesome fontawesome5 fontawesome6', {
    options: '*',
    support: 'partial',
    definitions: () => ({
      ...icons(
        `faMobileAlt 📱 faMapMarkerAlt 📍 faCalendarAlt 📅 faPhoneAlt ☎ faExternalLinkAlt ↗ faCheck ✓ faTimes ✕ faEnvelope ✉ faEnvelopeO ✉ faPhone ☎ faMobile 📱 faHome ⌂ faGlobe 🌐 faLink 🔗 faStar ★ faHeart ♥
        faBook 📖 faLightbulb 💡 faLightbulbO 💡 faExclamationTriangle ⚠ faWarning ⚠ faInfoCircle ⓘ faQuestionCircle ? faLock 🔒
        faPencil ✎ faPen ✎ faCog ⚙ faUser 👤 faMapMarker 📍 faCalendar 📅 faArrowRight → faArrowLeft ← faCircle ● faSquare ■
        faCheckCircle ✓ faTimesCircle ✕ faExternalLink ↗ faGithub GitHub faGitlab GitLab faLinkedin LinkedIn faOrcid ORCID
        faGoogle Google faTwitter Twitter faFacebook Facebook faInstagram Instagram faYoutube YouTube faSkype Skype
        faTelegram Telegram faResearchgate ResearchGate faStackOverflow StackOverflow faGithubSquare GitHub faLinkedinIn LinkedIn
        faLinkedinSquare LinkedIn faPython Python faAt @ faEnvelopeSquare ✉ faEnvelopeOpen ✉ faPhoneSquare ☎ faFax 🖷
        faGraduationCap 🎓 faUniversity 🏛 faBriefcase 💼 faSuitcase 💼 faBuilding 🏢 faTrophy 🏆 faAward 🏅 faUsers 👥
        faLanguage 🗣 faCode </> faLaptop 💻 faDesktop 🖥 faDatabase 🛢 faFlask ⚗ faWrench 🔧 faTools 🛠 faCogs ⚙ faKey 🔑
        faFile 📄 faFileText 📄 faFileTextO 📄 faFilePdf 📄 faFilePdfO 📄 faFolder 📁 faSearch 🔍 faClock 🕓 faClockO 🕓 faFlag ⚑
        faBirthdayCake 🎂 faCamera 📷 faMusic ♫ faComment 💬 faComments 💬 faThumbsUp 👍 faThumbsDown 👎 faHandPointRight ☞
        faHandORight ☞ faDownload ⤓ faPlus + faMinus − faInfo ℹ faQuestion ? faExclamation ! faExclamationCircle ❗ faBolt ⚡
        faBug 🐞 faRocket 🚀 faFire 🔥 faSnowflake ❄ faEye 👁 faEdit ✎ faStarO ☆ faCircleO ○ faSquareO ☐ faCheckSquare ☑
        faCheckSquareO ☑ faArrowUp ↑ faArrowDown ↓ faAngleRight › faAngleDoubleRight » faChevronRight › faCaretRight ▸ faSmile ☺`,
      ),
      ...each('faIcon faicon', () =>
        command('s o m', (doc, _star, _style, icon) => {
          const name = `fa-${expandToString(doc, icon)}`.replace(/-(.)/g, (_, letter) => letter.toUpperCase())
          if (doc.isDefined(name)) doc.push([csname(name)])
          else warnUnsupported(doc, `The icon \\${name}`, 'it is left out')
        }),
      ),
    }),
  }),
  ccicons: symbols('ccLogo 🅭 ccby 🅭🅯 ccbysa 🅭🅯🄎 ccbync 🅭🅯🄏 ccbynd 🅭🅯⊜ ccbyncsa 🅭🅯🄏🄎 ccbyncnd 🅭🅯🄏⊜ cczero 🅭🄍'),
  academicons: symbols('aiOrcid ORCID aiGoogleScholar Scholar aiResearchGate ResearchGate aiarXiv arXiv aiDoi DOI'),
  tikzsymbols: {
    support: 'partial',
    options: '*',
    definitions: () =>
      icons('Smiley ☺ Sadey ☹ Neutrey 😐 Winkey 😉 Laughey 😄 Cooley 😎 Annoey 😑 dSmiley 🙂 dSadey 🙁 Coffeecup ☕'),
    requires: ['tikz', 'xspace'],
  },
  dingbat: symbols('checkmark ✓ leftpointright ☞ rightpointleft ☜ carriagereturn ↵ eye 👁 smallpencil ✎'),
  manfnt: symbols('dbend ☡ textdbend ☡ lhdbend ☡ textlhdbend ☡'),
  ifsym: symbols('Letter ✉ Telephone ☎'),
  ...allAs('textgreek textalpha', {
    options: '*',
    support: 'partial',
    definitions: () => {
      const names =
        'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mugreek nu xi omikron pi rho varsigma sigma tau upsilon phi chi psi omega'.split(
          ' ',
        )
      const entry = (name: string, index: number): string => {
        const letter = String.fromCodePoint(0x3b1 + index)
        return `text${name} ${letter} text${name[0].toUpperCase()}${name.slice(1)} ${letter.toUpperCase()}`
      }
      return textSymbols(`${names.map(entry).join(' ')} textomicron ο textMu Μ textfinalsigma ς`)
    },
  }),
  hologo: {
    support: 'partial',
    definitions: () => ({
      ...each('hologo Hologo', () =>
        command('m', (doc, logo) => {
          const name = expandToString(doc, logo)
          doc.text(LOGOS.get(name) ?? name)
        }),
      ),
      ...ignored({m: 'hologoSetup hologoFontSetup', 'm m': 'hologoLogoSetup'}),
    }),
  },
  metalogo: {
    support: 'partial',
    requires: ['graphicx'],
    definitions: () => ({
      ...textSymbols('XeTeX XeTeX XeLaTeX XeLaTeX LuaTeX LuaTeX LuaLaTeX LuaLaTeX'),
      ...ignored({'m m': 'setlogokern', 'o m': 'setlogodrop', m: 'setLaTeXa setLaTeXee'}),
    }),
  },
  mflogo: symbols('MF METAFONT MP METAPOST'),
  ...allAs('texnames dtk-logos', symbols('BibTeX BibTeX AmSTeX AMS-TeX AmSLaTeX AMS-LaTeX SLiTeX SliTeX')),
  newunicodechar: {
    support: 'partial',
    options: 'verbose',
    definitions: () => ({
      newunicodechar: command('m m', (doc, [sign = CONTROL], text) => {
        if (sign >= CONTROL) return doc.error('bad-argument', '\\newunicodechar must be given one character')
        doc.setCatcode(codeOf(sign), Cat.Active)
        doc.define(character(Cat.Active, codeOf(sign)), new Macro(EMPTY, text.slice(), {protected: true}))
      }),
    }),
  },
}
