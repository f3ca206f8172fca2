// Packages that choose fonts and encodings. The page's own fonts are used, so only a font's kind is kept.

import {command} from '../../latex/runtime/commands.js'
import type {Document, Package, Packages} from '../../latex/runtime/document.js'
import {pushText} from '../../latex/runtime/marks.js'
import {code} from '../../tex/code.js'
import {expandToString} from '../../tex/expansion.js'
import {each, macro, robust} from '../../tex/library.js'
import {Macro} from '../../tex/meanings.js'
import {inputEncoding} from '../../tex/reading.js'
import {EMPTY, type Tokens} from '../../tex/tokens.js'
import {commandIn} from '../../xparse/definers.js'
import {allAs, declared, paperOnly} from '../declarations.js'

function familyOf(doc: Document, font: Tokens): Tokens {
  const name = expandToString(doc, font)
  if (/mono|code|courier|consol|menlo|typewriter/i.test(name)) return code`\ttfamily`
  return /sans|helvet|arial/i.test(name) ? code`\sffamily` : code`\rmfamily`
}

const fontspec: Package = {
  options: '*',
  support: 'partial',
  requires: ['xparse'],
  definitions: () => ({
    fontspec: command('+o m +o', (doc, _before, font) => doc.push(familyOf(doc, font))),
    ...each(
      'newfontfamily setfontfamily renewfontfamily providefontfamily newfontface setfontface renewfontface providefontface',
      () =>
        command('m +o m +o', (doc, name, _before, font) => {
          const target = commandIn(doc, name)
          if (target !== undefined) doc.define(target, new Macro(EMPTY, familyOf(doc, font), {protected: true}))
        }),
    ),
    IfFontExistsTF: macro('#1#2#3', '#2'),
    IfFontFeatureActiveTF: macro('#1#2#3', '#3'),
    strong: robust('#1', '\\textbf{#1}'),
    ...declared({
      ignored: {
        '+o m +o': 'setmainfont setromanfont setsansfont setmonofont setmathrm setmathsf setmathtt setboldmathrm',
        't+ o m': 'defaultfontfeatures',
        m: 'addfontfeature addfontfeatures emfontdeclare strongfontdeclare',
        'm m': 'newfontfeature newfontscript newfontlanguage aliasfontfeature',
      },
      wrappers: {m: 'liningnums'},
    }),
  }),
}

const inputenc: Package = {
  options: '*',
  support: 'works',
  definitions: () => ({
    inputencoding: command('m', (doc, name) => doc.set(inputEncoding, expandToString(doc, name))),
    inputencodingname: macro('utf8'),
  }),
  load(doc, options) {
    const name = [...options.keys()].at(-1)
    if (name) doc.set(inputEncoding, name, true)
  },
}

const relsize: Package = {
  support: 'partial',
  definitions: () => ({
    larger: command('o', (doc) => doc.push(code`\large`)),
    smaller: command('o', (doc) => doc.push(code`\small`)),
    textlarger: command('o m', (doc, _steps, text) => pushText(doc, code`\large${text}`)),
    textsmaller: command('o m', (doc, _steps, text) => pushText(doc, code`\small${text}`)),
    ...each('mathlarger mathsmaller', () => robust('#1', '{#1}')),
    ...declared({
      templates: String.raw`relsize m = \ifdim#1pt<0pt \small\else\ifdim#1pt>0pt \large\fi\fi
        relscale m = \ifdim#1pt<1pt \small\else\ifdim#1pt>1pt \large\fi\fi`,
      wrappers: {'m m': 'textscale'},
      macros: {RSsmallest: '', RSlargest: '', RSpercentTolerance: ''},
    }),
  }),
}

