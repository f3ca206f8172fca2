// What algorithm2e's commands are called and what they print, in each language.

/** The definer of each standard keyword. The lists of a language follow this order. */
export const KEYWORD_DEFINERS = 'Input,Input,Input,Input,,,,Block,Repeat,IF,Switch,For,For,For,For,For'

interface Language {
  /** The list's title, the caption's word, and for `\autoref` an algorithm and a line; then a procedure and a function. */
  titles: string
  commands?: string
  words?: string
}

export const LANGUAGES: Record<string, Language> = {
  english: {
    titles: 'List of Algorithms,Algorithm,algorithm,line,Procedure,Function',
    commands: `KwIn KwOut KwData KwResult KwTo KwRet Return Begin Repeat If ElseIf Else Switch Case Other For ForPar ForEach
      ForAll While`,
    words: `Input,Output,Data,Result,to,return,return,begin,end,repeat,until,if,then,else if,else,end if,switch,do,case,
      otherwise,end case,end switch,for,do,end for,for,do in parallel,end forpar,foreach,do,end foreach,forall,do,
      end forall,while,do,end while`,
  },
  french: {
    titles: 'Liste des Algorithmes,Algorithme,algorithme,ligne,Procédure,Fonction',
    commands: `Entree Sortie Donnees Res KwA Retour Retour Deb Repeter Si SinonSi Sinon Suivant Cas Autre Pour PourPar PourCh
      PourTous Tq`,
    words: `Entrées,Sorties,Données,Résultat,à,retourner,retourner,début,fin,répéter,jusqu’à,si,alors,sinon si,sinon,fin si,
      suivant,faire,cas où,autres cas,fin cas,fin d’alternative,pour,faire,fin pour,pour,faire en parallèle,fin pour,
      pour chaque,faire,fin pour chaque,pour tous les,faire,fin pour tous,tant que,faire,fin tq`,
  },
  german: {
    titles: 'Liste der Algorithmen,Algorithmus,Algorithmus,Zeile,Prozedur,Funktion',
    commands: `Ein Aus Daten Ergebnis Bis KwZurueck Zurueck Beginn Wiederh Wenn SonstWenn Sonst Unterscheide Fall Anderes Fuer
      FuerPar FuerJedes FuerAlle Solange`,
    words: `Eingabe,Ausgabe,Daten,Ergebnis,bis,zurück,zurück,Beginn,Ende,wiederhole,bis,wenn,dann,sonst wenn,sonst,Ende wenn,
      unterscheide,tue,Fall,sonst,Ende Fall,Ende Unt.,für,tue,Ende für,für,tue gleichzeitig,Ende gleichzeitig,für jedes,tue,
      Ende für,für alle,tue,Ende für,solange,tue,Ende solange`,
  },
  portuguese: {
    titles: 'Lista de Algoritmos,Algoritmo,algoritmo,linha,Procedimento,Função',
    commands: `Entrada Saida Dados Resultado Ate KwRetorna Retorna Inicio Repita Se SenaoSe Senao Selec Caso Outro Para ParaPar
      ParaCada ParaTodo Enqto`,
    words: `Entrada,Saída,Dados,Resultado,até,retorna,retorna,início,fim,repita,até,se,então,senão se,senão,fim se,selecione,
      faça,caso,senão,fim caso,fim selec,para,faça,fim para,para,faça em paralelo,fim para,para cada,faça,fim para cada,
      para todo,faça,fim para todo,enquanto,faça,fim enqto`,
  },
  spanish: {
    titles: 'Índice de algoritmos,Algoritmo,algoritmo,línea,Procedimiento,Función',
    commands: `Entrada Salida Datos Resultado KwA KwDevolver Devolver Inicio Repetir SSi EnOtroCasoSi EnOtroCaso Seleccionar Caso
      Otro Para EnParalelo ParaCada ParaTodo Mientras`,
    words: `Entrada,Salida,Datos,Resultado,a,devolver,devolver,inicio,fin,repetir,hasta que,si,entonces,si no; si,en otro caso,
      fin si,seleccionar,hacer,caso,si no,fin caso,fin seleccionar,para,hacer,fin para,para,hacer en paralelo,fin para,
      para cada,hacer,fin para cada,para todo,hacer,fin para todo,mientras,hacer,fin mientras`,
  },
  italiano: {
    titles: 'Elenco degli algoritmi,Algoritmo,algoritmo,riga,Procedura,Funzione',
    commands: `KwIng KwUsc KwDati KwRisult KwA KwRitorna Ritorna Inizio Ripeti Sea AltSe Altrimenti Switch Case Other Per PerPar
      PerCiascun PerTutti Finche`,
    words: `Ingresso,Uscita,Dati,Risultato,a,ritorna,ritorna,inizio,fine,ripeti,finché,se,allora,altrimenti se,allora,fine se,
      switch,do,case,otherwise,end case,endsw,per,fai,fine per,per,fai in parallelo,fine per,per ciascun,fai,
      fine per ciascun,per tutti i,fai,fine per tutti,finché,fai,fine finché`,
  },
  czech: {titles: 'Seznam algoritmů,Algoritmus,Algoritmus,Radek,Procedura,Funkce'},
  slovak: {titles: 'Zoznam algoritmov,Algoritmus,Algoritmus,Radek,Procedúra,Funkcia'},
  croatian: {titles: 'Popis algoritama,Algoritam,Algoritam,redak,Procedura,Funkcija'},
  turkish: {titles: 'Algoritma Listesi,Algoritma,algoritma,çizgi,Prosedür,Fonksiyon'},
}

/** A semicolon in an entry stands for a comma. */
export const entriesOf = (list: string): string[] => list.split(/,\s*/).map((entry) => entry.replace(';', ','))
