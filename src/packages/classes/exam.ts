// The exam class: questions with their parts, choices and solutions.
import type {Package} from '../../latex/core/catalogue.js'
import {command} from '../../latex/core/commands.js'
import {counter} from '../../latex/core/counters.js'
import type {Document} from '../../latex/core/document.js'
import {code} from '../../tex/code.js'
import {each} from '../../tex/library.js'
import {declared} from '../declarations.js'
import {isOn} from './chapters.js'

/** A list's environment, the command for its items, and their counter. */
const LISTS = [
  'questions question question',
  'parts part partno',
  'subparts subpart subpart',
  'subsubparts subsubpart subsubpart',
]

const lists = LISTS.map((entry) => {
  const [name, item, count] = entry.split(' ')
  const items = `\\let\\${item}\\exam@item\\let\\bonus${item}\\exam@item`
  return `${name} = \\list{\\${item}label}{\\usecounter{${count}}}${items}\nend${name} = \\endlist`
})

/** A solution that is not printed is still read, as in LaTeX. */
function solution(doc: Document): void {
  doc.par()
  if (!isOn(doc, 'printanswers') && doc.group?.kind === 'environment') doc.divert({shape: 'flow'}, () => {})
  doc.push(code`\quote\solutiontitle\ignorespaces`)
}

export const exam: Package = {
  support: 'partial',
  requires: ['ifthen'],
  definitions: () => ({
    ...counter('question'),
    ...counter('partno', {format: '\\alph{partno}'}),
    ...counter('subpart', {format: '\\roman{subpart}'}),
    ...counter('subsubpart', {format: '\\alph{subsubpart}'}),
    ...counter('choice', {format: '\\Alph{choice}'}),
    ...each('solution solutionorbox solutionorlines solutionordottedlines solutionorgrid', () =>
      command('o', solution),
    ),
    ...declared({
      templates: String.raw`${lists.join('\n')}
        exam@item o = \item\@ifnotempty{#1}{(#1~\def\@tempa{#1}\ifx\@tempa\exam@one point\else points\fi) }\ignorespaces
        titledquestion m o = \exam@item[#2]\textbf{#1} \ignorespaces
        choices,oneparchoices = \list{\thechoice.}{\usecounter{choice}}
        checkboxes,oneparcheckboxes = \list{○}{}
        endchoices,endoneparchoices,endcheckboxes,endoneparcheckboxes = \endlist
        choice = \normalfont\item
        CorrectChoice,correctchoice = \choice\ifprintanswers\bfseries\fi
        endsolution,endsolutionorbox,endsolutionorlines,endsolutionordottedlines,endsolutionorgrid = \endquote
        fillin o o = \ifprintanswers\textbf{#1}\else\rule{1in}{0.4pt}\fi
        uplevel,fullwidth m = \par#1\par`,
      macros: {
        'exam@one': '1',
        questionlabel: '\\thequestion.',
        partlabel: '(\\thepartno)',
        subpartlabel: '\\thesubpart.',
        subsubpartlabel: '\\thesubsubpart)',
        solutiontitle: '\\textbf{Solution:} ',
        printanswers: '\\printanswerstrue',
        noprintanswers: '\\printanswersfalse',
        half: '½',
      },
      switches: 'printanswers',
      ignored: {
        '': `addpoints noaddpoints headrule footrule firstpageheadrule runningheadrule pointsinmargin pointsinrightmargin
          bracketedpoints boxedpoints droppoints shadedsolutions framedsolutions unframedsolutions`,
        'o m': 'lhead chead rhead lfoot cfoot rfoot extraheadheight extrafootheight',
        m: 'qformat pointformat pointname extrawidth makeemptybox fillwithlines fillwithdottedlines SolutionEmphasis CorrectChoiceEmphasis',
        'm m m': 'header footer firstpageheader runningheader firstpagefooter runningfooter',
        'o o': 'gradetable pointtable',
        o: 'answerline',
      },
    }),
  }),
  load: (doc, options) => options.has('answers') && doc.run(code`\global\printanswerstrue`),
}