export const fontPackages: Packages = {
  fontspec,
  xltxtra: {support: 'partial', options: 'no-*', requires: ['fontspec', 'metalogo']},
  mathspec: paperOnly({requires: ['fontspec'], ignored: {'d() o m': 'setmathsfont setmathfont setallmainfonts'}}),
  ...allAs('fontsetup lua-unicode-math', {support: 'partial', options: '*', requires: ['unicode-math']}),
  ...allAs(
    'xeCJK luatexja-fontspec',
    paperOnly({
      requires: ['fontspec'],
      ignored: {
        'o m o': 'setCJKmainfont setCJKsansfont setCJKmonofont setmainjfont setsansjfont',
        'm o m o': 'setCJKfamilyfont',
        m: 'xeCJKsetup CJKfamily CJKsetecglue',
      },
      templates: 'newCJKfontfamily o m o m o = \\let#2\\@empty',
    }),
  ),
  ...allAs('CJK CJKutf8', paperOnly({environments: {'o m m': 'CJK CJK*'}, ignored: {m: 'CJKfamily'}})),
  ...allAs('inputenc luainputenc', inputenc),
  inputenx: {...inputenc, support: 'partial'},
  ...allAs('fontenc textcomp lmodern', {support: 'works', options: '*'}),
  relsize,
  kotex: paperOnly({ignored: {'o m o': 'setmainhangulfont setsanshangulfont setmonohangulfont'}}),
  inter: paperOnly({
    ignored: {'': 'inter interthin interextralight interlight'},
    templates: 'intermedium,intersemibold,interextrabold,interblack = \\fontseries{b}',
  }),
  calligra: paperOnly({macros: {calligra: '\\itshape', textcalligra: '\\textit'}}),
  scalefnt: paperOnly({ignored: {m: 'scalefont'}}),
  moresize: paperOnly({macros: {HUGE: '\\Huge', ssmall: '\\scriptsize'}}),
  ...allAs(
    'microtype letterspace',
    paperOnly({
      ignored: {
        m: 'microtypesetup microtypecontext LoadMicrotypeFile',
        'o m': 'DisableLigatures UseMicrotypeSet DeclareMicrotypeSetDefault',
        's o m m': 'SetTracking SetProtrusion SetExpansion SetExtraKerning SetExtraSpacing DeclareMicrotypeSet',
        '': 'lsstyle noprotrusion',
      },
      wrappers: {'s o m': 'textls', 'm m': 'textmicrotypecontext'},
    }),
  ),
  ...allAs(
    'libertine libertinus libertinus-otf libertinus-type1 biolinum',
    paperOnly({
      requires: ['fontspec'],
      ignored: {'': 'libertine libertineOsF libertineLF useosf'},
      macros: {biolinum: '\\sffamily'},
      wrappers: {m: 'liningnums tabularnums proportionalnums'},
    }),
  ),
  ...allAs(
    `ae aecompl Alegreya AlegreyaSans anyfontsize arev avant baskervald Baskervaldx bera beramono berasans beton bookman
    cabin cfr-lm chancery charter cmbright cochineal concmath courier CormorantGaramond crimson dejavu DejaVuSans
    DejaVuSansMono droidsans ebgaramond eulervm eulerpx euler exscale fbb FiraMono FiraSans fontaxes fourier fouriernc gentium
    helvet heuristica inconsolata iwona kpfonts kurier lato luatextra luximono mathdesign mathpple mathptm
    merriweather mlmodern montserrat mweights newcent newpxtext newtxtext newtxtt noto noto-sans noto-serif opensans palatino
    paratype plex-mono plex-sans plex-serif pslatex raleway roboto sansmath sfmath slantsc sourcecodepro sourcesanspro
    sourceserifpro stix stix2 tgadventor tgbonum tgchorus tgcursor tgheros tgpagella tgschola tgtermes times type1cm type1ec
    ucs utopia XCharter xunicode zi4 bold-extra t1enc mathastext dutchcal aeguill libertineotf noto-mono fira cantarell ClearSans comfortaa erewhon garamondx
    LibreBodoni librebaskerville newtx newpx nimbusmononarrow quattrocento tinos txtt ccfonts cmsrb lucidabr newtxsf
    antpolt anttor bookmanos concrete droid droidserif droidsansmono fetamont gfsartemisia gfsdidot gfsneohellenic gillius
    ibarra josefin kmath kerkis LobsterTwo mathkerncmssi MinionPro MyriadPro newcomputermodern nimbusserif nimbussans
    nunito oldstandard PTSans PTSerif PTMono Rosario sansmathfonts sansmathaccent spectral step uarial venturis xcharter-otf arimo carlito caladea overpass
    mathtime mtpro2 cmupint eczar ETbb gelasio librecaslon librefranklin notomath Oswald PlayfairDisplay
    scholax stickstoo TheanoDidot tempora cyklop oldlfont newlfont rawfonts`,
    paperOnly({ignored: {'': 'useosf useproportional sansmath unsansmath'}}),
  ),
}
