import { gregorianDate, julianDate, listDateWords, normalizeText, readMonthName } from '../../../src/core';

const read = (text, ...options) => new Date(Math.round(julianDate(text, 'Unix ms', ...options))).toISOString();
const unaccented = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').normalize('NFC');

const LOCALES = listDateWords().flatMap(({ locales }) => locales);
/** The languages that were read before `givesWayToCodes` existed. Results with their words must never change. */
const FIRST_LOCALES = 'en fr fr-CA de de-AT es es-MX es-PE it pt pt-PT nl sv da nb nn ru ja zh zh-TW ko'.split(' ');

/** Returns the names that Intl gives a month, from 1 to 12: long and short, alone and inside a date. */
function listIntlMonthNames(locale, month) {
  const styles = ['long', 'short'].flatMap((width) => [{ month: width }, { day: 'numeric', month: width }]);
  return styles
    .flatMap((style) =>
      new Intl.DateTimeFormat(locale, { timeZone: 'UTC', ...style }).formatToParts(Date.UTC(2016, month - 1, 1)),
    )
    .filter(({ type, value }) => type === 'month' && !/^\d+$/.test(value))
    .map(({ value }) => value);
}

const MONTH_NUMBERS = Array.from({ length: 12 }, (_, index) => index + 1);

test('every listed language names a locale that Intl knows', () => {
  expect(listDateWords().filter(({ locales }) => locales.length === 0)).toEqual([]);
  expect(Intl.DateTimeFormat.supportedLocalesOf(LOCALES)).toEqual(LOCALES);
});

test.each(LOCALES)('reads each month that stands alone in a cell, as Intl writes it in %s', (locale) => {
  const formatter = new Intl.DateTimeFormat(locale, { timeZone: 'UTC', month: 'long' });
  const cases = MONTH_NUMBERS.flatMap((month) => {
    const names = [formatter.format(Date.UTC(2016, month - 1, 1)), ...listIntlMonthNames(locale, month)];
    return names.map((name) => [name, month]);
  });
  expect(cases.length).toBeGreaterThanOrEqual(12);
  expect(cases.map(([name]) => [name, readMonthName(normalizeText(name))])).toEqual(cases);
});

describe('a language that is added changes no earlier result', () => {
  test('each start of a name that meant one month still means that month', () => {
    const monthsByStart = new Map();
    for (const month of MONTH_NUMBERS) {
      const names = FIRST_LOCALES.flatMap((locale) => listIntlMonthNames(locale, month));
      for (const name of names.map((spelling) => unaccented(spelling.toLowerCase()))) {
        for (let length = 3; length <= name.length; length++) {
          const start = name.slice(0, length);
          monthsByStart.set(start, new Set(monthsByStart.get(start)).add(month));
        }
      }
    }
    const cases = [...monthsByStart]
      .filter(([, months]) => months.size === 1)
      .map(([start, [month]]) => [start, month]);
    expect(cases.length).toBeGreaterThan(200);
    expect(cases.map(([start]) => [start, readMonthName(start)])).toEqual(cases);
  });

  test('each added language gives way to codes', () => {
    const firstLanguages = FIRST_LOCALES.map((locale) => locale.split('-')[0]);
    for (const { locales, givesWayToCodes = false } of listDateWords()) {
      expect([locales, givesWayToCodes]).toEqual([locales, !firstLanguages.includes(locales[0].split('-')[0])]);
    }
  });
});

test.each(LOCALES)('reads each month and weekday as Intl writes them in %s', (locale) => {
  // Steps of 31 days and 2 hours pass through each month, each weekday and both halves of the day.
  const instants = Array.from({ length: 12 }, (_, step) => Date.UTC(2016, 0, 1 + 31 * step, 2 * step, 30, 5));
  const styles = [
    { dateStyle: 'full', timeStyle: 'full' },
    { dateStyle: 'long', timeStyle: 'long' },
    { dateStyle: 'medium', timeStyle: 'medium' },
    { weekday: 'short', day: 'numeric', month: 'short', year: 'numeric' },
  ] as const;
  const cases = styles.flatMap((style) => {
    const formatter = new Intl.DateTimeFormat(locale, { timeZone: 'UTC', ...style });
    return instants.flatMap((instant) => {
      const text = formatter.format(instant);
      const iso = new Date('timeStyle' in style ? instant : instant - (instant % 864e5)).toISOString();
      return [text, unaccented(text), text.normalize(locale === 'ko' ? 'NFC' : 'NFD').toUpperCase()].map((spelling) => [
        spelling,
        iso,
      ]);
    });
  });
  expect(cases).toHaveLength(144);
  expect(cases.map(([text]) => [text, read(text, 'DMY')])).toEqual(cases);
});

