// The wording of the publishers' styles that papers name most. See `layouts.ts` for the templates.
import type {Layout} from './layouts.js'

const INITIALS_FIRST = '{f.~}{vv~}{ll}{, jj}'
const INITIALS_LAST = '{vv~}{ll}{, jj}{, f.}'
const THESIS = "<$?master;Master's thesis|Ph.D. thesis>"
const DOI_LINK = '\\url{https://doi.org/$doi}'

export function ieee(biblatex = false): Layout {
  const editors = '$editors, <$?several;Eds.|Ed.>'
  const quoted = '<$authors, ><“$sentence,” >'
  const date = '<<$month >$year>'
  const imprint = `<<$address: >$publisher, |$address, >${date}`
  const makers = biblatex
    ? '<, $organization><, vol.~$volume>, '
    : '<, vol.~$volume><$?publisher;. |. $organization, |, >'
  return {
    name: INITIALS_FIRST,
    joints: [' and ', ', and ', `${biblatex ? ',' : ''} \\emph{et~al.}`],
    cut: biblatex ? [6, 3] : undefined,
    types: {
      article: `${quoted}<\\emph{$journal}, ><vol.~$volume, ><no.~$number, ><$pp, >${date}`,
      book: `<$authors|${editors}>, <\\emph{$title}><, $nth~ed.>${biblatex ? '< ($series)>' : '<, ser. $series>'}. ${imprint}<, vol.~$volume>`,
      'inproceedings incollection': `${quoted}<in \\emph{$booktitle}><, ser. $series><, ${editors}>${makers}${imprint}<, $pp>`,
      phdthesis: `${quoted}<$?master;${biblatex ? 'M.S.' : "Master's"} thesis|Ph.D. dissertation><, $school><, $address>, ${date}`,
      techreport: `${quoted}<$institution, ><$address, >Tech. Rep.< $number>, ${date}`,
      misc: `${biblatex ? '<$authors, ><\\emph{$sentence}, >' : quoted}<$howpublished, ><$organization, >${date}`,
    },
    end: biblatex
      ? '<, $note>.< \\textsc{doi}: \\href{https://doi.org/$doi}{\\nolinkurl{$doi}}.>< arXiv: $eprint.>< [Online]. Available: \\url{$url}.>'
      : '<, $remark>.< [Online]. Available: \\url{$url}>',
  }
}

/** REVTeX 4.2 prints the titles of papers, and 4.1 does not. */
export function aps(titles: boolean): Layout {
  const paper = titles ? '<$authors, ><$sentence, >' : '<$authors, >'
  const imprint = ' (<$publisher, |$organization, ><$address, >$year)'
  const series = '<, $series><, Vol.~$volume>'
  return {
    name: INITIALS_FIRST,
    joints: [' and ', ', and ', ', \\emph{et~al.}'],
    types: {
      article: `${paper}<$journal>< \\textbf{$volume}><, $page>< ($year)>`,
      book: `<$authors|$editors, <$?several;eds.|ed.>>, <\\emph{$title}><, $nth ed.>${series}<${imprint}>`,
      'inproceedings incollection': `${paper}<in \\emph{$booktitle}>${series}<, edited by $editors><${imprint}>< $pp>`,
      phdthesis: `<$authors, ><\\emph{$title}, >${THESIS}<, $school><, $address>< ($year)>`,
      techreport: '<$authors, ><\\emph{$title}, >Tech. Rep.< $number>< (<$institution, ><$address, >$year)>',
      misc: `<$authors, >${titles ? '<$sentence><, $howpublished>' : '<“$sentence,”>< $howpublished>'}< ($year)>`,
    },
    end: '<, $remark><, \\href{https://arxiv.org/abs/$eprint}{arXiv:$eprint}>\\BibitemShut{NoStop}',
  }
}

