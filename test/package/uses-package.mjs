// Run by .ci/check-package, in a project that has installed the package.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { ConversionError, gregorianDate, julianDate, plainFormula } from 'julian-date-for-sheets';

assert.equal(julianDate(new Date('2016-05-25T00:00Z')), 2457533.5);
assert.deepEqual(gregorianDate([[124060]], 'JDE'), [[new Date('2024-02-29T00:00Z')]]);
assert.equal(gregorianDate(1, 'days since 2024-02-28', 915, 'hhmm', 'iso'), '2024-02-29T09:15:00.000Z');
assert.equal(gregorianDate(355, 'day of year', new Date('2026-01-02T00:00Z'), 'on or before', 'iso'), '2025-12-21');
assert.throws(() => gregorianDate(57533), ConversionError);
assert.match(plainFormula({ of: 'GREGORIANDATE', cells: ['A2'], options: ['MJD'] }), /^=IF\(.*,A2-15018,/);
assert.throws(() => plainFormula({ of: 'GREGORIANDATE', cells: ['A2'], options: ['BTJD'] }), ConversionError);
assert.equal(createRequire(import.meta.url)('julian-date-for-sheets').julianDate(1776, 7, 4, 12), 2369916);
assert.deepEqual(readdirSync('node_modules/julian-date-for-sheets/dist').sort(), [
  'Code.js',
  'Sidebar.html',
  'appsscript.json',
]);
