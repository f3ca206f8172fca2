// The wording of the styles that come with BibTeX beside its four standard ones, and of the AMS's. See `layouts.ts`.
import type {Layout} from './layouts.js'

const joints: Layout['joints'] = [' and ', ', and ', ', et~al.']
const EDITORS = '$editors, <$?several;eds.|ed.>'
const THESIS = "<$?master;Master's thesis|PhD thesis><, $school><, $address>"
const DATE = '<$month >$year'
const VOLUME = '<, vol.~$volume< of \\emph{$series}>|, $series>'

export function ieeetr(): Layout {
  const start = '<$authors, ><“$sentence{,}” >'
  const part = `${start}<in \\emph{$booktitle}>< (${EDITORS})>${VOLUME}`
  return {
    name: '{f.~}{vv~}{ll}{, jj}',
    joints: [' and ', ', and ', ', \\emph{et~al.}'],
    types: {
      article: `${start}<\\emph{$journal}><, vol.~$volume><$?month;|, no.~$number><, $pp><, ${DATE}>`,
      book: `<$authors|${EDITORS}>, <\\emph{$title}>${VOLUME}. <$address: ><$publisher><, $edition~ed.><, ${DATE}>`,
      inproceedings: `${part}<, ($address)><, $pp><, $organization><, $publisher><, ${DATE}>`,
      incollection: `${part}<, $pp><, <$address: >$publisher><, ${DATE}>`,
      phdthesis: `<$?master;${start}|<$authors, ><\\emph{$title}. >>${THESIS}<, ${DATE}>`,
      techreport: `${start}Tech. Rep.< $number><, $institution><, $address><, ${DATE}>`,
      misc: `<$authors, ><“$sentence.”>< $howpublished<, ${DATE}>| ${DATE}>`,
    },
    end: '<. $note>.',
  }
}

export function classicAcm(): Layout {
  const editors = '$editors, <$?several;Eds.|Ed.>'
  const start = '<\\textsc{$authors}<. >><$sentence>'
  return {
    name: '{vv~}{ll}{, jj}{, f.}',
    editor: '{f.~}{vv~}{ll}{, jj}',
    joints: [', and ', ', and ', ', et~al.'],
    types: {
      article: `${start}<. \\emph{$journal< $volume>}><, $number>< (${DATE})><, $range>`,
      book: `<\\textsc{$authors}|${editors}>. <\\emph{$title}><, $edition~ed.>${VOLUME}<. $publisher><, $address><, ${DATE}>`,
      inproceedings: `${start}. In <\\emph{$booktitle}>< (<$address, >${DATE})><, ${editors}>${VOLUME}<, $organization><, $publisher><, $pp>`,
      incollection: `${start}. In <\\emph{$booktitle}><, ${editors}>${VOLUME}<. $publisher><, $address><, ${DATE}><, $pp>`,
      phdthesis: `<$?master;${start}|<\\textsc{$authors}<. >><\\emph{$title}>>. ${THESIS}<, ${DATE}>`,
      techreport: `${start}. Tech. Rep.< $number><, $institution><, $address><, ${DATE}>`,
      misc: `${start}<. $howpublished><, ${DATE}>`,
    },
    end: '<. $note>.',
  }
}

export function siam(): Layout {
  const start = '<\\textsc{$authors}, ><\\emph{$sentence}>'
  const part = `${start}, in <$booktitle><, ${EDITORS}><, vol.~$volume< of $series>|, $series>`
  const imprint = `<, $organization><, $publisher><, $address>`
  return {
    name: '{f.~}{vv~}{ll}{, jj}',
    joints,
    types: {
      article: `${start}<, $journal>, <$volume ><($year)><, $pp>`,
      book: `<\\textsc{$authors}|${EDITORS}>, <\\emph{$title}><, vol.~$volume< of $series>|, $series>${imprint}<, $edition~ed.><, ${DATE}>`,
      inproceedings: `${part}<, $address<, ${DATE}><, $organization><, $publisher>|${imprint}<, ${DATE}>><, $pp>`,
      incollection: `${part}${imprint}<, ${DATE}><, $pp>`,
      phdthesis: `<$?master;${start}|<\\textsc{$authors}, ><\\emph{$title}>>, ${THESIS}<, ${DATE}>`,
      techreport: `${start}, Tech. Rep.< $number><, $institution><, $address><, ${DATE}>`,
      misc: `${start}<. $howpublished><, ${DATE}>`,
    },
    end: '<. $note>.',
  }
}

export function amsplain(): Layout {
  const start = '<$authors, ><\\emph{$sentence}>'
  const series = '<, $series><, vol.~$volume>'
  return {
    name: '{ff~}{vv~}{ll}{, jj}',
    joints,
    types: {
      article: `${start}<, $journal>< \\textbf{$volume}>< ($year)><, no.~$number><, $range>`,
      book: `<$authors|$editors (<$?several;eds.|ed.>)>, <\\emph{$sentence}><, $edition ed.>${series}<, $publisher><, $address><, ${DATE}>`,
      inproceedings: `${start}<, $booktitle>< ($address)>< (${EDITORS})>${series}<, $organization><, $publisher><, ${DATE}><, $pp>`,
      incollection: `${start}<, $booktitle>< (${EDITORS})>${series}<, $publisher><, $address><, ${DATE}><, $pp>`,
      phdthesis: `${start}, ${THESIS.replace('PhD', 'Ph.D.')}<, ${DATE}>`,
      techreport: `${start}, Tech. Report< $number><, $institution><, $address><, ${DATE}>`,
      misc: `${start}<, $howpublished><, ${DATE}>`,
    },
    end: '<, $note>.',
  }
}
