// memoir's commands for the look of pages and headings. They take their arguments and print nothing.

import {switches} from '../../latex/low-level/allocation.js'
import {ignored} from '../../latex/runtime/commands.js'
import {register} from '../../tex/assignments.js'
import {type Definitions, each, macro} from '../../tex/library.js'

const forUnits = (pattern: string): string =>
  ['sec', 'subsec', 'subsubsec', 'para', 'subpara'].map((unit) => pattern.replaceAll('X', unit)).join(' ')

export const memoirLayout = (): Definitions => ({
  ...each(
    `stockheight stockwidth trimtop trimedge spinemargin foremargin uppermargin lowermargin headdrop beforechapskip midchapskip
    afterchapskip onelineskip chapindent headwidth normalrulethickness footmarkwidth footmarksep footparindent vleftskip
    vgap vindent stanzaskip versewidth absleftindent absrightindent abstitleskip sidebarwidth sidecapwidth sidecapsep`,
    () => register('glue'),
  ),
  ...each(
    `chapnamefont chapnumfont chaptitlefont partnamefont partnumfont parttitlefont booknamefont booknumfont booktitlefont
    chapterheadstart afterchaptertitle printchapternonum beforepartskip midpartskip afterpartskip abstractnamefont
    abstracttextfont foottextfont clearforchapter insertchapterspace memendofchapterhook bibsection prebibhook postbibhook
    ${forUnits('Xheadstyle')}`,
    () => macro(''),
  ),
  ...switches('draftdoc msdoc showtrims artopt extrafontsizes', false),
  ...ignored({
    '': `fixpdflayout typeoutlayout typeoutstandardlayout raggedbottomsection nouppercaseheads uppercaseheads tightlists
      firmlists defaultlists tightlist firmlist nonzeroparskip traditionalparskip OnehalfSpacing DoubleSpacing SingleSpacing
      midsloppy strictpagecheck hangsecnum defaultsecnum openright openleft openany showtrimson showtrimsoff
      feetbelowfloat feetabovefloat hangcaption normalcaption changecaptionwidth
      normalcaptionwidth sloppybottom abstractrunin nopartblankpage feetatbottom twocolglossary onecolglossary twocolindex onecolindex footnotesinmargin
      footnotesatfoot centerfloat stockaiv pageaiv stockav pageav stockletter pageletter mpjustification`,
    o: 'checkandfixthelayout checkthelayout medievalpage isopage semiisopage setlxvchars setxlvchars',
    m: `setFloatBlockFor captiontitlefinal subcaptionlabelfont subcaptionfont setsidecappos sideparmargin makepagestyle headstyles captionnamefont captiontitlefont captionwidth abnormalparskip setSingleSpace setSpacing
      footmarkstyle marginparmargin sidecapmargin epigraphfontsize epigraphposition epigraphtextposition
      epigraphsourceposition setpnumwidth setrmarg abslabeldelim setsechook sethangfrom setverbatimfont
      ${forUnits('setXheadstyle setbeforeXskip setafterXskip setXindent')}`,
    'o m o': 'captionstyle',
    'm o m': 'makerunningwidth',
    'o m': 'changeglossnum changeglossnumformat changeglossref changeglossactual',
    'm m': `setstocksize settrims setheadfoot setcolsepandrule aliaspagestyle copypagestyle makepsmarks
      setfloatlocations setmpjustification setmarginfloatcaptionadjustment makeheadstyles setfootins nametest`,
    'm m m': `settrimmedsize settypeblocksize setlrmargins setulmargins setlrmarginsandblock setulmarginsandblock
      setheaderspaces setmarginnotes makeheadrule createplainmark addtopsmarks`,
    'm m m m': 'makeevenhead makeoddhead makeevenfoot makeoddfoot makefootrule',
    'm m m m m': 'createmark makeheadposition',
  }),
})
