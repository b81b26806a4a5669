// Tables with one known date among columns that are none. The dates are written here with JavaScript's own Date.
import fc from 'fast-check';
import { describeFinding, readAllTables, makeWindow } from '../support/tables';

const DAY = 864e5;
const TABLES = 400;
const pad = (value, width) => String(value).padStart(width, '0');
const yearOf = (ms) => new Date(ms).getUTCFullYear();
const dayOfYear = (ms) => Math.floor((ms - Date.UTC(yearOf(ms), 0, 1)) / DAY) + 1;
const iso = (ms) => new Date(ms).toISOString().slice(0, 10);
const since =
  (...start) =>
  (ms) =>
    (ms - Date.UTC(...(start as [number, number, number]))) / DAY;
const jd = (ms) => ms / DAY + 2_440_587.5;
const hhmm = (ms) => Number(new Date(ms).toISOString().slice(11, 16).replace(':', ''));

const VAGUE = ['date', 'Julian', 'JD', 'time', 'v7', ''];
const YEAR = ['year', yearOf];

// Its own headers, how a moment is written, whether it keeps the time, and the columns that complete it.
const DATES: [string[], (ms: number) => unknown, boolean, ...unknown[][]][] = [
  [['JD', 'HJD'], jd, true],
  [['MJD', 'mjd_obs'], (ms) => jd(ms) - 2_400_000.5, true],
  [['MJD'], (ms) => jd(ms) - 2_400_000.5, false],
  [['jdb', 'RJD'], (ms) => jd(ms) - 2_400_000, true],
  [['JD-2450000'], (ms) => jd(ms) - 2_450_000, true],
  [['JULD'], since(1950, 0, 1), true],
  [['sas_date'], since(1960, 0, 1), false],
  [['Excel date'], since(1899, 11, 30), false],
  [['datenum'], (ms) => ms / DAY + 719_529, true],
  [['unix time'], (ms) => ms / 1000, true],
  [['SDTRDJ', 'Shipped'], (ms) => (yearOf(ms) - 1900) * 1000 + dayOfYear(ms), false],
  [['YYYYDDD'], (ms) => yearOf(ms) * 1000 + dayOfYear(ms), false],
  [['Pack date'], (ms) => (yearOf(ms) % 100) * 1000 + dayOfYear(ms), false],
  [['Pack date'], (ms) => dayOfYear(ms) * 100 + (yearOf(ms) % 100), false],
  [['ORDDAT'], (ms) => Number(iso(ms).replaceAll('-', '')) - 19_000_000, false],
  [['Lot'], (ms) => `L${pad(yearOf(ms) % 100, 2)}${pad(dayOfYear(ms), 3)}A1`, false],
  [['doy', 'day', 'yday'], dayOfYear, false, YEAR],
  [['doy', 'jday'], dayOfYear, true, YEAR, ['hhmm', hhmm]],
  [['day'], (ms) => new Date(ms).getUTCDate(), false, YEAR, ['month', (ms) => new Date(ms).getUTCMonth() + 1]],
];

// Each takes a number from 0 to 1, and the row.
const DECOYS: [string, (random: number, row: number) => unknown][] = [
  ['Price', (random) => Math.round(random * 4e5) / 100],
  ['Order ID', (_, row) => 124_001 + row * 9],
  ['Invoice', (_, row) => 2_024_001 + row * 9],
  ['Zip', (random) => 10_000 + Math.floor(random * 8e4)],
  ['count', (random) => 1 + Math.floor(random * 365)],
  ['northing', (random) => 2_450_000 + random * 9000],
  ['mjd_err', (random) => random / 100],
  ['temperature', (random) => 273 + random * 30],
  ['days_to_flower', (random) => 40 + Math.floor(random * 80)],
  ['Year built', (random) => 1950 + Math.floor(random * 70)],
  ['Phone', (random) => 1_202_555_000 + Math.floor(random * 999)],
  ['Hours', (random) => Math.floor(random * 12)],
  ['v1', (random) => 1 + Math.floor(random * 365)],
  ['v2', (random) => 50_000 + random * 1e4],
  ['v3', (random) => 1000 + random * 2000],
  ['', (_, row) => row + 1],
  ['site', (random) => ['north', 'south', 'mill pond'][Math.floor(random * 3)]],
];

const tables = fc.record({
  date: fc.constantFrom(...DATES),
  headerPick: fc.nat(),
  isVague: fc.boolean(),
  hasWitness: fc.boolean(),
  hasTitle: fc.boolean(),
  firstDay: fc.integer({ min: 10_000, max: 19_000 }),
  steps: fc.array(fc.integer({ min: 1, max: 90_000 }), { minLength: 6, maxLength: 24 }),
  decoys: fc.subarray(DECOYS, { minLength: 2, maxLength: 8 }),
  seed: fc.integer({ min: 1, max: 2_147_483_646 }),
});

test('no finding is sure and wrong', () => {
  const states = { sure: 0, asks: 0, none: 0 };
  fc.assert(
    fc.property(
      fc.noBias(tables),
      ({ date, headerPick, isVague, hasWitness, hasTitle, firstDay, steps, decoys, seed }) => {
        const random = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
        const [headers, write, hasTime, ...beside] = date;
        let minutes = firstDay * 1440;
        const moments = steps.map((step) => (minutes += step) * 60_000).map((ms) => (hasTime ? ms : ms - (ms % DAY)));
        const names = isVague && beside.length < 2 ? VAGUE : headers;
        const own = [[names[headerPick % names.length], write], ...beside, ...(hasWitness ? [['Date', iso]] : [])];
        const columns = [
          ...own.map(([header, cellOf], index) => ({
            header,
            cells: moments.map(cellOf),
            role: index === 0 ? 'date' : 'beside',
          })),
          ...decoys.map(([header, cellOf]) => ({
            header,
            cells: moments.map((_, row) => cellOf(random(), row)),
            role: 'decoy',
          })),
        ]
          .map((column) => ({ ...column, place: random() }))
          .sort((a, b) => a.place - b.place);
        const title = hasTitle ? [['Field log'], []] : [];
        const rows = [
          ...title,
          columns.map(({ header }) => header),
          ...moments.map((_, row) => columns.map(({ cells }) => cells[row])),
        ];

        const found = readAllTables(makeWindow(rows));
        expect(found.map(({ data }) => data)).toEqual([{ first: title.length + 2, last: rows.length }]);
        columns.forEach(({ header, role }, index) => {
          const { state, dates } = describeFinding(found[0], index + 1);
          if (role === 'decoy') expect([header, state]).not.toEqual([header, 'sure']);
          if (role !== 'date') return;
          states[state]++;
          const wanted = moments.map((ms) =>
            new Date(ms)
              .toISOString()
              .replace('T', ' ')
              .replace(/( 00:00:00)?\.000Z/, ''),
          );
          if (state === 'sure') expect([header, dates]).toEqual([header, wanted]);
        });
      },
    ),
    { numRuns: TABLES },
  );
  expect(states.sure + states.asks + states.none).toBe(TABLES);
  // Never being sure would pass too.
  expect(states.sure).toBeGreaterThan(TABLES * 0.7);
});
