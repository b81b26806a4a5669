// The Julian Dates are those of 15 March 44 BCE and 24 August 79 CE in the Julian calendar.
import { gregorianDate, julianDate, listDateWords } from '../../../src/core';

const IDES = 1705425.5;
const VESUVIUS = 1750147.5;
const LOCALES = listDateWords().flatMap(({ locales, eras }) => (eras ? locales : []));

const spellings = (era) => [
  era,
  era.toUpperCase(),
  era.replace(/ /g, ''),
  era.replace(/\./g, ''),
  era.replace(/[-. ]/g, ''),
  era.replace(/\.(?=\S)/g, '. '),
];

test.each(LOCALES)('reads the eras as Intl writes them in %s', (locale) => {
  const styles = ['long', 'short'].flatMap((era) => [
    { era },
    { era, timeZoneName: 'short', hour: 'numeric', minute: 'numeric' },
  ]);
  const cases = styles.flatMap((style) => {
    const printer = new Intl.DateTimeFormat(locale, {
      timeZone: 'UTC',
      day: 'numeric',
      month: 'long',
      year: 'numeric',
      ...style,
    });
    return [
      [printer.format(new Date('-000043-03-15T00:00Z')), IDES],
      [printer.format(new Date('0079-08-24T00:00Z')), VESUVIUS],
    ];
  });
  expect(cases).toHaveLength(8);
  expect(cases.map(([text]) => [text, julianDate(text, 'mixed')])).toEqual(cases);
});

test.each([
  [
    '15. März 44',
    '24. August 79',
    'v. Chr.|v. u. Z.|v. d. Z.|vor Christi Geburt|vor unserer Zeitrechnung',
    'n. Chr.|n. u. Z.|u. Z.|n. d. Z.|nach Christus|unserer Zeit',
  ],
  [
    '15 mars 44',
    '24 août 79',
    "av. J.-C.|avant J.-C.|av. n. è.|A.E.C.|avant notre ère|avant l'ère commune",
    'apr. J.-C.|de n. è.|E.C.|de notre ère|de l’ère commune',
  ],
  [
    '15 de marzo del año 44',
    '24 de agosto de 79',
    'a. C.|a. de C.|a. de J. C.|a. n. e.|a. e. c.|antes de la era común',
    'd. C.|d. de C.|n. e.|d. n. e.|e. c.|de nuestra era',
  ],
  ['15 marzo 44', '24 agosto 79', "a.C.|a.e.v.|p.e.v.|prima dell'era volgare", "d.C.|e.v.|dell'era volgare"],
  ['15 de março de 44', '24 de agosto de 79', 'a.C.|a.E.C.|antes da Era Comum', 'd.C.|E.C.|da Era Comum'],
  [
    '15 maart 44',
    '24 augustus 79',
    'v.Chr.|v.C.|v.g.j.|v.o.j.|voor onze jaartelling',
    'n.Chr.|na Chr.|g.j.|van de gangbare jaartelling',
  ],
  [
    'den 15 mars 44',
    '24. august 79',
    'f.Kr.|f.v.t.|före vår tideräkning|før vor tidsregning',
    'e.Kr.|e.v.t.|v.t.|vor tidsregning|etter vår tidsregning',
  ],
  ['15 марта 44 г.', '24 августа 79 года', 'до н. э.|до Р. Х.|до нашей эры', 'н. э.|от Р. Х.|нашей эры'],
  ['15.3.44', '24/08/79', 'v. Chr.|av. J.-C.|before the Common Era', 'n. Chr.|Common Era'],
])('after %s and %s, an era needs no dots or spaces', (ides, vesuvius, before, since) => {
  const cases = [
    [ides, before, IDES],
    [vesuvius, since, VESUVIUS],
  ].flatMap(([date, eras, jd]) =>
    eras
      .split('|')
      .flatMap(spellings)
      .map((era) => [`${date} ${era}`, jd]),
  );
  expect(cases.length).toBeGreaterThanOrEqual(30);
  expect(cases.map(([text]) => [text, julianDate(text, 'mixed')])).toEqual(cases);
});

test.each([
  ['15.März 44vuZ', '-0043-03-15T00'],
  ['15 déc. 12 av. J.-C. à 14h', '-0011-12-15T14'],
  ['14:00, 15 fev 12 a.C.', '-0011-02-15T14'],
  ["15 mars de l'an 5 av. J.-C.", '-0004-03-15T00'],
  ['15.3.5 n. Chr.', '0005-03-15T00'],
  ['15.3.5 BC', '-0004-03-15T00'],
  ['0044-03-15 f.Kr.', '-0043-03-15T00'],
  ['21 aprile 753 a.C. (Julian)', '-0752-04-21T00'],
  ['25 de mayo de 2016 e. c.', '2016-05-25T00'],
])('%j is %s', (text, start) => {
  expect(gregorianDate(julianDate(text, 'mixed'), 'mixed', 'iso').slice(0, start.length)).toBe(start);
});

test.each([
  ['15.März 44 vuZ', /usually in the Julian calendar.*"mixed"/],
  ['15. März 0 v. Chr.', /no year 0/],
  ['12-03-15 f.Kr.', /Write the year with four digits/],
  ['12 v. Chr. März 15', /not a date/],
  ['15 March 44 BC n. Chr.', /not a date/],
  ['25/05/2008 E.C.', /not a date/],
  ['15.3.44 eKr.', /not a date.*44 BC/],
  ['15.3.5', /not a date/],
  ['15 March 1444 AH', /AH are not a known era/],
])('%j is refused', (text, message) => expect(() => julianDate(text)).toThrow(message));

test.each([[['44 v. Chr.', 3, 15]], [[44, 3, 15, 'av. J.-C.']], [[79, 8, 24, 'AD']]])(
  'an era among separate values, %j, is refused with the way to number such a year',
  (args) => expect(() => julianDate(...args)).toThrow(/44 BCE (?:is|as) -43/),
);

test.each(['NZ', 'VET', 'ACT', 'ECT', 'DAVT', 'NOVT', 'VUT', 'FET'])(
  'the zone %s is not mistaken for an era',
  (zone) => {
    expect(() => julianDate(`25 May 2016 14:30 ${zone}`)).toThrow(`${zone} is not a definite zone`);
  },
);

test.each([
  ['DC 2024-060', 'YYYY-DDD'],
  ['2024-060 A.C.', 'YYYY-DDD'],
  ['20240229 NE', 'YYYYMMDD'],
  ['24-060 EV', 'YY-DDD'],
])('the letters of the lot %j are not mistaken for an era', (lot, layout) => {
  expect(gregorianDate(lot, layout, 'iso')).toBe('2024-02-29');
});
