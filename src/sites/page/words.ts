// The words that a page adds to the author's, in the document's language.
import {CAPTIONS, LANGUAGES} from '../../packages/text/languages/language-table.js'

const NAMES = ['search', 'previous', 'next', 'nothingFound', 'link', 'close', 'skip'] as const

export type Words = Record<(typeof NAMES)[number] | 'contents', string>

/** In the order of `NAMES`. They are model-written. */
const WORDS: Record<string, string> = {
  en: 'Search|Previous|Next|Nothing found|Link to this place|Close|Skip to the text',
  bg: 'Търсене|Назад|Напред|Няма резултати|Връзка към това място|Затваряне|Към текста',
  ca: 'Cerca|Anterior|Següent|Cap resultat|Enllaç a aquest punt|Tanca|Vés al text',
  cs: 'Hledat|Předchozí|Další|Nic nenalezeno|Odkaz na toto místo|Zavřít|Přejít na text',
  da: 'Søg|Forrige|Næste|Intet fundet|Link til dette sted|Luk|Gå til teksten',
  de: 'Suchen|Zurück|Weiter|Nichts gefunden|Link zu dieser Stelle|Schließen|Zum Text springen',
  el: 'Αναζήτηση|Προηγούμενο|Επόμενο|Κανένα αποτέλεσμα|Σύνδεσμος σε αυτό το σημείο|Κλείσιμο|Μετάβαση στο κείμενο',
  es: 'Buscar|Anterior|Siguiente|Sin resultados|Enlace a este lugar|Cerrar|Saltar al texto',
  et: 'Otsi|Eelmine|Järgmine|Tulemusi pole|Link sellele kohale|Sulge|Liigu teksti juurde',
  fi: 'Hae|Edellinen|Seuraava|Ei tuloksia|Linkki tähän kohtaan|Sulje|Siirry tekstiin',
  fr: 'Rechercher|Précédent|Suivant|Aucun résultat|Lien vers ce passage|Fermer|Aller au texte',
  hr: 'Traži|Prethodno|Sljedeće|Nema rezultata|Poveznica na ovo mjesto|Zatvori|Prijeđi na tekst',
  hu: 'Keresés|Előző|Következő|Nincs találat|Hivatkozás erre a helyre|Bezárás|Ugrás a szövegre',
  id: 'Cari|Sebelumnya|Berikutnya|Tidak ada hasil|Tautan ke bagian ini|Tutup|Langsung ke teks',
  it: 'Cerca|Precedente|Successivo|Nessun risultato|Collegamento a questo punto|Chiudi|Vai al testo',
  ja: '検索|前へ|次へ|見つかりません|この箇所へのリンク|閉じる|本文へ移動',
  ko: '검색|이전|다음|결과 없음|이 위치로 가는 링크|닫기|본문으로 이동',
  lt: 'Ieškoti|Ankstesnis|Kitas|Nieko nerasta|Nuoroda į šią vietą|Uždaryti|Pereiti prie teksto',
  lv: 'Meklēt|Iepriekšējā|Nākamā|Nekas nav atrasts|Saite uz šo vietu|Aizvērt|Pāriet uz tekstu',
  nb: 'Søk|Forrige|Neste|Ingen treff|Lenke til dette stedet|Lukk|Gå til teksten',
  nl: 'Zoeken|Vorige|Volgende|Niets gevonden|Link naar deze plek|Sluiten|Naar de tekst',
  nn: 'Søk|Førre|Neste|Ingen treff|Lenkje til denne staden|Lukk|Gå til teksten',
  pl: 'Szukaj|Wstecz|Dalej|Brak wyników|Odnośnik do tego miejsca|Zamknij|Przejdź do tekstu',
  pt: 'Pesquisar|Anterior|Seguinte|Nenhum resultado|Link para este ponto|Fechar|Ir para o texto',
  ro: 'Caută|Înapoi|Înainte|Niciun rezultat|Legătură către acest loc|Închide|Sari la text',
  ru: 'Поиск|Назад|Далее|Ничего не найдено|Ссылка на это место|Закрыть|Перейти к тексту',
  sk: 'Hľadať|Predchádzajúca|Ďalšia|Nič sa nenašlo|Odkaz na toto miesto|Zavrieť|Prejsť na text',
  sl: 'Iskanje|Nazaj|Naprej|Ni zadetkov|Povezava na to mesto|Zapri|Skoči na besedilo',
  sv: 'Sök|Föregående|Nästa|Inga träffar|Länk till detta ställe|Stäng|Gå till texten',
  tr: 'Ara|Önceki|Sonraki|Sonuç yok|Buraya bağlantı|Kapat|Metne geç',
  uk: 'Пошук|Назад|Далі|Нічого не знайдено|Посилання на це місце|Закрити|Перейти до тексту',
  vi: 'Tìm kiếm|Trước|Tiếp|Không có kết quả|Liên kết đến đây|Đóng|Đến nội dung',
  zh: '搜索|上一页|下一页|没有结果|此处的链接|关闭|跳到正文',
  ar: 'بحث|السابق|التالي|لا توجد نتائج|رابط إلى هذا الموضع|إغلاق|انتقل إلى النص',
  fa: 'جستجو|قبلی|بعدی|چیزی یافت نشد|پیوند به اینجا|بستن|رفتن به متن',
  he: 'חיפוש|הקודם|הבא|לא נמצאו תוצאות|קישור למקום זה|סגירה|דילוג לטקסט',
}

/** English stands in for a language that is not in the table. */
export function wordsFor(lang = 'en'): Words {
  const primary = lang.toLowerCase().split('-')[0]
  const words = (Object.hasOwn(WORDS, primary) ? WORDS[primary] : WORDS.en).split('|')
  const captions = Object.values(LANGUAGES).find(([tag]) => tag.split('-')[0] === primary)?.[1]
  const contents = captions?.split('|')[CAPTIONS.indexOf('contents')] || 'Contents'
  return {contents, ...Object.fromEntries(NAMES.map((name, index) => [name, words[index]]))} as Words
}
