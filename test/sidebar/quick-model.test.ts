// What the quick converter makes of a typed value on 21 December 2026, without a browser.
import fc from 'fast-check';
import { findFormat } from '../../src/core';
import { completeReading } from '../../src/sidebar/model/complete-reading';
import { buildDateQuestion } from '../../src/sidebar/model/date-question';
import { toDraft } from '../../src/sidebar/model/draft';
import { createPageHost } from '../../src/sidebar/model/host';
import { writeCellFormula } from '../../src/sidebar/quick/cell-formula';
import { findEquivalents } from '../../src/sidebar/quick/equivalents';
import { padShortDashedDate } from '../../src/sidebar/quick/likely-readings';
import { createValueContext } from '../../src/sidebar/quick/value-context';
import { resultOf, spreadsheet } from '../support/sheets';

const HOST = createPageHost('UTC');
const SETTINGS = { locale: 'en_US', zoneName: 'UTC', host: HOST, today: { year: 2026, month: 12, day: 21 } };
const NOTATION = { separator: ',', decimalMark: '.' };

function read(typed) {
  const text = padShortDashedDate(typed);
  const context = createValueContext(text, { words: {} }, SETTINGS);
  const { finding, scope } = context;
  const readings = finding.readings.map((reading) => completeReading(toDraft(reading), finding, scope));
  const results = readings.map((reading) =>
    typeof reading === 'string' ? reading : findEquivalents(text, reading, HOST),
  );
  const dates = results.map((result) => (typeof result === 'string' ? result : result.weekdayAndDate.split(', ')[1]));
  return { context, readings, results, dates, isCertain: finding.state === 'sure' };
}

test.each([
  ['060', '1 Mar 2026'],
  ['124060', '29 Feb 2024'],
  ['2024060', '29 Feb 2024'],
  ['A2024060', '29 Feb 2024'],
  ['060/24', '29 Feb 2024'],
  ['27-015', '15 Jan 2027'],
  ['20160525', '25 May 2016'],
  ['2457533.5', '25 May 2016'],
  ['MJD 57533', '25 May 2016'],
  ['25 mai 2016', '25 May 2016'],
  ['J2000.0', '1 Jan 2000'],
  ['2018:335:00:00:11', '1 Dec 2018'],
  ['13/6/24', '13 Jun 2024'],
  ['11 Feb 1731/2', '22 Feb 1732'],
  ['366', 'Cannot convert "366": 2026 has no day 366. Use 1 to 365, or check the year and the format.'],
])('%s has one reading, which needs no question: %s', (text, date) => {
  expect(read(text)).toMatchObject({ dates: [date], isCertain: true });
});

test.each([
  ['5/6/24', ['6 May 2024', '5 Jun 2024']],
  ['16-05-25', ['16 May 2025', '25 May 2016']],
  ['16-5-25', ['16 May 2025', '25 May 2016']],
  ['15 March 44 BC', ['15 Mar 44 BCE (Julian)', '15 Mar 44 BCE (Gregorian)']],
  ['24 March 1740', ['4 Apr 1740', '4 Apr 1741', '24 Mar 1740']],
  ['24060', ['29 Feb 2024', '27 Aug 1960', '2 Oct 1924', '29 Feb 1924']],
  ['45000', ['15 Mar 2023', '31 Jan 1982']],
  ['24060E1', ['29 Feb 2024', '27 Aug 1960']],
  ['24360-24361', ['26 Dec 2024', '25 Dec 2024', '31 Aug 1961', '30 Aug 1960']],
  ['LOT 355 A', ['21 Dec 2026']],
  ['367', ['3 Jan 1967']],
  ['2025366', ['28 Feb 833 (Gregorian)']],
])('%s asks the user to choose among %j', (text, dates) => {
  expect(read(text)).toMatchObject({ dates, isCertain: false });
});

test('a Julian Date says its time and that this is UTC', () => {
  expect(read('2460379.71875').results[0].timeAndZone).toBe('05:15 UTC');
});

test.each(['soon', '0', '57,233', '1e400', '#N/A', '1'.repeat(300)])('%s has no reading', (text) => {
  expect(read(text).dates).toEqual([]);
});

// 45351 is the serial number of 29 February 2024, 46082 that of 1 March 2026, and 42515 that of 25 May 2016.
test.each([
  ['060', '060', 46082],
  ['124060', '124060', 45351],
  ['24-060', '24-060', 45351],
  ['2024-060', '2024-060', 45351],
  ['A2024060', 'A2024060', 45351],
  ['L24060A1', 'L24060A1', 45351],
  ['lot 7 24060', 'lot 7 24060', 45351],
  ['2457533.75', '2457533.75', 42515.25],
  ['MJD 57533', '57533', 42515],
])('the plain formula for %s works with %s in A2', (text, cellText, serial) => {
  const { readings, results } = read(text);
  const shown = { text, reading: readings[0], dayNumber: results[0].dayNumber, notation: NOTATION };
  const { name, formula } = writeCellFormula(findFormat(readings[0].format), shown);
  expect(name).toContain(`For ${cellText} in A2`);
  expect(resultOf(spreadsheet([[''], [cellText]]), formula)).toBe(serial);
});

test('nothing that is typed throws an error, and no question has more than four answers', () => {
  const pieces = [
    '0',
    '1',
    '5',
    '16',
    '24',
    '060',
    '366',
    '2024',
    '57533',
    '-',
    '/',
    '.',
    ',',
    ':',
    ' ',
    'A',
    'MJD',
    'May',
    'BC',
  ];
  const texts = fc
    .array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 6 })
    .map((parts) => parts.join('').trim());
  let readingCount = 0;
  fc.assert(
    fc.property(texts, (text) => {
      const { context, readings, results } = read(text);
      expect(buildDateQuestion(context, undefined)?.answers.length ?? 0).toBeLessThanOrEqual(4);
      readings.forEach((reading, index) => {
        if (typeof results[index] === 'string') return;
        const shown = { text, reading, dayNumber: results[index].dayNumber, notation: NOTATION };
        expect(writeCellFormula(findFormat(reading.format), shown)).toBeTruthy();
        readingCount++;
      });
    }),
    { numRuns: 400, seed: 1 },
  );
  expect(readingCount).toBeGreaterThan(100);
});
