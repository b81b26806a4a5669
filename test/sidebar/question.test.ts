// The questions inside an open column, in a browser: their answers, a typed answer, and corrections in the preview.
// The page's clock stands at 15 June 2026.
import { openSidebar } from '../support/browser';
import { shownDown, spreadsheet } from '../support/sheets';

/** Opens the sidebar with one column selected, and adds ways to use that column's question. */
async function openColumn(rows, address = 'A:A', locale = 'en_US') {
  const sheets = Object.assign(spreadsheet(rows), { locale });
  sheets.activeSheet.select(address);
  const opened = await openSidebar(sheets);
  const { sidebar, field } = opened;
  const convertButton = sidebar.getByRole('button', { name: /^Convert(?: \d|$)/ });
  const readLines = async (locator) => (await locator.allInnerTexts()).map((text) => text.replace(/\s+/g, ' ').trim());
  return {
    ...opened,
    sheets,
    convertButton,
    answer: (name) => sidebar.getByRole('radio', { name }),
    readAnswers: () => readLines(sidebar.locator('#columns .answers label')),
    readPreview: () => readLines(sidebar.getByRole('table', { name: 'Preview' }).locator('tbody tr')),
    async enter(label, text) {
      await field(label).fill(text);
      await field(label).press('Enter');
    },
    /** Returns the message that screen readers announce for a field. */
    readMessage: (label) =>
      field(label).evaluate((input) => document.getElementById(input.getAttribute('aria-describedby')).textContent),
    async convertAndRead(range) {
      await convertButton.click();
      await opened.sees(/\d+ converted/);
      return shownDown(sheets, range);
    },
  };
}

const PACKED = [['Packed'], [24060], [25001], [24300]];

/** Days counted from 14 March 1987. Day 11088 is 22 July 2017, and the others are 78 and 274 days later. */
const DAYS_FROM_1987 = [['Day'], [11088], [11166], [11362]];

describe('"What date is this?"', () => {
  test('offers at most four dates, chooses none, and converts with the one that is clicked', async () => {
    const { sidebar, sees, answer, readAnswers, convertButton, convertAndRead, expectAccessible } =
      await openColumn(PACKED);
    await sees('What date is 24060?');
    const answers = await readAnswers();
    expect(answers.length).toBeLessThanOrEqual(4);
    expect(answers).toContain("29 Feb 2024 The year's last two digits, then day 60");
    expect(answers.filter((text) => !/^\d+ [A-Z][a-z]{2} \d{4} /.test(text))).toEqual([]);
    expect(await sidebar.getByRole('radio', { checked: true }).count()).toBe(0);
    expect(await convertButton.isDisabled()).toBe(true);
    await expectAccessible();

    await answer(/^29 Feb 2024/).check();
    expect(await convertAndRead('B2:B4')).toEqual(['2/29/2024', '1/1/2025', '10/26/2024']);
  });

  test('is answered with the keyboard alone, and without a call to the script', async () => {
    const { page, sheets, sees, field, requests } = await openColumn([['Ref'], ['X0604K'], ['X1234K']]);
    await field('Another date').focus();
    await page.keyboard.type('29 February 2024');
    await page.keyboard.press('Enter');
    await sees('2 May 2024');
    expect(requests.filter((method) => method !== 'open' && method !== 'getSnapshot')).toEqual([]);
    // The second Enter moves to Convert, and the third presses it.
    await page.keyboard.press('Enter');
    await page.keyboard.press('Enter');
    await sees('2 converted');
    expect(shownDown(sheets, 'B2:B3')).toEqual(['2/29/2024', '5/2/2024']);
  });

  test.each([
    ['en_US', '4 Mar 2024'],
    ['en_GB', '3 Apr 2024'],
  ])('reads 3/4/2024 in the order of the locale %s, after a pause and without Enter', async (locale, date) => {
    const { field, answer } = await openColumn([['Ref'], [51234], [51240]], 'A:A', locale);
    await field('Another date').fill('3/4/2024');
    await answer(date).first().waitFor();
    expect(await answer(date).first().isChecked()).toBe(true);
  });

  test('keeps Convert off while the typed date is unreadable, even if an answer was chosen before', async () => {
    const { sees, field, answer, enter, readMessage, convertButton, expectAccessible } = await openColumn(PACKED);
    await answer(/^29 Feb 2024/).check();
    await enter('Another date', 'soon');
    await sees('Correct the date that you typed.');
    expect(await readMessage('Another date')).toContain('Type a day, a month and a year');
    expect(await convertButton.isDisabled()).toBe(true);
    await expectAccessible();

    await enter('Another date', '30 Feb 2024');
    await sees('February 2024 has no day 30');

    await field('Another date').fill('');
    await sees('26 Oct 2024');
    expect(await convertButton.isEnabled()).toBe(true);
  });

  test('says beside the field that no format fits', async () => {
    const { sees, enter, readMessage } = await openColumn([['Fruit'], ['apple'], ['pear']]);
    await enter('Another date', '2024-02-29');
    await sees('No format');
    expect(await readMessage('Another date')).toBe(
      'No format turns apple into 29 Feb 2024. Check the date, or choose a format.',
    );
  });

  test('waits behind "Not right?" in a column that is certain', async () => {
    const { page, sidebar, sees, button, enter, convertAndRead } = await openColumn([['MJD'], [57533], [57540]]);
    await sees('25 May 2016');
    expect(await sidebar.getByText('What date is').count()).toBe(0);
    await button('Not right?').press('Enter');
    await sees('What date is 57533?');
    expect(await page.evaluate('document.activeElement.type')).toBe('radio');

    // 57533 days after 30 December 1899.
    await enter('Another date', '7 July 2057');
    expect(await convertAndRead('B2:B3')).toEqual(['7/7/2057', '7/14/2057']);
  });
});

