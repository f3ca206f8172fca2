// The exam class: questions with their parts, choices and solutions.

import {command} from '../../../latex/runtime/commands.js'
import {counter, counterValue} from '../../../latex/runtime/counters.js'
import type {Document, Package} from '../../../latex/runtime/document.js'
import {refStepCounter} from '../../../latex/runtime/labels.js'
import {warnUnsupported} from '../../../latex/runtime/unsupported.js'
import {item} from '../../../latex/structure/list-scopes.js'
import {code} from '../../../tex/code.js'
import {expandProtected} from '../../../tex/expansion.js'
import {each} from '../../../tex/library.js'
import {holding} from '../../../tex/meanings.js'
import {toSource} from '../../../tex/print.js'
import {cs, EMPTY, type Tokens} from '../../../tex/tokens.js'
import {declared} from '../../declarations.js'
import {isOn} from '../chapters.js'
import {hide} from '../hidden.js'
import {PAPER_OPTIONS} from '../journal.js'
import {pointCommands, pointsValue, exam as totals} from './points.js'

const UNITS = ['question', 'part', 'subpart', 'subsubpart']

const lists = UNITS.map((unit) => {
  const items = `\\def\\${unit}{\\exam@item{${unit}}{}}\\def\\bonus${unit}{\\exam@item{${unit}}{bonus}}`
  const count = unit === 'part' ? 'partno' : unit
  return `${unit}s = \\list{\\${unit}label}{\\usecounter{${count}}\\${unit}shook}${items}\nend${unit}s = \\endlist`
})

/** Says how the points of the item that starts here are printed. */
function describePoints(doc: Document, bonus: string, points: Tokens | undefined): void {
  const define = (name: string, text: Tokens): void => doc.define(name, holding(text))
  const isPlural = !points || ![0.5, 1].includes(pointsValue(doc, points))
  doc.define('ifexam@plural', doc.lookup(isPlural ? 'iftrue' : 'iffalse'))
  define('thepoints', points ? code`${points}${cs(`exam@${bonus}pointname`)}` : EMPTY)
  define('themarginpoints', points ? code`${points}${cs(`exam@margin${bonus}pointname`)}` : EMPTY)
  const own = cs(`exam@${bonus}pointformat`)
  const usual = code`\exam@enclose{\ifexam@margin\themarginpoints\else\thepoints\fi}`
  define('exam@points', points ? code`{${doc.isDefined(own) ? [own] : usual}}` : EMPTY)
}

function startItem(doc: Document, unit: string, bonus: string, points: Tokens | undefined, title?: Tokens): void {
  const {questions, counts} = doc.state(totals)
  const format = unit === 'question' ? doc.contents(`exam@${bonus}qformat`) : EMPTY
  describePoints(doc, bonus, points)
  doc.define('thequestiontitle', holding(title ?? code`\thequestion`))
  const record = (): void => {
    counts.set(unit, (counts.get(unit) ?? 0) + 1)
    if (unit === 'question') {
      const name = expandProtected(doc, code`\thequestiontitle`)
      questions.push({number: counterValue(doc, unit), title: name, points: 0, bonuspoints: 0})
    }
    const last = questions.at(-1)
    if (last && points && isOn(doc, 'exam@adding')) last[bonus ? 'bonuspoints' : 'points'] += pointsValue(doc, points)
  }
  const printsPoints = points && format.length === 0 && !isOn(doc, 'exam@dropped')
  doc.push(code`${doc.later(record)}${printsPoints ? code`\exam@points\ ` : EMPTY}\ignorespaces`)
  if (format.length === 0) return item(doc, undefined)
  // A format makes a line of its own, in the place of the number.
  doc.push([doc.later(() => refStepCounter(doc, unit)), ...code`{${format}\par}`])
  item(doc, EMPTY)
}

/** A solution that is not printed is still read, as in LaTeX. */
function solution(doc: Document): void {
  doc.par()
  if (!isOn(doc, 'printanswers') && doc.engine.group?.kind === 'environment') hide(doc)
  doc.push(code`\TheSolution`)
}