export function springer(): Layout {
  const editors = '$editors (<$?several;eds.|ed.>)'
  const date = '< (<$month >$year)>'
  const part = (pause: string): string =>
    `<$authors: ><$sentence>. In: <${editors} ><$booktitle><${pause}$series><<$?series;, |${pause}>vol.~$volume>
    <<$?volume;, |$?series;, |${pause}>$pp><. $organization><. $publisher><, $address>${date}`
  return {
    name: '{vv~}{ll}{, jj}{, f{.}.}',
    joints: [', ', ', ', ', et~al.'],
    types: {
      article: `<$authors: ><$sentence><. $journal>< \\textbf{$volume}><($number)><, $range>${date}`,
      book: `<$authors|${editors}>: <$title><, $series><, vol.~$volume><. $publisher><, $address><, $edition edn.>${date}`,
      inproceedings: part('. '),
      incollection: part(', '),
      phdthesis: `<$authors: ><$title>. ${THESIS}<, $school><, $address>${date}`,
      techreport: `<$authors: ><$sentence>. Tech. Rep.<~$number><, $institution><, $address>${date}`,
      misc: `<$authors: ><$sentence><. $howpublished>${date}`,
    },
    end: `<. ${DOI_LINK}><, \\url{$url}><, $remark>`,
  }
}

/** The style that `\citet` can take names from words a few things in its own way. */
export function elsevier(withNames: boolean): Layout {
  const editors = '$editors (<$?several;Eds.|Ed.>)'
  const start = '<$authors, ><$sentence>'
  const volume = withNames ? 'volume $volume< of \\emph{$series}>' : 'Vol. $volume< of $series>'
  const imprint = `<, ${volume}|, $series><, $organization><, $publisher><, $address><, $year>`
  const [own, date] = withNames ? ['<$authors, ><$title>', '<, $year>'] : [start, '< ($year)>']
  const doi = '< \\href{https://doi.org/$doi}{\\nolinkurl{doi:$doi}}.>'
  return {
    name: INITIALS_FIRST,
    joints: [', ', ', ', ', et~al.'],
    types: {
      article: `${start}<, $journal>< $volume>${withNames ? '' : '< ($number)>'}< ($year)>< $range>`,
      book: `<$authors|${editors}>, <$title><, ${withNames ? '$edition ed.' : '$nth Edition'}>${imprint}`,
      'inproceedings incollection': `${start}, in: <${editors}, ><$booktitle>${imprint}<, $pp>`,
      phdthesis: `${own}, ${THESIS}<, $school><, $address>${date}`,
      techreport: `${own}, ${withNames ? 'Technical Report' : 'Tech. Rep.'}< $number><, $institution><, $address>${date}`,
      misc: `${start}<, $howpublished>${date}`,
    },
    end: withNames
      ? `.< URL: \\url{$url}.>${doi}< arXiv:$eprint.>< $note><$?note;.>`
      : `<, $remark>.< arXiv:$eprint.>${doi}< URL \\url{$url}>`,
  }
}

export function apalike(): Layout {
  const editors = '$editors, <$?several;editors|editor>'
  const start = `<$authors|${editors}>< ($year)>. `
  const series = '<, volume $volume< of \\emph{$series}>|, $series>'
  const part = `${start}<$sentence>. In <${editors}, ><\\emph{$booktitle}>${series}<, pages $range>`
  return {
    name: INITIALS_LAST,
    joints: [' and ', ', and ', ', et~al.'],
    types: {
      article: `${start}<$sentence><. \\emph{$journal}><, $volume<($number)><:$range>|, pages $range>`,
      book: `${start}<\\emph{$title}>${series}<. $publisher><, $address><, $edition edition>`,
      inproceedings: `${part}<, $address><. $organization<, $publisher>|. $publisher>`,
      incollection: `${part}<. $publisher><, $address>`,
      phdthesis: `${start}<$?master;$sentence. Master's thesis|\\emph{$title}. PhD thesis><, $school><, $address>`,
      techreport: `${start}<$sentence>. Technical Report< $number><, $institution><, $address>`,
      misc: `${start}<$sentence><. $howpublished>`,
    },
    end: '<. $note>.',
  }
}

