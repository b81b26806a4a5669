// The Norwegian words in written dates and in column headers. The two imported types explain each field.
import type { DateWords } from './date-words';
import type { HeaderWords } from './header-words';

export const dateWords: DateWords = {
  locales: ['nb', 'nn'],
  months: [
    'januar',
    'februar',
    'mars',
    'april',
    'mai',
    'juni',
    'juli',
    'august',
    'september',
    'oktober',
    'november',
    'desember',
  ],
  weekdays: [
    'mandag, måndag, man, mån, må',
    'tirsdag, tysdag, tir, tys, ty',
    'onsdag, ons, on',
    'torsdag, tor, to',
    'fredag, fre, fr',
    'lørdag, laurdag, lør, lau, la',
    'søndag, søn, sø',
  ],
  beforeWeekday: 'på',
  beforeDay: 'den, d.',
  fillers: 'år',
  beforeTime: 'kl, kl., klokka, klokken',
  utc: 'koordinert universaltid',
  eras: {
    ce: 'v.t., vår tidsregning, vår tidregning',
    before: 'f., før',
    after: 'e., etter',
    startingPoints: 'Kr., Kristus, Kristi',
    birth: 'f., fødsel',
  },
};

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
