import type { HeaderWords } from './header-words';

export const headerWords: HeaderWords = {
  date: '*dato',
  julian: 'juliansk*',
  time: 'tid?, klokkeslett, klokka',
  moment: 'tidspunkt, tidsstempel',
  year: 'år?, aar, årstall',
  month: 'måned, månad, mnd',
  day: 'dag?, døgn',
  days: 'dager',
  dayOfYear: 'dag i året, dag på året, dag av året, årsdag, dag nummer, dag nr, årets dag',
  dayOfMonth: 'dag i måneden',
  hour: 'time?',
  minute: 'minutt',
  second: 'sekund',
  other: '*pris, *beløp, antall*, mengde, *nummer, vekt, høyde, dybde, hastighet, nedbør, faktura*, kunde*, verdi, uke',
  span: 'varighet, alder?, ukedag, per dag',
  qualifier: 'feil, avvik, usikkerhet',
  total: 'totalt, gjennomsnitt',
};
