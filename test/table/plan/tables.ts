// Tables made by hand, so that these tests do not rest on what the findings make of them.
import { UTC, intlZone } from '../../../src/core';
import { chooseAppearance, buildPlan, buildPreview, tryReading } from '../../../src/table';

const host = { cellZone: () => UTC, localZone: () => intlZone('Europe/Paris'), namedZone: intlZone };

/** The first row is the header. */
export function scopeOf([headers, ...rows], { locale = 'en_US', part = undefined, isOpenEnded = true } = {}) {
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

export const columnOf = (values, options?) => scopeOf([['When'], ...values.map((value) => [value])], options);

/** The roles are those of the columns, from the left. */
export function readingOf(format, { direction = 'toDate', roles = ['value'], year = undefined, ...words } = {}) {
  return { direction, format, words, year, inputs: roles.map((role, index) => ({ role, column: index + 1 })) };
}

export function planned(reading, scope, style = 'iso') {
  const trial = tryReading(reading, scope);
  const appearance = chooseAppearance(trial, style);
  return { trial, plan: buildPlan(trial, appearance), preview: buildPreview(trial, appearance) };
}
