// The Polish words in written dates and in column headers. The two imported types explain each field.
import type { DateWords } from './date-words';
import type { HeaderWords } from './header-words';

export const dateWords: DateWords = {
  givesWayToCodes: true,
  locales: ['pl'],
  months: [
    'styczeń, stycznia',
    'luty, lutego',
    'marzec, marca',
    'kwiecień, kwietnia',
    'maj, maja',
    'czerwiec, czerwca',
    'lipiec, lipca',
    'sierpień, sierpnia',
    'wrzesień, września',
    'październik, października',
    'listopad, listopada',
    'grudzień, grudnia',
  ],
  weekdays: [
    'poniedziałek, pon',
    'wtorek, wt',
    'środa, śr',
    'czwartek, czw',
    'piątek, pt',
    'sobota, sob',
    'niedziela, niedz',
  ],
  utc: 'uniwersalny czas koordynowany',
  beforeDay: 'dnia, dn.',
  dayEndings: 'go, -go',
  afterYear: 'r, rok, roku',
  beforeTime: 'o, godz, godz., o godz., o godzinie',
  eras: {
    bce: 'p.n.e., przed naszą erą, przed Chr., przed Chrystusem',
    ce: 'n.e., naszej ery, po Chr., po Chrystusie',
  },
};

export const headerWords: HeaderWords = {
  date: 'data?, daty',
  julian: 'juliańsk*',
  time: 'czas',
  moment: 'znacznik czasu',
  year: 'rok, rrrr',
  month: 'miesiąc',
  day: 'dzień',
  days: 'dni',
  dayOfYear: 'dzień roku, dzień w roku, numer dnia, numer dnia w roku',
  dayOfMonth: 'dzień miesiąca',
  hour: 'godzina, godz',
  minute: 'minuta, minuty',
  second: 'sekunda, sekundy',
  decimal: 'dziesiętn*',
  oldStyle: 'stary styl, starego stylu',
  lot: 'partia, partii',
  other: `cena, kwota, koszt, wartość, ilość, liczba, numer, kod, waga, wysokość, głębokość, prędkość, opad, opady, faktura,
    faktury, zamówienie, zamówienia, klient, ludność, tydzień`,
  span: 'czas trwania, wiek, dzień tygodnia, liczba dni, na dzień',
  qualifier: 'błąd, odchylenie, niepewność',
  total: 'razem, suma, średnia',
};
