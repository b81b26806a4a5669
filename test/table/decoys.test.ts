// A property test on random tables that have one known date column among decoys, which are columns that look like dates
// and are not. The detection must never be sure of a wrong date. The values are written here with JavaScript's own
// Date.
import fc from 'fast-check';
import { describeFinding, readAllTables, makeWindow } from '../support/tables';

const TABLE_COUNT = 400;
const MS_PER_MINUTE = 60_000;
const MS_PER_DAY = 86_400_000;

// Each of these takes a moment in milliseconds since 1970.
const toYear = (ms) => new Date(ms).getUTCFullYear();
const toMonth = (ms) => new Date(ms).getUTCMonth() + 1;
const toDayOfMonth = (ms) => new Date(ms).getUTCDate();
const toDayOfYear = (ms) => Math.floor((ms - Date.UTC(toYear(ms), 0, 1)) / MS_PER_DAY) + 1;
const toIsoDate = (ms) => new Date(ms).toISOString().slice(0, 10);
const toJulianDate = (ms) => ms / MS_PER_DAY + 2_440_587.5;
const toHhmm = (ms) => new Date(ms).getUTCHours() * 100 + new Date(ms).getUTCMinutes();
const toYyddd = (ms) => (toYear(ms) % 100) * 1000 + toDayOfYear(ms);
const toText = (ms) =>
  new Date(ms)
    .toISOString()
    .replace('T', ' ')
    .replace(/( 00:00:00)?\.000Z/, '');
const countDaysSince = (isoDate) => (ms) => (ms - Date.parse(isoDate)) / MS_PER_DAY;

const VAGUE_HEADERS = ['date', 'Julian', 'JD', 'time', 'v7', ''];
const YEAR_COLUMN = { header: 'year', write: toYear };
const REFERENCE_COLUMN = { header: 'Date', write: toIsoDate };

/** `write` turns a moment into a cell. `companions` are the columns that complete the date, such as its year. */
const DATE_COLUMNS = [
  { headers: ['JD', 'HJD'], write: toJulianDate, hasTime: true },
  { headers: ['MJD', 'mjd_obs'], write: (ms) => toJulianDate(ms) - 2_400_000.5, hasTime: true },
  { headers: ['MJD'], write: (ms) => toJulianDate(ms) - 2_400_000.5 },
  { headers: ['jdb', 'RJD'], write: (ms) => toJulianDate(ms) - 2_400_000, hasTime: true },
  { headers: ['JD-2450000'], write: (ms) => toJulianDate(ms) - 2_450_000, hasTime: true },
  { headers: ['JULD'], write: countDaysSince('1950-01-01'), hasTime: true },
  { headers: ['sas_date'], write: countDaysSince('1960-01-01') },
  { headers: ['Excel date'], write: countDaysSince('1899-12-30') },
  { headers: ['datenum'], write: (ms) => ms / MS_PER_DAY + 719_529, hasTime: true },
  { headers: ['unix time'], write: (ms) => ms / 1000, hasTime: true },
  { headers: ['SDTRDJ', 'Shipped'], write: (ms) => (toYear(ms) - 1900) * 1000 + toDayOfYear(ms) },
  { headers: ['YYYYDDD'], write: (ms) => toYear(ms) * 1000 + toDayOfYear(ms) },
  { headers: ['Pack date'], write: toYyddd },
  { headers: ['Pack date'], write: (ms) => toDayOfYear(ms) * 100 + (toYear(ms) % 100) },
  { headers: ['ORDDAT'], write: (ms) => Number(toIsoDate(ms).replaceAll('-', '')) - 19_000_000 },
  { headers: ['Lot'], write: (ms) => `L${String(toYyddd(ms)).padStart(5, '0')}A1` },
  { headers: ['doy', 'day', 'yday'], write: toDayOfYear, companions: [YEAR_COLUMN] },
  {
    headers: ['doy', 'jday'],
    write: toDayOfYear,
    hasTime: true,
    companions: [YEAR_COLUMN, { header: 'hhmm', write: toHhmm }],
  },
  { headers: ['day'], write: toDayOfMonth, companions: [YEAR_COLUMN, { header: 'month', write: toMonth }] },
];

