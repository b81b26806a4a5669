import { equivalentsOf } from '../../src/sidebar/quick/equivalents';
import { cellFormulaOf } from '../../src/sidebar/quick/formula';
import { chosenReading } from '../../src/sidebar/quick/choice';
import { readingsOf } from '../../src/sidebar/quick/readings';
import { createPageHost } from '../../src/sidebar/model/host';
import { openPreview } from '../support/browser';
import { resultOf, spreadsheet } from '../support/sheets';

describe('what is typed on 21 December 2026', () => {
  const settings = { words: {}, thisYear: 2026, host: createPageHost('UTC') };

  function read(text) {
    const readings = readingsOf(text, settings, 2_461_396);
    const days = readings
      .map((reading) => equivalentsOf(reading, settings))
      .map((answer) => (typeof answer === 'string' ? answer : answer.day));
    return { days, isChosen: chosenReading(text, readings) !== undefined };
  }

  test.each([
    ['060', 'March 1, 2026'],
    ['124060', 'February 29, 2024'],
    ['2024060', 'February 29, 2024'],
    ['A2024060', 'February 29, 2024'],
    ['060/24', 'February 29, 2024'],
    ['20160525', 'May 25, 2016'],
    ['2457533.5', 'May 25, 2016'],
    ['MJD 57533', 'May 25, 2016'],
    ['25 mai 2016', 'May 25, 2016'],
    ['J2000.0', 'January 1, 2000'],
    ['2018:335:00:00:11', 'December 1, 2018'],
    ['13/6/24', 'June 13, 2024'],
    ['11 Feb 1731/2', 'February 22, 1732'],
    ['366', 'Cannot convert "366": 2026 has no day 366. Use 1 to 365, or check the year and the format.'],
  ])('%s has one reading: %s', (text, day) => expect(read(text)).toEqual({ days: [day], isChosen: true }));

  test.each([
    ['5/6/24', ['May 6, 2024', 'June 5, 2024']],
    ['16-05-25', ['May 16, 2025', 'May 25, 2016']],
    ['15 March 44 BC', ['March 15, 44 BCE (Julian)', 'March 15, 44 BCE (Gregorian)']],
    ['24060', ['February 29, 2024', 'August 27, 1960', 'October 2, 1924', 'February 29, 1924']],
    ['45000', ['March 15, 2023', 'January 31, 1982']],
    ['24060E1', ['February 29, 2024', 'August 27, 1960']],
    ['24360-24361', ['December 26, 2024', 'December 25, 2024', 'August 31, 1961', 'August 30, 1960']],
    ['LOT 355 A', ['December 21, 2026']],
    ['367', ['January 3, 1967']],
    ['2025366', ['February 28, 833 (Gregorian)']],
  ])('%s asks among %j', (text, days) => expect(read(text)).toEqual({ days, isChosen: false }));

  test.each(['soon', '0', '57,233', '1e400', '#N/A', '1'.repeat(300)])('%s has no reading', (text) =>
    expect(read(text).days).toEqual([]),
  );

  // 45351 is the serial number of 29 February 2024, and 42515 that of 25 May 2016.
  test.each([
    ['060', '060', 45351 + 731],
    ['124060', '124060', 45351],
    ['24-060', '24-060', 45351],
    ['2024-060', '2024-060', 45351],
    ['A2024060', '2024060', 45351],
    ['L24060A1', 'L24060A1', 45351],
    ['lot 7 24060', 'lot 7 24060', 45351],
    ['2457533.75', '2457533.75', 42515.25],
    ['MJD 57533', '57533', 42515],
  ])('the plain formula for %s takes %s in A2', (text, entry, serial) => {
    const reading = readingsOf(text, settings, 2_460_370)[0];
    const answer = equivalentsOf(reading, settings);
    const notation = { separator: ',', decimalMark: '.' };
    const { name, formula } = cellFormulaOf(reading.format, { text, reading, settings, answer, notation });
    expect(name).toContain(`For ${entry} in A2`);
    expect(resultOf(spreadsheet([[''], [entry]]), formula)).toBe(serial);
  });
});

/** It is still 21 December in New York. */
const NOW = '2026-12-22T03:30:00Z';

async function quickConverter(zone = 'America/New_York', locale = 'en_US') {
  const preview = await openPreview(Object.assign(spreadsheet([['Day'], [1]], { zone }), { locale }));
  const { page, sidebar } = preview;
  await page.clock.install({ time: NOW });
  await page.clock.setFixedTime(NOW);
  const open = () => sidebar.getByRole('tab', { name: 'Quick converter' }).click();
  await open();
  const tab = sidebar.getByRole('tabpanel', { name: 'Quick converter' });
  return {
    ...preview,
    tab,
    open,
    type: (text) => tab.getByLabel('Date or Julian value').fill(text),
    formula: (name) => tab.getByRole('group', { name }).locator('code').textContent(),
    valueIn: (word) => tab.locator(`th:has(small:text-is("${word}")) + td`).textContent(),
  };
}

