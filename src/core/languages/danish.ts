import type { HeaderWords } from './header-words';

export const headerWords: HeaderWords = {
  date: '*dato',
  julian: 'juliansk*',
  time: 'tid?, klokkeslæt, klokken',
  moment: 'tidspunkt, tidsstempel',
  year: 'år?, aar, årstal',
  month: 'måned, maaned',
  day: 'dag?, døgn',
  days: 'dage',
  dayOfYear: 'dag i året, dag på året, dag af året, årsdag, dag nummer, dag nr, årets dag',
  dayOfMonth: 'dag i måneden',
  hour: 'time?',
  minute: 'minut',
  second: 'sekund',
  other: '*pris, *beløb, antal*, mængde, *nummer, vægt, højde, dybde, hastighed, nedbør, faktura*, kunde*, værdi, uge',
  span: 'varighed, alder?, ugedag, pr dag',
  qualifier: 'fejl, afvigelse, usikkerhed',
  total: 'i alt, gennemsnit',
};
