import type { HeaderWords } from './header-words';

export const headerWords: HeaderWords = {
  date: 'data?',
  julian: 'giuliano, giuliana',
  time: 'tempo?, orario',
  year: 'anno',
  month: 'mese',
  day: 'giorno, gg?',
  days: 'giorni',
  dayOfYear: "giorno dell'anno, giorno anno",
  dayOfMonth: 'giorno del mese',
  hour: 'ora?',
  minute: 'minuto, minuti',
  second: 'secondo, secondi',
  decimal: 'decimale',
  lot: 'lotto',
  other: `prezzo, importo, costo, quantità, numero, codice, peso, altezza, profondità, velocità, pioggia, fattura, ordine,
    cliente, vendite, popolazione, stazione, settimana`,
  span: 'durata, età?, giorno della settimana, numero di giorni, al giorno, anni',
  qualifier: 'errore, deviazione, incertezza',
  filler: 'di?, del?, della?',
  total: 'totale, somma',
};
