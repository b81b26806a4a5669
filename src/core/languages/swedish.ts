import type { HeaderWords } from './header-words';

export const headerWords: HeaderWords = {
  date: '*datum*',
  julian: 'juliansk*',
  time: 'tid?, klockslag, klockan',
  moment: 'tidpunkt, tidsstämpel',
  year: 'år?, årtal',
  month: 'månad',
  day: 'dag?, dygn',
  days: 'dagar',
  dayOfYear: 'dag på året, dag i året, dag av året, årsdag, dag nummer, dag nr, årets dag',
  dayOfMonth: 'dag i månaden',
  hour: 'timme',
  minute: 'minut',
  second: 'sekund',
  other:
    '*pris, *belopp, kostnad, antal*, mängd, *nummer, vikt, höjd, djup, hastighet, nederbörd, faktura*, kund, värde, vecka',
  span: 'varaktighet, ålder, veckodag, per dag, timmar',
  qualifier: 'avvikelse, osäkerhet',
  total: 'summa, totalt, medelvärde',
};