describe('a start that was only worked out', () => {
  test('is said plainly, and is confirmed by a second row', async () => {
    const { sees, button, enter, readPreview, expectAccessible } = await openColumn(DAYS_FROM_1987);
    await enter('Another date', '22 July 2017');
    await sees('Days counted from 14 March 1987.');
    await sees('Check a second row');
    expect(await readPreview()).toEqual(['11088 22 Jul 2017', '11166 8 Oct 2017', '11362 22 Apr 2018']);

    await button('22 Apr 2018 Correct row 4').click();
    await expectAccessible();
    await enter('The right date for 11362', '22 April 2018');
    await sees('This start fits the 2 dates that you gave.');
  });

  test('reports a second date that contradicts the first, and lets the user give up the first', async () => {
    const { page, sidebar, sees, button, enter, readPreview } = await openColumn(DAYS_FROM_1987);
    await enter('Another date', '22 July 2016');
    await sidebar.getByRole('button', { name: 'Correct row 4' }).click();
    await enter('The right date for 11362', '22 April 2018');
    await sees('No single format turns 11088 into 22 Jul 2016 and 11362 into 22 Apr 2018.');
    expect((await readPreview())[0]).toBe('11088 22 Jul 2016');

    await button('Forget my earlier answer, and use this one').click();
    await sees('Days counted from 14 March 1987.');
    expect((await readPreview())[0]).toBe('11088 22 Jul 2017');
    expect(await page.evaluate('document.activeElement.title')).toBe('Correct row 4');
  });
});

test('a correction in the preview chooses the format that fits both dates', async () => {
  // The first value is 5 May 2024 with the day first and with the month first.
  const { sidebar, sees, enter, readPreview } = await openColumn([['Ref'], ['R05052024'], ['R03042024']]);
  await enter('Another date', '5 May 2024');
  await sidebar.getByRole('button', { name: 'Correct row 3' }).waitFor();
  for (const date of ['3 Apr 2024', '4 Mar 2024']) {
    await sidebar.getByRole('button', { name: 'Correct row 3' }).click();
    await enter('The right date for R03042024', date);
    await sees(date);
    expect(await readPreview()).toEqual(['R05052024 5 May 2024', `R03042024 ${date}`]);
  }
});

test('Escape leaves a correction without changing anything', async () => {
  const { page, sidebar, field, readPreview } = await openColumn([['MJD'], [57533], [57540]]);
  await sidebar.getByRole('button', { name: 'Correct row 3' }).press('Enter');
  await page.keyboard.type('1 Jan 2000');
  await page.keyboard.press('Escape');
  await field('The right date for 57540').waitFor({ state: 'detached' });
  expect(await readPreview()).toEqual(['57533 25 May 2016', '57540 1 Jun 2016']);
});

test('"Which year?" offers this year and the last, and takes a typed year', async () => {
  const { sees, field, readAnswers, convertButton, convertAndRead, expectAccessible } = await openColumn([
    ['Sowing DOY'],
    [105],
    [98],
  ]);
  await sees('Which year?');
  expect((await readAnswers()).slice(0, 2)).toEqual([
    '15 Apr 2026 Day 105 of the year; all in 2026',
    '15 Apr 2025 Day 105 of the year; all in 2025',
  ]);
  await expectAccessible();

  await field('Year').pressSequentially('20');
  await sees('Type the year with four digits.');
  expect(await convertButton.isDisabled()).toBe(true);
  await field('Year').pressSequentially('20');
  expect(await convertAndRead('B2:B3')).toEqual(['4/14/2020', '4/7/2020']);
});

