import fc from 'fast-check';
import { askAboutColumn, getRowDate, searchReadings } from '../../../src/table';
import { readScope } from '../../support/tables';

const anyCell = fc.oneof(
  fc.integer({ min: -400, max: 3_000_000 }),
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.stringMatching(/^[L0-24:. /-]{0,30}$/),
  fc.constantFrom('', '#N/A', true, '2024-02-29', '11 Feb 1731/2', '14:30', '2024'.repeat(45), 'x'.repeat(390)),
);
/** The Julian day numbers run from 4713 BCE to beyond the year 9999. Half of them are near 29 February 2024. */
const anyDay = fc.oneof(fc.integer({ min: 0, max: 6_000_000 }), fc.integer({ min: 2_460_300, max: 2_460_400 }));
const anyKnownDate = fc.record({ day: anyDay, ms: fc.constantFrom(undefined, 0, 52_200_000) });

test('whatever the cells and the typed date are, nothing throws, and every reading that is found gives that date', () => {
  let checkedReadings = 0;
  const anyRows = fc.array(fc.tuple(anyCell, anyCell, fc.constant(1)), { minLength: 1, maxLength: 5 });
  fc.assert(
    fc.property(anyRows, anyKnownDate, (rows, date) => {
      const scope = readScope([['First', 'Second', 'Count'], ...rows]);
      const row = askAboutColumn(scope, 1)?.row ?? scope.rows.first;
      for (const { reading } of searchReadings(scope, 1, [{ row, date }])) {
        const { day, ms = 0 } = getRowDate(reading, scope, row) as { day: number; ms?: number };
        const minutesApart = ((day - date.day) * 86_400_000 + ms - date.ms) / 60_000;
        if (date.ms === undefined) expect(day).toBe(date.day);
        else expect(Math.abs(minutesApart)).toBeLessThanOrEqual(2);
        checkedReadings += 1;
      }
    }),
    { numRuns: 150 },
  );
  expect(checkedReadings).toBeGreaterThan(25);
});
