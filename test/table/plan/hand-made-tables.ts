// Builds tables and readings by hand, so that the tests of plans do not depend on the detection.
import { UTC, intlZone } from '../../../src/core';
import { chooseAppearance, buildPlan, buildPreview, tryReading } from '../../../src/table';

const host = { cellZone: () => UTC, localZone: () => intlZone('Europe/Paris'), namedZone: intlZone };

/** Builds a table from rows of cells. The first row is the header, and `part` selects only some rows. */
export function makeScope([headers, ...rows], { locale = 'en_US', part = undefined, isOpenEnded = true } = {}) {
  const data = { first: 2, last: rows.length + 1 };
  const table = {
    window: {
      locale,
      zoneName: 'Europe/Paris',
      columns: { first: 1, last: headers.length },
      fingerprints: headers.map((_, index) => 101 + index),
    },
    headerRow: 1,
    data,
    isOpenEnded,
    sampledRows: rows.map((_, index) => index + 2),
    columns: headers.map((header, index) => ({ column: index + 1, header, cells: rows.map((row) => row[index]) })),
  };
  return { table, rows: part ?? data, host };
}

/** Builds a table of one column, which has the header "When". */
export const makeColumnScope = (values, options?) => makeScope([['When'], ...values.map((value) => [value])], options);

/** `roles` has the role of each column, from left to right. The remaining fields are option words. */
export function makeReading(format, { direction = 'toDate', roles = ['value'], year = undefined, ...words } = {}) {
  return { direction, format, words, year, inputs: roles.map((role, index) => ({ role, column: index + 1 })) };
}

export function planConversion(reading, scope, style = 'iso') {
  const trial = tryReading(reading, scope);
  const appearance = chooseAppearance(trial, style);
  return { trial, plan: buildPlan(trial, appearance), preview: buildPreview(trial, appearance) };
}