describe('"Which calendar were these written in?"', () => {
  // The two calendars were 11 days apart in the 1740s.
  const BAPTISMS = [['Baptised'], ['3 February 1740'], ['9 June 1741']];

  test('shows what each answer does to one date', async () => {
    const { sees, answer, readAnswers, convertAndRead, expectAccessible } = await openColumn(BAPTISMS);
    await sees('Which calendar were these written in?');
    await sees("In today's calendar, 3 February 1740 is:");
    const dates = (await readAnswers()).map((text) => /^\d+ \w+ \d+/.exec(text)[0]);
    expect(new Set(dates)).toEqual(new Set(['14 Feb 1740', '14 Feb 1741', '3 Feb 1740']));
    await answer(/^14 Feb 1741/).check();
    await expectAccessible();
    expect(await convertAndRead('B2:B3')).toEqual(['2/14/1741', '6/20/1741']);
  });

  test('waits behind a link for later dates, and has an answer for Russia', async () => {
    const { button, answer, convertAndRead, expectAccessible } = await openColumn([
      ['Born'],
      ['25 Oct 1917'],
      ['14 Feb 1918'],
    ]);
    await button('These dates are in the old Julian calendar…').click();
    await answer(/Russia/).check();
    await expectAccessible();
    expect(await convertAndRead('B2:B3')).toEqual(['11/7/1917', '2/14/1918']);
  });

  test('converts British dates to a number if the user asks for that', async () => {
    const { button, answer, convertAndRead } = await openColumn([
      ['Date'],
      ['2 Sept 1752'],
      ['14 Sept 1752'],
      ['4 Jul 1776'],
      ['11 Feb 1731/2'],
    ]);
    await answer(/British/)
      .first()
      .check();
    await button('Convert to a code or a number instead…').click();
    await answer(/Astronomical Julian Date/).check();
    // In Britain, 14 September 1752 was the day after 2 September. It began at JD 2361221.5.
    expect(await convertAndRead('B2:B3')).toEqual(['2361220.5', '2361221.5']);
  });
});

describe('"What should this date become?"', () => {
  const DUE_DATES = [
    ['Due', 'Invoice date (JDE)'],
    ['2024-02-29', 124015],
    ['2024-03-15', 124040],
  ];

  test('shows values, and puts first the format of another column', async () => {
    const { sees, answer, readAnswers, convertAndRead, expectAccessible } = await openColumn(DUE_DATES);
    await sees('What should 29 Feb 2024 become?');
    const answers = await readAnswers();
    expect(answers[0]).toBe('124060 JD Edwards date, as in column B');
    expect(answers.map((text) => text.split(' ')[0]).sort()).toEqual(['124060', '24060', '2460369.5', '60', '60369']);
    await expectAccessible();
    expect(await answer(/^124060/).isChecked()).toBe(true);
    await answer(/^60369/).check();
    expect(await convertAndRead('B2:B3')).toEqual(['60369', '60384']);
  });

  test('takes a typed value, and says if no format gives it', async () => {
    const { sees, enter, convertButton, convertAndRead } = await openColumn(DUE_DATES);
    await enter('Another value', 'ABC');
    await sees('No format turns 29 Feb 2024 into ABC.');
    expect(await convertButton.isDisabled()).toBe(true);
    await enter('Another value', '2024-060');
    expect(await convertAndRead('B2:B3')).toEqual(['2024-060', '2024-075']);
  });

  test('takes a corrected value in the preview', async () => {
    const { sidebar, sees, enter, readPreview } = await openColumn(DUE_DATES);
    await sidebar.getByRole('button', { name: 'Correct row 3' }).click();
    await enter('The right value for 15 Mar 2024', '4075');
    await sees('4060');
    expect(await readPreview()).toEqual(['29 Feb 2024 4060', '15 Mar 2024 4075']);
  });
});

describe('"Choose a format…"', () => {
  test('starts with the common formats, shows examples, and narrows as the user types', async () => {
    const { page, sidebar, sees, button, field, expectAccessible } = await openColumn([['Count'], [23468], [23566]]);
    const matches = sidebar.getByRole('listbox').getByRole('option');
    await button('Choose a format…').click();
    expect(await matches.first().textContent()).toBe('Day of the year (DOY) 29 Feb 2024 is 60');
    expect(await matches.count()).toBeGreaterThan(50);
    await expectAccessible();

    await page.keyboard.type('no such thing');
    await sees('No format matches.');
    await field('Search formats').fill('stata');
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('ArrowUp');
    await page.keyboard.press('Enter');
    // Day 23376 of that count is 1 January 2024: 64 years with 16 leap days after 1 January 1960.
    await sees('2 Apr 2024');
    expect(await page.evaluate('document.activeElement.textContent')).toBe('Choose a format…');
  });

  test('takes a format that is not listed, which stays chosen after Refresh', async () => {
    const { sheets, sees, button, answer, enter } = await openColumn([['Count'], [7533.5], [7534.5]]);
    await button('Choose a format…').click();
    await enter('Search formats', 'JD-2450000');
    await sees('26 May 2016');
    sheets.activeSheet.paste('A3', [[7540.5]]);
    await button('Refresh').click();
    await sees('1 Jun 2016');
    expect(await answer(/^25 May 2016/).isChecked()).toBe(true);
  });
});