test("opens on today in the spreadsheet's zone, takes now, and moves on at midnight", async () => {
  const { page, tab, open, type, sees, valueIn, expectAccessible } = await quickConverter();
  // So that the page's timers are the fake clock's too.
  await page.reload();
  await open();
  await sees('Today in America/New_York');
  await sees('Monday, December 21, 2026');
  expect((await tab.getByRole('row').allInnerTexts()).map((row) => row.replace(/\s+/g, ' '))).toEqual([
    'Day of the year DOY 355',
    'Two-digit year and day YYDDD 26355',
    'Year and day YYYYDDD 2026355',
    'One-digit year and day YDDD 6355',
    'JD Edwards date JDE 126355',
    'Astronomical Julian Date JD 2461395.5',
    'Modified Julian Date MJD 61395',
  ]);
  await expectAccessible();

  await type('Now');
  await sees('2026-12-21T22:30:00-05:00');
  expect([await valueIn('DOY'), await valueIn('Unix')]).toEqual(['355', String(Date.parse(NOW) / 1000)]);

  await type('today');
  await page.clock.setFixedTime('2026-12-22T05:00:30Z');
  await page.clock.fastForward('01:00');
  await sees('Tuesday, December 22, 2026');
});

test("offers a plain formula for today's code, for this moment and for a date, or says why there is none", async () => {
  const { tab, type, sees, formula, expectAccessible } = await quickConverter('GMT-05:00');
  const onDay = (written, clock, serial) => resultOf(spreadsheet([[''], [serial]]), written.replaceAll(clock, 'A2'));
  // 46377 is the serial number of 21 December 2026.
  expect(String(onDay(await formula('For TODAY()'), 'TODAY()', 46377))).toBe('26355');
  await tab.getByRole('button', { name: 'Copy' }).click();
  await sees('Copied');

  await type('now');
  await tab.getByLabel('Convert to').selectOption('MJD');
  expect(onDay(await formula('For NOW()'), 'NOW()', 46377 + 19 / 24)).toBeCloseTo(61396, 8);
  await tab.getByText('More options', { exact: true }).click();
  await tab.getByLabel('Time zone').fill('Asia/Tokyo');
  await sees("follow the spreadsheet's time zone");
  await type('2016-05-25');
  await sees('named zone');
  await expectAccessible();
  await tab.getByLabel('Time zone').fill('');
  expect(onDay(await formula('For a date in A2'), 'A2', 42515)).toBe(57533);

  await type('July 4, 1776');
  await sees('holds only from 1900-03-01');
  expect(await tab.locator('code').count()).toBe(0);
});

test.each([
  ['en_US', '2457533.5', /^[^;]*,[^;]*2415018\.5[^;]*$/],
  ['de_DE', '2457533,5', /^[^,.]*;[^,.]*2415018,5[^,.]*$/],
])('writes the plain formula as %s does, however the number is typed', async (locale, inCell, pattern) => {
  const { type, sees, formula } = await quickConverter('Asia/Tokyo', locale);
  await sees('Today in Asia/Tokyo');
  for (const typed of ['2457533,5', '2.457.533,5', '2457533.5']) {
    await type(typed);
    expect(await formula(`For ${inCell} in A2`)).toMatch(pattern);
  }
});

test("uses the browser's zone when the spreadsheet's is not known", async () => {
  const { sees, frame } = await quickConverter('Nowhere/Land');
  await sees(`Today in ${await (await frame()).evaluate('Intl.DateTimeFormat().resolvedOptions().timeZone')}`);
});

test('shows a date, or a Julian value, in the other formats and with its weekday', async () => {
  const { tab, type, sees, valueIn, expectAccessible } = await quickConverter();
  await type('July 4, 1776 12:00');
  await sees('Thursday, July 4, 1776');
  await tab.getByText('Other formats').click();
  await sees('June 23, 1776 (Julian)');
  expect(await valueIn('JD')).toBe('2369916');
  await expectAccessible();

  await type('7533.5');
  await tab.getByRole('radio', { name: 'Something else' }).check();
  await tab.getByLabel('Read as').selectOption({ label: 'Another format…' });
  await tab.getByLabel('Format word').fill('JD-2450000');
  await sees('Wednesday, May 25, 2016');
  await tab.getByText('More options').click();
  await tab.getByLabel('Time zone').fill('America/New');
  await sees('Correct the entry in More options.');
  await tab.getByLabel('Time zone').fill('America/New_York');
  await sees('Tuesday, May 24, 2016');

  // From astropy, for Sirius at 2016-05-25 00:00 UT.
  await type('BJD 2457533.49734766');
  await sees("Give the star's position.");
  await tab.getByLabel('Position of the star').fill('6:45:09 -16:42:58');
  await sees(/2016-05-24T(?:20:00:00\.0|19:59:59\.9)/);
});

test('says which year it took, and asks for what it cannot know', async () => {
  const { tab, type, sees, valueIn, expectAccessible } = await quickConverter();
  await type('355');
  await sees('in this year, 2026');
  await sees('Monday, December 21, 2026');
  await tab.getByLabel('Year', { exact: true }).fill('24');
  await sees('Give a four-digit year.');
  await tab.getByLabel('Year', { exact: true }).fill('1996');
  await sees('Friday, December 20, 1996');
  expect(await tab.getByRole('status').textContent()).not.toContain('this year');

  await type('5/6/24');
  await sees('May 6, 2024');
  expect(await tab.getByRole('radio', { checked: true }).or(tab.getByRole('table')).count()).toBe(0);
  await expectAccessible();
  await tab.getByRole('radio', { name: 'June 5, 2024' }).check();
  await sees('Wednesday, June 5, 2024');

  await type('L24060A1');
  await tab.getByRole('radio', { name: '24060 as Two-digit year and day' }).check();
  await sees('Thursday, February 29, 2024');
  expect([await valueIn('MJD'), await valueIn('DDD')]).toEqual(['60369', '060']);

  await type('soon');
  await sees('Type a date such as');
});
