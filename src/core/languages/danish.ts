// The Danish words in written dates and in column headers. The two imported types explain each field.
import type { DateWords } from './date-words';
import type { HeaderWords } from './header-words';

export const dateWords: DateWords = {
  locales: ['da'],
  months: [
    'januar',
    'februar',
    'marts',
    'april',
    'maj',
    'juni',
    'juli',
    'august',
    'september',
    'oktober',
    'november',
    'december',
  ],
  weekdays: [
    'mandag, man',
    'tirsdag, tirs',
    'onsdag, ons',
    'torsdag, tors',
    'fredag, fre',
    'lørdag, lør',
    'søndag, søn',
  ],
  beforeWeekday: 'på',
  beforeDay: 'den, d.',
  fillers: 'år',
  beforeTime: 'kl, kl., klokken',
  utc: 'koordineret universaltid',
  eras: {
    ce: 'v.t., vor tidsregning, vor tidregning, vesterlandsk tidsregning',
    before: 'f., før',
    after: 'e., efter',
    startingPoints: 'Kr., Kristus, Kristi',
    birth: 'f., fødsel',
  },
};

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