/** An edition of the APA's manual. */
export function apa(edition: 6 | 7): Layout {
  const sixth = edition === 6
  const role = '(<$?several;Eds.|Ed.>)'
  const start = `<$authors|$editors ${role}>. (<$year|n.d.>${sixth ? '<, $month>' : ''}). `
  const own = `${start}<\\emph{$sentence}>${sixth ? '' : '< [$note]>'}`
  const paper = `${start}<$sentence>${sixth ? '' : '< [$note]>'}`
  const place = '<, \\emph{$volume}<($number)>><, $range>'
  const part = `. In <$editors ${role}, ><\\emph{$booksentence}>< (Vol.~$volume<, $pp>)| ($pp)>`
  const imprint = sixth ? '<. <$address: >$publisher>' : '<. $publisher>'
  return {
    name: INITIALS_LAST,
    editor: INITIALS_FIRST,
    joints: [', \\& ', ', \\& ', ', et~al.'],
    types: {
      article: `${paper}<. \\emph{$journal}>${place}`,
      book: `${own}< ($nth ed.<, Vol.~$volume>)| (Vol.~$volume)>${imprint}`,
      inproceedings: sixth
        ? paper + part + imprint
        : `${paper}<$?editor;${part}${imprint}|<. \\emph{$booktitle}>${place}>`,
      incollection: paper + part + imprint,
      phdthesis: sixth
        ? `${own} (Unpublished <$?master;master's thesis|doctoral dissertation>)<. $school><, $address>`
        : `${own} [<$?master;Master's thesis|Doctoral dissertation><, $school>]<. $address>`,
      techreport: `${own} (${sixth ? 'Tech. Rep.' : 'tech. rep.'}< No.~$number>)${sixth ? '<. <$address: >$institution>' : '<. $institution>'}`,
      misc: sixth ? `${own}<. $howpublished>` : own,
    },
    end: sixth
      ? '.< Retrieved from \\url{$url}>< ($note)>< doi: \\href{https://doi.org/$doi}{\\nolinkurl{$doi}}>'
      : `.< ${DOI_LINK}| \\url{$url}>`,
  }
}

export function acm(): Layout {
  const editors = '$editors (<$?several;Eds.|Ed.>)'
  const start = `<$authors|${editors}|$organization|$key>. <$year|[n.\\,d.]>. `
  const imprint = '<. $organization<, $publisher>|. $publisher><<$?publisher;, |$?organization;, |. >$town>'
  const pages = '<, Article $articleno><<$?publisher;, |$?organization;, |. >$range|<$?publisher;, |. >$numpages~pages>'
  return {
    name: '{ff }{vv }{ll}{, jj}',
    joints: [' and ', ', and ', ', et~al.'],
    types: {
      article: `${start}<$title><. \\emph{$journal}>< $volume><, $number><, Article $articleno> (<$month ><$bareyear>)<, $range|, $numpages~pages>.`,
      book: `${start}<\\emph{$title}>< ($edition ed.)><. $series><, Vol.~$volume>${imprint}.`,
      'inproceedings incollection': `${start}<$title><. In \\emph{$booktitle}>< ($location)>< \\emph{($series<, Vol.~$volume>)}><$?author;, ${editors}>${imprint}${pages}.`,
      phdthesis: `${start}<\\emph{$title}>. <$type|$?master;Master's thesis|Ph.\\,D. Dissertation><. $school><, $address>.`,
      techreport: `${start}<\\emph{$title}>. <$type|Technical Report>< $number><. $institution><, $address>.`,
      misc: `${start}<$title><. $howpublished>.`,
    },
    end: `< ${DOI_LINK}| \\url{$url}>< arXiv:$eprint< [$primaryclass]>>< $note<.>>`,
  }
}

export function elsevierHarvard(): Layout {
  const editors = '$editors (<$?several;Eds.|Ed.>)'
  const start = `<$authors|${editors}><, $year>. `
  const part = `${start}<$sentence>, in: <${editors}, ><$booktitle>`
  return {
    name: '{vv~}{ll}{, jj}{, f{.}.}',
    joints: [', ', ', ', ', et~al.'],
    types: {
      article: `${start}<$sentence><. $journal>< $volume><, $range>`,
      book: `${start}<$title><. volume $volume< of \\emph{$series}>|. $series><. $edition ed.<, $publisher>|. $publisher><, $town>`,
      inproceedings: `${part}<, $organization><, $publisher><, $town><. $pp>`,
      incollection: `${part}<. $publisher><, $town><, $pp>`,
      phdthesis: `${start}<$title>. ${THESIS}<. $school><. $town>`,
      techreport: `${start}<$title>. <$type|Technical Report>< $number><. $institution><. $town>`,
      misc: `${start}<$sentence><. $howpublished>`,
    },
    end: '.< URL: \\url{$url}<$?doi;,|.>>< \\href{https://doi.org/$doi}{\\nolinkurl{doi:$doi}}.>< arXiv:$eprint.>< $remark<.>>',
  }
}
