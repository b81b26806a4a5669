// Compiled by .ci/check-package, in a project that has installed the package.
import { gregorianDate, julianDate, plainFormula, type PlainFormulaRequest, type Value } from 'julian-date-for-sheets';

export const singleValue: number | string = julianDate(2016, 5, 25, 'MJD');
export const column: Value[][] = gregorianDate([[60]], 'DOY', 2024);
// @ts-expect-error An object is not a date.
julianDate({ year: 2016 });

const request: PlainFormulaRequest = { of: 'GREGORIANDATE', cells: ['A2'], options: ['DOY', 2024] };
export const formula: string = plainFormula(request);
// @ts-expect-error Only JULIANDATE and GREGORIANDATE have a plain formula.
plainFormula({ of: 'DATE', cells: ['A2'] });
