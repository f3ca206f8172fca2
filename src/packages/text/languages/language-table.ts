/** The stems of the macros that a language names: `\prefacename`, `\refname`, … */
export const CAPTIONS =
  'preface ref abstract bib chapter appendix contents listfigure listtable index figure table part page see also proof glossary'.split(
    ' ',
  )

/** For each language its tag, and the words that babel prints for `CAPTIONS`, in that order. */
export const LANGUAGES: Record<string, readonly [tag: string, words: string]> = {
  english: [
    'en',
    'Preface|References|Abstract|Bibliography|Chapter|Appendix|Contents|List of Figures|List of Tables|Index|Figure|Table|Part|Page|see|see also|Proof|Glossary',
  ],
  german: [
    'de',
    'Vorwort|Literatur|Zusammenfassung|Literaturverzeichnis|Kapitel|Anhang|Inhaltsverzeichnis|Abbildungsverzeichnis|Tabellenverzeichnis|Index|Abbildung|Tabelle|Teil|Seite|siehe|siehe auch|Beweis|Glossar',
  ],
  french: [
    'fr',
    'Préface|Références|Résumé|Bibliographie|Chapitre|Annexe|Table des matières|Table des figures|Liste des tableaux|Index|Figure|Table|partie|page|voir|voir aussi|Démonstration|Glossaire',
  ],
  spanish: [
    'es',
    'Prefacio|Referencias|Resumen|Bibliografía|Capítulo|Apéndice|Índice|Índice de figuras|Índice de cuadros|Índice alfabético|Figura|Cuadro|Parte|página|véase|véase también|Demostración|Glosario',
  ],
  italian: [
    'it',
    'Prefazione|Riferimenti bibliografici|Sommario|Bibliografia|Capitolo|Appendice|Indice|Elenco delle figure|Elenco delle tabelle|Indice analitico|Figura|Tabella|Parte|Pag.|vedi|vedi anche|Dimostrazione|Glossario',
  ],
  portuguese: [
    'pt',
    'Prefácio|Referências|Resumo|Bibliografia|Capítulo|Apêndice|Conteúdo|Lista de Figuras|Lista de Tabelas|Índice|Figura|Tabela|Parte|Página|ver|ver também|Demonstração|Glossário',
  ],
  brazilian: [
    'pt-BR',
    'Prefácio|Referências|Resumo|Referências Bibliográficas|Capítulo|Apêndice|Sumário|Lista de Figuras|Lista de Tabelas|Índice Remissivo|Figura|Tabela|Parte|Página|veja|veja também|Demonstração|Glossário',
  ],
  dutch: [
    'nl',
    'Voorwoord|Referenties|Samenvatting|Bibliografie|Hoofdstuk|Bĳlage|Inhoudsopgave|Lĳst van figuren|Lĳst van tabellen|Index|Figuur|Tabel|Deel|Pagina|zie|zie ook|Bewĳs|Verklarende Woordenlĳst',
  ],
  swedish: [
    'sv',
    'Förord|Referenser|Sammanfattning|Litteraturförteckning|Kapitel|Bilaga|Innehåll|Figurer|Tabeller|Sakregister|Figur|Tabell|Del|Sida|se|se även|Bevis|Ordlista',
  ],
  danish: [
    'da',
    'Forord|Litteratur|Resumé|Litteratur|Kapitel|Bilag|Indhold|Figurer|Tabeller|Indeks|Figur|Tabel|Del|Side|Se|Se også|Bevis|Gloseliste',
  ],
  norwegian: [
    'nb',
    'Forord|Referanser|Sammendrag|Bibliografi|Kapittel|Tillegg|Innhold|Figurer|Tabeller|Register|Figur|Tabell|Del|Side|Se|Se også|Bevis|Ordliste',
  ],
  finnish: [
    'fi',
    'Esipuhe|Viitteet|Tiivistelmä|Kirjallisuutta|Luku|Liite|Sisällys|Kuvat|Taulukot|Hakemisto|Kuva|Taulukko|Osa|Sivu|katso|katso myös|Todistus|Sanasto',
  ],
  polish: [
    'pl',
    'Przedmowa|Literatura|Streszczenie|Bibliografia|Rozdział|Dodatek|Spis treści|Spis rysunków|Spis tablic|Indeks|Rysunek|Tablica|Cześć|Strona|Porównaj|Porównaj także|Dowód|Glossary',
  ],
  czech: [
    'cs',
    'Předmluva|Reference|Abstrakt|Literatura|Kapitola|Příloha|Obsah|Seznam obrázků|Seznam tabulek|Rejstřík|Obrázek|Tabulka|Část|Strana|viz|viz také|Důkaz|Slovník',
  ],
  slovak: [
    'sk',
    'Predhovor|Literatúra|Abstrakt|Literatúra|Kapitola|Dodatok|Obsah|Zoznam obrázkov|Zoznam tabuliek|Register|Obr.|Tabuľka|Časť|Str.|viď|viď tiež|Dôkaz|Slovník',
  ],
  slovene: [
    'sl',
    'Predgovor|Literatura|Povzetek|Literatura|Poglavje|Dodatek|Kazalo|Slike|Tabele|Stvarno kazalo|Slika|Tabela|Del|Stran|glej|glej tudi|Dokaz|Glossary',
  ],
  croatian: [
    'hr',
    'Predgovor|Literatura|Sažetak|Bibliografija|Poglavlje|Dodatak|Sadržaj|Popis slika|Popis tablica|Kazalo|Slika|Tablica|Dio|Stranica|Vidjeti|Također vidjeti|Dokaz|Pojmovnik',
  ],
  serbian: [
    'sr-Latn',
    'Predgovor|Literatura|Sažetak|Bibliografija|Glava|Dodatak|Sadržaj|Slike|Tabele|Indeks|Slika|Tabela|Deo|Strana|Vidi|Vidi takođe|Dokaz|Glossary',
  ],
  hungarian: [
    'hu',
    'Előszó|Hivatkozások|Kivonat|Irodalomjegyzék|fejezet|függelék|Tartalomjegyzék|Ábrák jegyzéke|Táblázatok jegyzéke|Tárgymutató|ábra|táblázat|rész|oldal|lásd|lásd még|Bizonyítás|Szójegyzék',
  ],
  romanian: [
    'ro',
    'Prefaţă|Bibliografie|Rezumat|Bibliografie|Capitolul|Anexa|Cuprins|Listă de figuri|Listă de tabele|Index|Figura|Tabela|Partea|Pagina|Vezi|Vezi de asemenea|Demonstraţie|Glosar',
  ],
  bulgarian: [
    'bg',
    'Предговор|Литература|Абстракт|Библиография|Глава|Приложение|Съдържание|Списък на фигурите|Списък на таблиците|Азбучен указател|Фигура|Таблица|Част|Стр.|вж.|вж. също и|Доказателство|Притурка',
  ],
  russian: [
    'ru',
    'Предисловие|Список литературы|Аннотация|Литература|Глава|Приложение|Содержание|Список иллюстраций|Список таблиц|Предметный указатель|Рис.|Таблица|Часть|с.|см.|см. также|Доказательство|Словарь терминов',
  ],
  ukrainian: [
    'uk',
    'Вступ|Література|Анотація|Бібліоґрафія|Розділ|Додаток|Зміст|Перелік ілюстрацій|Перелік таблиць|Покажчик|Рис.|Табл.|Частина|с.|див.|див. також|Доведення|Словник термінів',
  ],
  greek: [
    'el',
    'Πρόλογος|Αναφορές|Περίληψη|Βιβλιογραφία|Κεφάλαιο|Παράρτημα|Περιεχόμενα|Κατάλογος Σχημάτων|Κατάλογος Πινάκων|Ευρετήριο|Σχήμα|Πίνακας|Μέρος|Σελίδα|βλέπε|βλέπε επίσης|Απόδειξη|Γλωσσάρι',
  ],
  turkish: [
    'tr',
    'Önsöz|Kaynaklar|Özet|Kaynakça|Bölüm|Ek|İçindekiler|Şekil Listesi|Tablo Listesi|Dizin|Şekil|Tablo|Kısım|Sayfa|bkz.|ayrıca bkz.|Kanıt|Lügatçe',
  ],
  catalan: [
    'ca',
    'Pròleg|Referències|Resum|Bibliografia|Capítol|Apèndix|Índex|Índex de figures|Índex de taules|Índex alfabètic|Figura|Taula|Part|Pàgina|Vegeu|Vegeu també|Demostració|Glossari',
  ],
  estonian: [
    'et',
    'Sissejuhatus|Viited|Kokkuvõte|Kirjandus|Peatükk|Lisa|Sisukord|Joonised|Tabelid|Indeks|Joonis|Tabel|Osa|Lk.|vt.|vt. ka|Tõestus|Sõnastik',
  ],
  lithuanian: [
    'lt',
    'Pratarmė|Literatūra|Santrauka|Literatūra|skyrius|priedas|Turinys|Iliustracijų sąrašas|Lentelių sąrašas|Rodyklė|pav.|lentelė|dalis|puslapis|žiūrėk|taip pat|Įrodymas|Glosarijus',
  ],
  latvian: [
    'lv',
    'Priekšvārds|Literatūra|Anotācija|Bibliogrāfija|nodaļa|Pielikums|Saturs|Attēlu rādītājs|Tabulu rādītājs|Priekšmetu rādītājs|zīm.|tabula|daļa|lpp.|skat.|skat. arī||',
  ],
  indonesian: [
    'id',
    'Pendahuluan|Pustaka|Ringkasan|Bibliografi|Bab|Lampiran|Daftar Isi|Daftar Gambar|Daftar Tabel|Indeks|Gambar|Tabel|Bagian|Halaman|lihat|lihat juga|Bukti|Daftar Istilah',
  ],
  vietnamese: [
    'vi',
    'Lời nói đầu|Tài liệu|Tóm tắt nội dung|Tài liệu tham khảo|Chương|Phụ lục|Mục lục|Danh sách hình vẽ|Danh sách bảng|Chỉ mục|Hình|Bảng|Phần|Trang|Xem|Xem thêm|Chứng minh|Từ điển chú giải',
  ],
  latin: [
    'la',
    'Praefatio|Conspectus librorum|Summarium|Conspectus librorum|Caput|Additamentum|Index|Conspectus descriptionum|Conspectus tabularum|Index rerum notabilium|Descriptio|Tabula|Pars|charta|cfr.|cfr.|Demonstratio|Glossarium',
  ],
  hebrew: [
    'he',
    'מבוא|מקורות|תקציר|ביבליוגרפיה|פרק|נספח|תוכן העניינים|רשימת האיורים|רשימת הטבלאות|מפתח|איור|טבלה|חלק|עמוד|ראה|ראה גם|הוכחה|מילון מונחים',
  ],
  arabic: [
    'ar',
    'مدخل|المراجع|ملخص|المصادر|باب|الملاحق|المحتويات|قائمة الأشكال|قائمة الجداول|الفهرس|شكل|جدول|القسم|صفحة|راجع|راجع أيضًا|برهان|قاموس',
  ],
  persian: [
    'fa',
    'پیشگفتار|مراجع|چکیده|کتاب‌نامه|فصل|پیوست|فهرست مطالب|لیست تصاویر|لیست جداول|نمایه|شكل|جدول|بخش|صفحة|ببینید|نیز ببینید|برهان|دانش‌نامه',
  ],
  japanese: ['ja', '前書き|参考文献|概要|参考文献||付録|目次|図目次|表目次|索引|図|表|||||証明|用語集'],
  chinese: ['zh-Hans', '|参考文献|摘要|参考文献||附录|目录|插图|表格|索引|图|表|||||证明|'],
  korean: ['ko', '서문|참고 문헌|요 약|참고 문헌||부록|차 례|그림 차례|표 차례|찾아보기|그림|표||페이지|||증명|용어집'],
}

/** Other names for those languages, each with its own tag if that differs. */
export const DIALECTS: Record<string, readonly [language: string, tag?: string]> = {
  american: ['english', 'en-US'],
  USenglish: ['english', 'en-US'],
  british: ['english', 'en-GB'],
  UKenglish: ['english', 'en-GB'],
  canadian: ['english', 'en-CA'],
  australian: ['english', 'en-AU'],
  newzealand: ['english', 'en-NZ'],
  ngerman: ['german'],
  germanb: ['german'],
  ngermanb: ['german'],
  austrian: ['german', 'de-AT'],
  naustrian: ['german', 'de-AT'],
  swissgerman: ['german', 'de-CH'],
  nswissgerman: ['german', 'de-CH'],
  francais: ['french'],
  frenchb: ['french'],
  acadian: ['french', 'fr-CA'],
  portuges: ['portuguese'],
  brazil: ['brazilian'],
  mexican: ['spanish', 'es-MX'],
  norsk: ['norwegian'],
  nynorsk: ['norwegian', 'nn'],
  magyar: ['hungarian'],
  slovenian: ['slovene'],
  bahasa: ['indonesian'],
  polutonikogreek: ['greek'],
  farsi: ['persian'],
}