test.each([
  'le mercredi 25 mai 2016 à 14h30',
  'Mittwoch, den 25. Mai 2016, 14.30 Uhr',
  '25.05.2016 14:30 Uhr',
  '14:30, 25. Mai 2016',
  'mayo 25 de 2016, 2:30 p. m.',
  'el 25 de mayo del 2016 a las 14:30 h',
  'il 25 maggio 2016 ore 14.30',
  'quarta-feira, 25 de maio de 2016 às 14h30min',
  'wo 25 mei 2016 om 14.30 uur',
  'onsdagen den 25:e maj 2016 kl 14.30',
  'onsdag d. 25. maj 2016 14.30',
  '«25» мая 2016 года, 14 ч. 30 мин.',
  '25-го мая 2016г. (ср) в 14:30',
  '２０１６年５月２５日（水）午後2時30分',
  '2016年5月25日星期三下午2:30',
  '2016년5월25일 오후 2시 30분',
  '2016. 5. 25. PM 2:30',
  '25.V.2016 14:30',
  '25. v. 2016 14:30',
  '25/v-16 14:30',
  '2016.V.25 14:30',
  'V-25-2016 14:30',
  '25:05:2016 14:30:00',
  '05:25:2016 14:30',
  '2016-05-25-14.30.00.000000',
  '25-MAY-16 02.30.00.000000 PM',
])('%j is half past two on 25 May 2016', (text) => expect(read(text)).toBe('2016-05-25T14:30:00.000Z'));

test.each([
  ['1er février 2016', '2016-02-01'],
  ['1.º de setiembre de 2016', '2016-09-01'],
  ["l'8 giugno 2016", '2016-06-08'],
  ['3rd Jany 1710', '1710-01-03'],
  ['Feby. 3, 1710', '1710-02-03'],
  ['3. Mrz. 2016', '2016-03-03'],
  ['25-déc.-16', '2016-12-25'],
  ['mar 15 2016', '2016-03-15'],
  ['mar 15 de 2016', '2016-03-15'],
  ['mar. 15 mar. 2016', '2016-03-15'],
  ['mar 25 ott 2016', '2016-10-25'],
  ['mar 25/10/2016', '2016-10-25'],
  ['@#DJULIAN@ 29 NOV 1290', '1290-12-06'],
  ['JULIAN 11 FEB 1731/32', '1732-02-22'],
  ['@#DGREGORIAN@ 29 NOV 90', '0090-11-29'],
])('%j is %s', (text, iso) => expect(read(text)).toBe(`${iso}T00:00:00.000Z`));

test('reads each Roman month', () => {
  const numerals = 'I II III IV V VI VII VIII IX X XI XII'.split(' ');
  expect(numerals.map((numeral) => read(`13 ${numeral} 2021`))).toEqual(
    numerals.map((_, month) => new Date(Date.UTC(2021, month, 13)).toISOString()),
  );
});

test.each([
  ['25 jui 2016', /"jui" could be June or July/],
  ['lundi 25 mai 2016', /is a Wednesday/],
  ['mar 16 mar 2016', /is a Wednesday/],
  ['2016年5月25日(木)', /is a Wednesday/],
  ['30 février 2016', /no day 30/],
  ['2016年13月25日', /no month 13/],
  ['25 mai 1500', /"mixed"/],
  ['25 mai 2016 14:30 CEST', /CEST/],
  ['03:04:2016', /"DMY" or "MDY"/],
  ['Today', /TODAY\(\)/],
  ['now', /TODAY\(\)/],
])('%j is refused with its reason', (text, message) => expect(() => read(text)).toThrow(message));

test.each([
  '25 mai 14:15:00',
  '28年5月25日',
  '25-27.V.2016',
  '25.XIII.2016',
  '10 x 20',
  'v.1.20',
  '12:05:16',
  '2016-05-25 14.50',
  '10.05.16 12.05.16',
  '25 mai 2016 14,5 h',
  'julian 2016-146',
  'SO 20160525',
])('%j is not taken for a date', (text) => expect(() => read(text)).toThrow(/not a date/));

test('a range gives its order to dates with colons', () => {
  expect(julianDate([['03:04:2016'], ['25:05:2016']], 'YYYYDDD')).toEqual([[2016094], [2016146]]);
});

test('"old style" reads other languages', () => {
  expect(gregorianDate('25 октября 1917 г.', 'old style', 'iso')).toBe('1917-11-07');
});

test('a month alone is read by its name, unless it could be two months', () => {
  expect(['août', 'sept.', 'märz', 'мая', 'mar', '5月', '12월'].map(readMonthName)).toEqual([8, 9, 3, 5, 3, 5, 12]);
  for (const text of ['jui', 'ma', 'x', '13月', 'mars marts', 'julian', ''])
    expect(readMonthName(text)).toBeUndefined();
  expect(julianDate(2016, [['août'], ['Mai']], 25, 'YYYYDDD')).toEqual([[2016238], [2016146]]);
});

describe('Polish', () => {
  test.each([
    ['25 września 2016 r.', '2016-09-25T00:00'],
    ['25 PAZDZIERNIKA 2016 ROKU', '2016-10-25T00:00'],
    ['25.09.2016r.', '2016-09-25T00:00'],
    ['dnia 25-go września 2016 r. o godz. 14.30', '2016-09-25T14:30'],
    ['niedz., 25 wrz 2016, 14:30', '2016-09-25T14:30'],
  ])('%j is %s', (text, iso) => expect(read(text)).toBe(`${iso}:00.000Z`));

  test('an era may follow the word for "year"', () => {
    expect(julianDate('15 marca 44 r. p.n.e.', 'mixed')).toBe(1705425.5);
  });

  test.each(['10 LIS 124', '10-GRU-124', '3 SIE 124', 'PT 12/05/124'])(
    'the lot number %j still holds day 124',
    (lot) => {
      expect(gregorianDate(lot, 'DDD', 2023, 'iso')).toBe('2023-05-04');
    },
  );

  test('a date with a full month is not searched for a code', () => {
    expect(() => gregorianDate('25 września 2016 r.', 'YDDD', 2025)).toThrow(/JULIANDATE/);
  });
});
