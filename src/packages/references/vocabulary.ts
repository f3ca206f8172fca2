// What references are called, in each language.

export interface Vocabulary {
  /** Singular and plural, by type, with a capital. */
  names: Map<string, string[]>
  /** The short forms that `\cref` uses within a sentence. */
  abbreviations: Map<string, string[]>
  and: string
  to: string
  /** Whether a comma stands before the last of three or more groups. */
  serialComma: boolean
  /** Whether names keep their capital within a sentence. */
  capitals: boolean
}

const TYPES = `equation figure table page part chapter section appendix enumi footnote theorem lemma corollary proposition
  definition result example remark note algorithm listing line`

/** A plural is an ending after `+`, or a word after `/`. Abbreviations follow `=`. */
const WORDS: Record<string, string> = {
  en: `and,to,Equation+s=Eq./Eqs.,Figure+s=Fig./Figs.,Table+s,Page+s,Part+s,Chapter+s,Section+s,Appendix/Appendices,Item+s,
    Footnote+s,Theorem+s,Lemma+s,Corollary/Corollaries,Proposition+s,Definition+s,Result+s,Example+s,Remark+s,Note+s,
    Algorithm+s,Listing+s,Line+s`,
  de: `und,bis,Gleichung+en,Abbildung+en=Abb./Abb.,Tabelle+n,Seite+n,Teil+e,Kapitel+,Abschnitt+e,Anhang/Anhänge,Punkt+e,
    Fußnote+n,Theorem+e,Lemma+ta,Korollar+e,Satz/Sätze,Definition+en,Ergebnis+se,Beispiel+e,Bemerkung+en,Anmerkung+en,
    Algorithmus/Algorithmen,Listing+s,Zeile+n`,
  fr: `et,à,Équation+s,Figure+s,Tableau+x,Page+s,Partie+s,Chapitre+s,Section+s,Annexe+s,Point+s,Note+s,Théorème+s,Lemme+s,
    Corollaire+s,Proposition+s,Définition+s,Résultat+s,Exemple+s,Remarque+s,Commentaire+s,Algorithme+s,Liste+s,Ligne+s`,
  es: `y,a,Ecuación/Ecuaciones,Figura+s,Cuadro+s,Página+s,Parte+s,Capítulo+s,Apartado+s,Apéndice+s,Punto+s,Nota+s,Teorema+s,
    Lema+s,Corolario+s,Proposición/Proposiciones,Definición/Definiciones,Resultado+s,Ejemplo+s,Observación/Observaciones,
    Nota+s,Algoritmo+s,Listado+s,Línea+s`,
  pt: `e,a,Equação/Equações=Eq./Eqs.,Figura+s=Fig./Figs.,Tabela+s,Página+s,Parte+s,Capítulo+s,Seção/Seções,Apêndice+s,
    Item/Itens,Nota de rodapé/Notas de rodapé,Teorema+s,Lema+s,Corolário+s,Proposição/Proposições,Definição/Definições,
    Resultado+s,Exemplo+s,Observação/Observações,Nota+s,Algoritmo+s,Listagem/Listagens,Linha+s`,
  it: `e,a,Equazione/Equazioni=Eq./Eq.,Figura/Figure=Fig./Fig.,Tabella/Tabelle,Pagina/Pagine,Parte/Parti,Capitolo/Capitoli,
    Sezione/Sezioni,Appendice/Appendici,Voce/Voci,Nota/Note,Teorema/Teoremi,Lemma/Lemmi,Corollario/Corollari,
    Proposizione/Proposizioni,Definizione/Definizioni,Risultato/Risultati,Esempio/Esempi,Osservazione/Osservazioni,Nota/Note,
    Algoritmo/Algoritmi,Elenco/Elenchi,Linea/Linee`,
  nl: `en,tot,Vergelijking+en=Verg./Verg.’s,Figuur/Figuren=Fig./Fig.’s,Tabel+len,Pagina+’s,Deel/Delen,Hoofdstuk+ken,
    Paragraaf/Paragrafen,Appendix/Appendices,Punt+en,Voetnoot/Voetnoten,Stelling+en,Lemma+’s,Corollarium/Corollaria,Bewering+en,
    Definitie+s,Resultaat/Resultaten,Voorbeeld+en,Opmerking+en,Aantekening+en,Algoritme+n,Listing+s,Lijn+en`,
}

export const LANGUAGE_OPTIONS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    english: 'en',
    german: 'de',
    ngerman: 'de',
    french: 'fr',
    spanish: 'es',
    brazilian: 'pt',
    italian: 'it',
    dutch: 'nl',
  }),
)

function forms(entry: string): string[] {
  const [singular, ending] = entry.split('+')
  return ending === undefined ? entry.split('/') : [singular, singular + ending]
}

const parsed = new Map<string, Vocabulary>()

export function vocabularyOf(language: string): Vocabulary | undefined {
  if (parsed.has(language) || !Object.hasOwn(WORDS, language)) return parsed.get(language)
  const [and, to, ...entries] = WORDS[language].split(/,\s*/)
  const column = (index: number): Map<string, string[]> =>
    new Map(TYPES.split(/\s+/).map((type, at) => [type, forms(entries[at].split('=').at(index) ?? '')]))
  const serialComma = !['de', 'es', 'it', 'nl'].includes(language)
  parsed.set(language, {names: column(0), abbreviations: column(-1), and, to, serialComma, capitals: language === 'de'})
  return parsed.get(language)
}
