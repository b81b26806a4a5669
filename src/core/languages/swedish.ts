// The Swedish words in written dates and in column headers. The two imported types explain each field.
import type { DateWords } from './date-words';
import type { HeaderWords } from './header-words';

export const dateWords: DateWords = {
  locales: ['sv'],
  months: [
    'januari',
    'februari',
    'mars',
    'april',
    'maj',
    'juni',
    'juli',
    'augusti',
    'september',
    'oktober',
    'november',
    'december',
  ],
  weekdays: [
    'måndag, mån, måndagen',
    'tisdag, tis, tisdagen',
    'onsdag, ons, onsdagen',
    'torsdag, tors, torsdagen',
    'fredag, fre, fredagen',
    'lördag, lör, lördagen',
    'söndag, sön, söndagen',
  ],
  beforeWeekday: 'på',
  beforeDay: 'den, d.',
  dayEndings: ':a, :e',
  fillers: 'år',
  beforeTime: 'kl, kl., klockan, klocka',
  utc: 'koordinerad universell tid',
  eras: {
    ce: 'v.t., vår tideräkning, västerländsk tideräkning',
    before: 'f., före',
    after: 'e., efter, enligt',
    startingPoints: 'Kr., Kristus, Kristi',
    birth: 'f., födelse',
  },
};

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