const SOLUTIONS = 'solution solutionorbox solutionorlines solutionordottedlines solutionorgrid solutionbox'
const SETTINGS = `pointname bonuspointname marginpointname marginbonuspointname pointformat bonuspointformat qformat
  bonusqformat totalformat bonustotalformat checkboxchar checkedchar CorrectChoiceEmphasis SolutionEmphasis`

export const exam: Package = {
  support: 'works',
  requires: ['ifthen'],
  options: `${PAPER_OPTIONS} answers noanswers addpoints cancelspace nocancelspace`,
  parameters: /^(bonus)?(question|(sub)*part)$|^the(margin)?points$/,
  definitions: () => ({
    ...pointCommands(),
    ...counter('question'),
    ...counter('partno', {format: '\\alph{partno}'}),
    ...counter('subpart', {format: '\\roman{subpart}'}),
    ...counter('subsubpart', {format: '\\greeknum{subsubpart}'}),
    ...counter('choice', {format: '\\Alph{choice}'}),
    greeknum: command('m', (doc, name) =>
      doc.text('αβγδεζηθικλμνξοπρστυφχψω'[counterValue(doc, toSource(name)) - 1] ?? ''),
    ),
    'exam@item': command('m m o', (doc, unit, bonus, points) =>
      startItem(doc, toSource(unit), toSource(bonus), points),
    ),
    ...each('titledquestion bonustitledquestion', (name) =>
      command('m o', (doc, title, points) => startItem(doc, 'question', name.slice(0, -14), points, title)),
    ),
    ...each(SOLUTIONS, (name) => (name === 'solutionbox' ? command('m', solution) : command('o', solution))),
    ...each(SETTINGS, (name) => command('m', (doc, text) => doc.define(`exam@${name}`, holding(text)))),
    ...each('numpages totalnumpages', (name) =>
      command('', (doc) => {
        warnUnsupported(doc, `\\${name}`, 'the page is one, so it prints 1')
        doc.text('1')
      }),
    ),
    ...declared({
      templates: String.raw`${lists.join('\n')}
        choices = \list{\choicelabel}{\usecounter{choice}\choiceshook}\def\exam@choice##1{\item}
        checkboxes = \list{\exam@checkboxchar}{\checkboxeshook}\def\exam@choice##1{\item[##1]}
        oneparchoices = \setcounter{choice}{0}\def\exam@choice##1{\refstepcounter{choice}\unskip\quad\choicelabel~\ignorespaces}
        oneparcheckboxes = \def\exam@choice##1{\unskip\quad##1~\ignorespaces}
        endchoices,endcheckboxes = \endlist
        choice = \normalfont\normalcolor\exam@choice\exam@checkboxchar
        CorrectChoice,correctchoice = \ifprintanswers\normalfont\exam@CorrectChoiceEmphasis\expandafter\exam@correct\else\expandafter\choice\fi
        exam@correct = \exam@choice\exam@checkedchar
        TheSolution = \quote\exam@SolutionEmphasis\solutiontitle\ignorespaces
        endTheSolution = \endquote
        ${SOLUTIONS.replace(/\w+/g, 'end$&').replaceAll(' ', ',')} = \endTheSolution
        fillin o o = \ifprintanswers\underline{\exam@CorrectChoiceEmphasis#1}\else\leavevmode\rule{1in}{0.4pt}\fi
        answerline o = \par\@itemlabel\ \fillin[#1]\par
        uplevel,fullwidth m = \par#1\par
        pointpoints m m = \def\points{\ifexam@plural#2\else#1\fi}
        bonuspointpoints m m = \def\bonuspoints{\ifexam@plural#2\else#1\fi}
        exam@enclose m = (#1)
        bracketedpoints = \def\exam@enclose##1{[##1]}
        boxedpoints = \let\exam@enclose\fbox
        nobracketedpoints,noboxedpoints = \def\exam@enclose##1{(##1)}
        pointsinmargin,pointsinleftmargin,pointsinrightmargin,pointstwosided,pointstwosidedreversed = \exam@margintrue\exam@droppedfalse
        nopointsinmargin,nopointsinleftmargin,nopointsinrightmargin = \exam@marginfalse\exam@droppedfalse
        pointsdroppedatright = \exam@margintrue\exam@droppedtrue
        droppoints = \unskip\ \exam@points\par
        droptotalpoints = \par{\exam@totalformat\par}
        droptotalbonuspoints = \par{\exam@bonustotalformat\par}
        marksnotpoints = \pointpoints{mark}{marks}\bonuspointpoints{mark (bonus)}{marks (bonus)}\vpword{Marks}\hpword{Marks:}
        noqformat = \qformat{}
        nobonusqformat = \bonusqformat{}
        correctchoiceemphasis = \CorrectChoiceEmphasis`,
      macros: {
        points: '\\ifexam@plural points\\else point\\fi',
        bonuspoints: '\\ifexam@plural points\\else point\\fi\\ (bonus)',
        'exam@pointname': '\\ \\points',
        'exam@bonuspointname': '\\ \\bonuspoints',
        'exam@marginbonuspointname': '\\ (bonus)',
        'exam@totalformat': 'Total for Question \\thequestion: \\totalpoints\\exam@marginpointname',
        'exam@bonustotalformat': 'Total for Question \\thequestion: \\totalbonuspoints\\exam@marginbonuspointname',
        'exam@checkboxchar': '○',
        'exam@checkedchar': '√',
        'exam@CorrectChoiceEmphasis': '\\bfseries',
        questionlabel: '\\thequestion.',
        partlabel: '(\\thepartno)',
        subpartlabel: '\\thesubpart.',
        subsubpartlabel: '\\thesubsubpart)',
        choicelabel: '\\thechoice.',
        solutiontitle: '\\textbf{Solution:} ',
        printanswers: '\\printanswerstrue',
        noprintanswers: '\\printanswersfalse',
        addpoints: '\\global\\exam@addingtrue',
        noaddpoints: '\\global\\exam@addingfalse',
        half: '½',
        ...Object.fromEntries(
          `exam@marginpointname exam@SolutionEmphasis choiceshook checkboxeshook ${UNITS.join('shook ')}shook`
            .split(' ')
            .map((name) => [name, '']),
        ),
      },
      switches: 'printanswers cancelspace exam@plural exam@margin exam@dropped exam@adding',
      environments: {'': 'coverpages EnvUplevel EnvFullwidth'},
      lengths: `answerlinelength answerskip answerclearance fillinlinelength linefillheight linefillthickness
        dottedlinefillheight gridsize gridlinewidth marginpointssep rightpointsmargin minboxheight`,
      unsupported: {
        '': 'numcoverpages',
        m: 'pointsonpage bonuspointsonpage pointsinrange bonuspointsinrange firstqinrange lastqinrange numqinrange',
        'm o o': 'partialgradetable partialpointtable partialbonusgradetable partialcombinedgradetable',
      },
      ignored: {
        '': `headrule footrule firstpageheadrule runningheadrule firstpagefootrule runningfootrule noheadrule nofootrule
          shadedsolutions framedsolutions unframedsolutions cancelspace nocancelspace colorfillwithlines colorgrids
          colorfillwithdottedlines colorsolutionboxes usehorizontalhalf useslantedhalf nomorequestions nofirstpageheadrule norunningheadrule ps@headandfoot ps@head ps@foot`,
        'o m': `lhead chead rhead lfoot cfoot rfoot extraheadheight extrafootheight coverlhead coverchead coverrhead
          coverlfoot covercfoot coverrfoot coverextraheadheight`,
        m: `extrawidth makeemptybox fillwithlines fillwithdottedlines fillwithgrid cellwidth gradetablestretch
          begingradingrange endgradingrange`,
        'm m m': `header footer firstpageheader runningheader firstpagefooter runningfooter coverheader coverfooter
          coverfirstpageheader coverfirstpagefooter coverrunningheader coverrunningfooter`,
      },
    }),
  }),
  load(doc, options) {
    if (options.has('answers')) doc.run(code`\global\printanswerstrue`)
    if (options.has('addpoints')) doc.run(code`\addpoints`)
  },
}
