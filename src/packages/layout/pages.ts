// Packages that arrange paper. A web page has none, so they take their arguments and print nothing. Running heads and
// line numbers count as paper; any other text that a page would lack gets a warning.
import type {Packages} from '../../latex/runtime/document.js'
import {allAs, paperOnly, simplePackage} from '../declarations.js'
import {geometry} from './geometry.js'

export const pagePackages: Packages = {
  geometry,
  typearea: paperOnly({
    parameters: /^footheight$/,
    ignored: {'o m': 'typearea', 'o m m': 'areaset', '': 'recalctypearea'},
  }),
  anysize: paperOnly({ignored: {'m m m m': 'marginsize', 'm m': 'papersize'}}),
  vmargin: paperOnly({
    ignored: {'o m': 'setpapersize', 'm m m m': 'setmargnohfrb', 'm m m m m m m m': 'setmargins setmarginsrb'},
  }),
  ...allAs(
    'fancyhdr fancyheadings',
    paperOnly({
      ignored: {
        'o m':
          'fancyhead fancyfoot fancyhf lhead chead rhead lfoot cfoot rfoot fancyheadoffset fancyfootoffset fancyhfoffset',
        's m o m': 'fancypagestyle',
        m: 'fancyheadinit fancyfootinit fancyhfinit',
      },
      wrappers: {m: 'nouppercase', 'm m': 'fancyplain'},
      macros: {
        headrulewidth: '0.4pt',
        footrulewidth: '0pt',
        plainheadrulewidth: '0pt',
        plainfootrulewidth: '0pt',
        headruleskip: '0pt',
        footruleskip: '0pt',
        headrule: '',
        footrule: '',
      },
      lengths: 'headwidth',
    }),
  ),
  extramarks: paperOnly({
    ignored: {
      'm m': 'extramarks',
      '': 'firstxmark lastxmark firstleftmark lastrightmark firstleftxmark lastleftxmark',
    },
  }),
  ...allAs(
    'scrlayer-scrpage scrpage2',
    paperOnly({
      ignored: {
        's o m':
          'ihead chead ohead ifoot cfoot ofoot lehead cehead rehead lohead cohead rohead lefoot cefoot refoot lofoot cofoot rofoot automark',
        'o m o': 'setheadsepline setfootsepline',
        '': 'clearpairofpagestyles clearmainofpairofpagestyles clearscrheadfoot clearscrheadings clearscrplain manualmark headmark pagemark',
      },
    }),
  ),
  setspace: paperOnly({
    parameters: /^displayskipstretch$/,
    ignored: {'': 'singlespacing onehalfspacing doublespacing', m: 'setstretch SetSinglespace setdisplayskipstretch'},
    environments: {m: 'spacing', '': 'singlespace singlespace* onehalfspace doublespace'},
  }),
  ...allAs(
    'changepage chngpage',
    paperOnly({
      ignored: {
        '': 'checkoddpage strictpagecheck easypagecheck',
        'm m m m m': 'changetext',
        'm m m m m m m m m': 'changepage',
      },
      environments: {'o m m': 'adjustwidth adjustwidth*'},
      switches: 'oddpage',
    }),
  ),
  ifoddpage: paperOnly({ignored: {'': 'checkoddpage'}, switches: 'oddpage oddpageoroneside'}),
  ...allAs('lscape pdflscape', paperOnly({requires: ['graphicx'], environments: {'': 'landscape'}})),
  afterpage: paperOnly({wrappers: {m: 'afterpage'}}),
  nowidow: paperOnly({ignored: {o: 'nowidow noclub setnowidow setnoclub'}}),
  needspace: paperOnly({ignored: {'s m': 'needspace Needspace'}}),
  fncychap: paperOnly({
    parameters: /^(RW|mylen|myhi|p[xy]+|C[NT]o?V|FmT?[Ni])$/,
    ignored: {
      m: 'ChNameVar ChNumVar ChTitleVar ChRuleWidth',
      '': 'ChNameUpperCase ChNameLowerCase ChNameAsIs ChTitleUpperCase ChTitleLowerCase ChTitleAsIs DOCH',
      'o m': 'DOTI DOTIS',
    },
  }),
  lineno: paperOnly({
    parameters: /^(linenumber|quotelinenumbersep|bframe(rule|sep)|LineNumber|linenomath\w+)$/,
    ignored: {
      's o': 'linenumbers runninglinenumbers pagewiselinenumbers modulolinenumbers resetlinenumber',
      '': 'nolinenumbers setpagewiselinenumbers setrunninglinenumbers switchlinenumbers leftlinenumbers rightlinenumbers',
    },
    unsupported: {m: 'linelabel lineref'},
    macros: {
      linenumberfont: '',
      thelinenumber: '',
      makeLineNumber: '',
      linenomath: '',
      endlinenomath: '',
      endlinenumbers: '',
    },
    lengths: 'linenumbersep linenumberwidth',
    switches: 'LineNumbers',
  }),
  pagecolor: paperOnly({requires: ['xcolor'], ignored: {m: 'newpagecolor', '': 'restorepagecolor'}}),
  textpos: paperOnly({
    parameters: /^TPboxrulesize$/,
    ignored: {'o m m': 'TPGrid', 'm m': 'textblockorigin', m: 'textblockcolour TPMargin'},
    environments: {'m o r()': 'textblock textblock*'},
    lengths: 'TPHorizModule TPVertModule',
  }),
  noindentafter: paperOnly({ignored: {m: 'NoIndentAfterEnv NoIndentAfterCmd', '': 'NoIndentAfterThis'}}),
  nextpage: paperOnly({ignored: {o: 'cleartooddpage cleartoevenpage movetooddpage movetoevenpage'}}),
  floatpag: paperOnly({ignored: {m: 'floatpagestyle rotfloatpagestyle thisfloatpagestyle'}}),
  endfloat: paperOnly({
    ignored: {'': 'processdelayedfloats nomarkersintext', 'm m': 'DeclareDelayedFloatFlavor'},
    macros: {efloatseparator: ''},
  }),
  pgfpages: paperOnly({requires: ['calc'], ignored: {'m o': 'pgfpagesuselayout'}}),
  hanging: paperOnly({ignored: {'m m': 'hangpara'}, environments: {'m m': 'hangparas'}}),
  paracol: paperOnly({
    parameters: /^(pagerim|belowfootnoteskip)$/,
    ignored: {m: 'columnratio setcolumnwidth globalcounter footnotelayout'},
    environments: {'o m': 'paracol', '': 'leftcolumn leftcolumn* rightcolumn rightcolumn*'},
    templates: 'switchcolumn o s O{} = \\par#3\\par',
  }),
  contour: paperOnly({
    requires: ['color'],
    ignored: {m: 'contourlength contournumber'},
    wrappers: {'o m m': 'contour'},
  }),
  quotchap: paperOnly({
    parameters: /^(chapnumfont|chapterhead\w+vskip|sectfont|quotefont|qauthorfont)$/,
    templates: String.raw`savequote o = \quote
      endsavequote = \endquote
      qauthor m = \par{\raggedleft#1\par}`,
  }),
  abstract: paperOnly({
    parameters: /^abstitlestyle$/,
    macros: {
      abstractnamefont: '',
      abstracttextfont: '',
      absnamepos: '',
      onecolabstract: '\\abstract',
      endonecolabstract: '\\endabstract',
    },
    ignored: {m: 'abslabeldelim', '': 'saythanks'},
    lengths: 'absleftindent absrightindent absparindent absparsep abstitleskip',
  }),
  tabto: paperOnly({templates: 'tabto s m = \\quad\ntab = \\quad', ignored: {m: 'TabPositions NumTabs'}}),
  psfrag: simplePackage({
    support: 'partial',
    options: '*',
    requires: ['graphicx'],
    unsupported: {'s m o o o o m': 'psfrag'},
  }),
  changebar: paperOnly({
    parameters: /^(changebar|deletebar)(width|sep|grey)$/,
    unsupported: {o: 'cbstart cbdelete changebar'},
    ignored: {'': 'cbend endchangebar', m: 'cbcolor'},
  }),
  balance: paperOnly({ignored: {'': 'balance nobalance'}}),
  flushend: paperOnly({ignored: {'': 'flushend raggedend'}}),
  ...allAs('cuted midfloat', paperOnly({environments: {'': 'strip'}, lengths: 'stripsep'})),
  widetext: paperOnly({environments: {'': 'widetext'}}),
  fullwidth: paperOnly({environments: {o: 'fullwidth'}, ignored: {m: 'fullwidthsetup'}}),
  nolbreaks: paperOnly({wrappers: {'s m': 'nolbreaks'}}),
  backref: paperOnly({parameters: /^backref/, ignored: {m: 'backrefsetup'}}),
  dashrule: paperOnly({templates: 'hdashrule o o m m m = \\rule{#3}{#4}'}),
  ecrc: paperOnly({
    ignored: {m: 'volume firstpage lastpage journalname runauth jid jnltitlelogo', 'o m m': 'CopyrightLine'},
    unsupported: {m: 'dochead'},
  }),
  crop: paperOnly({ignored: {o: 'crop'}}),
  layout: paperOnly({unsupported: {s: 'layout'}}),
  preview: paperOnly({
    options: 'tightpage pdftex xetex dvips',
    ignored: {'s o m': 'PreviewEnvironment'},
    environments: {'': 'preview'},
    lengths: 'PreviewBorder',
  }),
  syntonly: paperOnly({ignored: {'': 'syntaxonly'}}),
  silence: paperOnly({
    ignored: {
      's o m m': 'WarningFilter ErrorFilter',
      's o': 'WarningsOff WarningsOn ErrorsOff ErrorsOn ActivateWarningFilters DeactivateWarningFilters',
    },
  }),
  hyphenat: paperOnly({
    wrappers: {m: 'nohyphens textnhtt'},
    macros: {hyp: '-', fshyp: '/', dothyp: '.', colonhyp: ':', bshyp: '\\textbackslash'},
  }),
  extdash: paperOnly({macros: {Hyphdash: '-', Endash: '--', Emdash: '---'}}),
  embedfile: paperOnly({unsupported: {'o m': 'embedfile'}}),
  accsupp: paperOnly({ignored: {m: 'BeginAccSupp EndAccSupp'}}),
  ...allAs(
    `a4 a4wide a5comb fullpage parskip indentfirst emptypage savetrees showframe widows-and-orphans
    lua-widow-control impnattypo nag onlyamsmath fixltx2e fix-cm pdfcolmk scrhack morewrites mparhack marginfix hyperxmp
    pdfx cmap mmap ellipsis selnolig auxhook rerunfilecheck snapshot leading
    hypernat ocgx2 upquote filecontents latexrelease nopageno graphbox tikzpagenodes
    footnotebackref memhfixc ltcaption bmpsize bmpsize-base kvoptions-patch embrac axessibility pdf14 fnpct colorprofiles
    layaureo pdfcprot grffile multitoc refcheck checkend pbalance ftnright
    breakcites blowup zwpagelayout thumbpdf pdfsync srcltx luatex85 hyphsubst amsgen upref beamerposter bxdpx-beamer nonumonpart
    fix2col nidanfloat ltxgrid hypdoc pdfprivacy epspdfconversion auto-pst-pdf bxpapersize
    scrlayer scrwfile`,
    {support: 'paper'},
  ),
}