/** `makeCell` takes a random number from 0 to 1, and the index of the row. */
const DECOYS = [
  { header: 'Price', makeCell: (random) => Math.round(random * 400_000) / 100 },
  { header: 'Order ID', makeCell: (_, row) => 124_001 + row * 9 },
  { header: 'Invoice', makeCell: (_, row) => 2_024_001 + row * 9 },
  { header: 'Zip', makeCell: (random) => 10_000 + Math.floor(random * 80_000) },
  { header: 'count', makeCell: (random) => 1 + Math.floor(random * 365) },
  { header: 'northing', makeCell: (random) => 2_450_000 + random * 9000 },
  { header: 'mjd_err', makeCell: (random) => random / 100 },
  { header: 'temperature', makeCell: (random) => 273 + random * 30 },
  { header: 'days_to_flower', makeCell: (random) => 40 + Math.floor(random * 80) },
  { header: 'Year built', makeCell: (random) => 1950 + Math.floor(random * 70) },
  { header: 'Phone', makeCell: (random) => 1_202_555_000 + Math.floor(random * 999) },
  { header: 'Hours', makeCell: (random) => Math.floor(random * 12) },
  { header: 'v1', makeCell: (random) => 1 + Math.floor(random * 365) },
  { header: 'v2', makeCell: (random) => 50_000 + random * 10_000 },
  { header: 'v3', makeCell: (random) => 1000 + random * 2000 },
  { header: '', makeCell: (_, row) => row + 1 },
  { header: 'site', makeCell: (random) => ['north', 'south', 'mill pond'][Math.floor(random * 3)] },
];

const randomTable = fc.record({
  date: fc.constantFrom(...DATE_COLUMNS),
  headerIndex: fc.nat(),
  hasVagueHeader: fc.boolean(),
  hasReference: fc.boolean(),
  hasTitle: fc.boolean(),
  firstDay: fc.integer({ min: 10_000, max: 19_000 }),
  stepsInMinutes: fc.array(fc.integer({ min: 1, max: 90_000 }), { minLength: 6, maxLength: 24 }),
  decoys: fc.subarray(DECOYS, { minLength: 2, maxLength: 8 }),
  seed: fc.integer({ min: 1, max: 2_147_483_646 }),
});

/** Returns a generator of numbers from 0 to 1 (the "minimal standard" generator of Park and Miller). */
function createRandom(seed) {
  let state = seed;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
}

/** Lists the moment of each row. `firstDay` counts the days since 1970. */
function listMoments({ date, firstDay, stepsInMinutes }) {
  let ms = firstDay * MS_PER_DAY;
  return stepsInMinutes.map((step) => {
    ms += step * MS_PER_MINUTE;
    return date.hasTime ? ms : ms - (ms % MS_PER_DAY);
  });
}

/** Builds the date column, its companions and the decoys, in random order. */
function buildColumns({ date, headerIndex, hasVagueHeader, hasReference, decoys, seed }, moments) {
  const random = createRandom(seed);
  const { companions = [] } = date;
  // A date in three columns needs its own headers, or nobody could read it.
  const headers = hasVagueHeader && companions.length < 2 ? VAGUE_HEADERS : date.headers;
  const others = hasReference ? [...companions, REFERENCE_COLUMN] : companions;
  const columns = [
    { role: 'date', header: headers[headerIndex % headers.length], cells: moments.map(date.write) },
    ...others.map(({ header, write }) => ({ role: 'companion', header, cells: moments.map(write) })),
    ...decoys.map(({ header, makeCell }) => ({
      role: 'decoy',
      header,
      cells: moments.map((_, row) => makeCell(random(), row)),
    })),
  ];
  return columns
    .map((column) => ({ ...column, sortKey: random() }))
    .sort((first, second) => first.sortKey - second.sortKey);
}

test('no finding is sure and wrong', () => {
  const stateCounts = { sure: 0, asks: 0, none: 0 };
  fc.assert(
    fc.property(fc.noBias(randomTable), (description) => {
      const moments = listMoments(description);
      const columns = buildColumns(description, moments);
      const titleRows = description.hasTitle ? [['Field log'], []] : [];
      const dataRows = moments.map((_, row) => columns.map(({ cells }) => cells[row]));
      const rows = [...titleRows, columns.map(({ header }) => header), ...dataRows];

      const tables = readAllTables(makeWindow(rows));
      expect(tables.map(({ data }) => data)).toEqual([{ first: titleRows.length + 2, last: rows.length }]);
      for (const [index, { header, role }] of columns.entries()) {
        const { state, dates } = describeFinding(tables[0], index + 1);
        // The header is compared too, so that a failure shows which column was wrong.
        if (role === 'decoy') expect({ header, state }).not.toEqual({ header, state: 'sure' });
        if (role !== 'date') continue;
        stateCounts[state]++;
        if (state === 'sure') expect({ header, dates }).toEqual({ header, dates: moments.map(toText) });
      }
    }),
    { numRuns: TABLE_COUNT },
  );
  expect(stateCounts.sure + stateCounts.asks + stateCounts.none).toBe(TABLE_COUNT);
  // A detection that is never sure would pass the checks above, so most of the dates must be sure.
  expect(stateCounts.sure).toBeGreaterThan(TABLE_COUNT * 0.7);
});
