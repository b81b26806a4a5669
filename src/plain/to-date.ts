// Writes GREGORIANDATE with only built-in functions. The formula turns a Julian value into a serial number, which is
// how a spreadsheet stores a date. It gives a blank for a blank cell, and the error #N/A for a value that is not valid.
// Each function returns formula text, often with "conditions": tests that must all be TRUE for the value to be right.
// An "operand" is one input cell. A "count" is a format such as MJD, and a "code" has fields of digits, as YYDDD does.
// `settings` holds the options, the format, its `arithmetic` as data, and the zone's `offset` from UTC in milliseconds.
import {
  isFieldPresent,
  refuseCall,
  type CodeFields,
  type FormatArithmetic,
  type Format,
  type Occurrence,
} from '../core';
import { locateCodeDigits, type CodeDigits } from './code-digits';
import { writeCodeAsSerial, writeUncheckedDayOfCode, writeYearOfCode } from './codes';
import { findFirstYearOfCode, type Conversion, type Settings } from './conversion';
import { describeCount, writeCountAsSerial, writeCountConditions } from './counts';
import {
  add,
  addMilliseconds,
  blankIf,
  coerceToNumber,
  errorUnlessValid,
  testIsWhole,
  type GuardedExpression,
} from './expression';
import { badRequest, noFormula } from './messages';
import { writeReferenceDate, writeYearOfOccurrence } from './occurrence';
import { testAllBlank, type Operand } from './operand';
import { FIRST_YEAR, LAST_YEAR, testIsMidnight } from './serials';
import { writeTimeInCell, writeTimeInParts } from './times';
import {
  createUncheckedYear,
  resolveFixedYear,
  toYearExpression,
  writeDateFromDayOfYear,
  writeDayBeforeYear,
  writeDaysInYear,
  writeYearCellConditions,
  writeYearInCell,
  type GivenYear,
  type YearExpression,
} from './years';

/** The serial number for a Julian value, before any separate time is added. */
interface DateExpression extends GuardedExpression {
  /** An expression whose fraction is the time of day in the value itself. It is absent if the value cannot have one. */
  readonly ownTime?: string;
}

/** What is given beside a value that lacks all or part of its year. */
interface YearInput {
  /**
   * The year, or the latest year, of the value.
   * It is absent if the value includes its whole year, or if there is a search.
   */
  readonly givenYear?: GivenYear;
  /** The year is searched from a date, whose serial number is `referenceDay`. */
  readonly search?: { readonly occurrence: Occurrence; readonly referenceDay: string };
  /** The tests that the cell beside the value is valid. */
  readonly yearConditions: readonly string[];
}

/** The inputs of one formula. */
interface Inputs extends YearInput {
  readonly source: Operand;
  readonly timeCells: readonly Operand[];
  /** The milliseconds that are added to the value for its zone. It is 0 if they are added to a separate time. */
  readonly valueOffset: number;
}

/** The days of a year are numbered from `first`, and the year starts `daysEarly` days before 1 January. */
type YearDayArithmetic = Extract<FormatArithmetic, { kind: 'yearDay' }>;

/** The layout `DDD` is a code, but a cell that holds nothing else is read as an ordinary day of the year. */
const DAY_OF_YEAR: YearDayArithmetic = { kind: 'yearDay', first: 1, daysEarly: 0 };
/**
 * Without a named format, only a number that can be nothing else is a Julian Date.
 * These are those from 1858 to 9999.
 */
const UNMISTAKABLE_JD = { above: 2_400_000, below: 5_373_484.5 };

/** Writes the date for a count, such as MJD. `startValue` is the value that the count has at its start. */
function writeDateFromCount({ source, valueOffset }: Inputs, startValue: number, settings: Settings): DateExpression {
  const count = describeCount(settings.format, startValue);
  const number = coerceToNumber(source.value);
  const conditions = settings.options.format
    ? writeCountConditions(source.value, count)
    : [`${number}>${UNMISTAKABLE_JD.above}`, `${number}<${UNMISTAKABLE_JD.below}`];
  const serial = writeCountAsSerial(source.value, count, valueOffset);
  return { value: serial, conditions, ownTime: count.isWhole ? undefined : serial };
}

/**
 * Writes the year for a day within a year. `wholeDayFrom1` is that day without its fraction, counted from 1. Such a
 * format always needs a year, so `givenYear` is present unless there is a search.
 */
function writeYearOfYearDay({ givenYear, search }: Inputs, wholeDayFrom1: string, daysEarly: number): YearExpression {
  if (!search) return toYearExpression(givenYear as GivenYear);
  const code = {
    cycleYears: 1,
    latestYear: `YEAR(${add(search.referenceDay, daysEarly)})`,
    writeDayInYear: (year: string) => add(`DATE(${year},1,${wholeDayFrom1})`, -daysEarly),
  };
  return writeYearOfOccurrence(search.occurrence, code, search.referenceDay);
}

/** Writes the date for a day within a given year, such as a day of the year or of the water year. */
function writeDateFromYearDay(inputs: Inputs, arithmetic: YearDayArithmetic, settings: Settings): DateExpression {
  const { value } = inputs.source;
  const mayHaveFraction = settings.format.msPerUnit !== undefined;
  const dayFrom1 = add(value, 1 - arithmetic.first);
  const wholeDayFrom1 = mayHaveFraction ? add(`INT(${value})`, 1 - arithmetic.first) : dayFrom1;
  const year = writeYearOfYearDay(inputs, wholeDayFrom1, arithmetic.daysEarly);
  // A year that starts early has the same February as the calendar year, and so the same length. It only has to be
  // shifted.
  const date = writeDateFromDayOfYear(year, dayFrom1, wholeDayFrom1, settings.options.rollover);
  return {
    value: addMilliseconds(add(date.value, -arithmetic.daysEarly), inputs.valueOffset),
    conditions: mayHaveFraction ? date.conditions : [testIsWhole(value), ...date.conditions],
    ownTime: mayHaveFraction ? value : undefined,
  };
}

/** Writes the date for a year with a fraction, such as 2016.5. */
function writeDateFromDecimalYear({ source, valueOffset }: Inputs): DateExpression {
  const year = createUncheckedYear(`INT(${source.value})`);
  const serial = `${writeDayBeforeYear(year)}+1+(${source.value}-${year.value})*${writeDaysInYear(year)}`;
  return {
    value: addMilliseconds(serial, valueOffset),
    conditions: [`${year.value}>=${FIRST_YEAR}`, `${year.value}<=${LAST_YEAR}`],
    ownTime: serial,
  };
}

/** Writes the date for a value that is read as one number. The only code that is read in this way is `DDD`. */
function writeDateFromNumber(inputs: Inputs, settings: Settings): DateExpression {
  const { arithmetic } = settings;
  if (arithmetic.kind === 'count') return writeDateFromCount(inputs, arithmetic.origin, settings);
  if (arithmetic.kind === 'decimalYear') return writeDateFromDecimalYear(inputs);
  return writeDateFromYearDay(inputs, arithmetic.kind === 'code' ? DAY_OF_YEAR : arithmetic, settings);
}

/**
 * Adds the time from separate cells, if there are any. A value that has a time of its own must not get a second one.
 * If the cells are blank, a whole day stays as it is, and only a value with its own time is moved by the zone's offset.
 * The result has the form `date+IF(TRIM(C2&"")="",ifBlank,ifFilled)`, where both branches are in days.
 */
function addSeparateTime(date: DateExpression, timeCells: readonly Operand[], settings: Settings): GuardedExpression {
  if (timeCells.length === 0) return date;
  const { offset, options } = settings;
  const time =
    timeCells.length === 1
      ? writeTimeInCell(timeCells[0], options.timeUnit)
      : writeTimeInParts(timeCells, { needsWholeHour: true });
  const isWholeDay = date.ownTime ? testIsMidnight(date.ownTime) : undefined;

  // Adding the offset to nothing gives the offset alone, such as `+0.25`, whose plus sign is not needed.
  const offsetInDays = addMilliseconds('', offset).replace(/^\+/, '');
  const mayNeedOffsetWhenBlank = offset !== 0 && isWholeDay !== undefined;
  const ifBlank = mayNeedOffsetWhenBlank ? `IF(${isWholeDay},0,${offsetInDays})` : '0';
  const ifFilled = errorUnlessValid({
    value: addMilliseconds(time.value, offset),
    conditions: isWholeDay ? [isWholeDay, ...time.conditions] : time.conditions,
  });
  return { value: `${date.value}+IF(${testAllBlank(timeCells)},${ifBlank},${ifFilled})`, conditions: date.conditions };
}

/** Writes the whole formula for a value that is read as one number. */
function writeFormulaForNumber(inputs: Inputs, settings: Settings): string {
  const { value, conditions } = addSeparateTime(writeDateFromNumber(inputs, settings), inputs.timeCells, settings);
  const checkedDate = errorUnlessValid({ value, conditions: [...inputs.yearConditions, ...conditions] });
  return blankIf(testAllBlank([inputs.source]), checkedDate);
}

/** Writes the whole year of a code, from its own digits and from what is given beside it. */
function writeWholeYear(
  { givenYear, search }: Inputs,
  digits: CodeDigits,
  fields: CodeFields,
  format: Format,
): YearExpression {
  if (search) {
    const code = {
      cycleYears: fields.year.size,
      latestYear: writeYearOfCode(digits, fields, createUncheckedYear(`YEAR(${search.referenceDay})`)).value,
      writeDayInYear: (year: string) => writeUncheckedDayOfCode(digits, fields, year),
    };
    return writeYearOfOccurrence(search.occurrence, code, search.referenceDay);
  }
  const year = writeYearOfCode(digits, fields, givenYear);
  // The years of an era, such as Minguo's from 1912, start with 1. So a year field of 0 must fail.
  const lacksYearZero = fields.baseYear > 0 && findFirstYearOfCode(format, fields.baseYear) > fields.baseYear;
  return lacksYearZero
    ? { ...year, conditions: [`${coerceToNumber(digits.writeField(fields.year))}>0`], isAfter1900: true }
    : year;
}

/** Writes the whole formula for a code, whose digits are read field by field. */
function writeFormulaForCode(inputs: Inputs, digits: CodeDigits, fields: CodeFields, settings: Settings): string {
  const { source, timeCells, valueOffset } = inputs;
  const { rollover, codeStart } = settings.options;
  const year = writeWholeYear(inputs, digits, fields, settings.format);
  const code = writeCodeAsSerial(digits, fields, year, rollover);
  const codeInZone = { value: addMilliseconds(code.value, valueOffset), conditions: code.conditions };
  const date = errorUnlessValid(addSeparateTime(codeInZone, timeCells, settings));

  // In a code that has a year, all zeros mean "no date".
  const zeroMeansNoDate = isFieldPresent(fields.year);
  const dateOrBlank = zeroMeansNoDate ? blankIf(`${coerceToNumber(digits.allDigits)}=0`, date) : date;
  const checkedDate = errorUnlessValid({
    value: dateOrBlank,
    conditions: [...digits.shapeConditions, ...inputs.yearConditions],
  });
  if (!zeroMeansNoDate || digits.accepts(0)) return blankIf(testAllBlank([source]), checkedDate);

  // A single 0 means "no date" too, although it does not have the shape of this layout.
  // With `at`, only the number 0 counts, as in GREGORIANDATE. Without it, the text "0" counts too.
  const isSingleZero = codeStart ? `${source.value}=0` : `${source.value}&""="0"`;
  return blankIf(`OR(${testAllBlank([source])},${isSingleZero})`, checkedDate);
}

/**
 * Returns the year beside the value: the fixed year, the year cell, or the format's default. Returns undefined for a
 * format that holds its whole year. Throws a refusal if a year is missing, or if a fixed one is given but not used.
 */
function findGivenYear(
  fixedYear: number | undefined,
  yearCell: Operand | undefined,
  settings: Settings,
): GivenYear | undefined {
  const { format, options } = settings;
  if (!format.separateYear) {
    if (fixedYear !== undefined) throw refuseCall().yearNotUsed(String(fixedYear), format.word);
    return undefined;
  }
  if (fixedYear !== undefined) return resolveFixedYear(fixedYear, options.shortYear);
  if (yearCell) return writeYearInCell(yearCell, options.shortYear, format.defaultLatestYear);
  if (!format.defaultLatestYear) throw badRequest.noYear(format.word);
  return format.defaultLatestYear;
}

/** Reads what is given beside the value: a year, or with an option such as `nearest`, the date to search from. */
function readYearInput(
  conversion: Conversion,
  yearCell: Operand | undefined,
  isCode: boolean,
  settings: Settings,
): YearInput {
  const { occurrence, rollover } = settings.options;
  if (occurrence) {
    const { day, conditions } = writeReferenceDate(occurrence, conversion.referenceDate, yearCell);
    return { search: { occurrence, referenceDay: day }, yearConditions: conditions };
  }
  // An ordinary day of the year is compared with its year anyway, and that comparison fails for a year with a fraction.
  const needsTest = yearCell !== undefined && (isCode || rollover);
  return {
    givenYear: findGivenYear(conversion.year, yearCell, settings),
    yearConditions: needsTest ? writeYearCellConditions(yearCell) : [],
  };
}

/**
 * Writes the formula, without its `=`, from the operands of the value, perhaps its year, and then any cells of its
 * time. Throws a refusal if there is no such formula.
 */
export function writeToDate(conversion: Conversion, operands: readonly Operand[], settings: Settings): string {
  const { format, arithmetic, options } = settings;
  const source = operands[0];
  const yearCell = conversion.roles[1] === 'year' ? operands[1] : undefined;
  const timeCells = operands.slice(yearCell ? 2 : 1);
  const hasSeparateTime = timeCells.length > 0;
  // Some options make sense only with a time. Their refusal was prepared when they were parsed.
  if (options.refusalIfNoTime && !hasSeparateTime) throw options.refusalIfNoTime;
  if (format.includesTime && hasSeparateTime) throw noFormula.secondTime(format.word);

  // This is undefined unless the format is a code whose fields must be taken apart.
  const digits = locateCodeDigits(source.value, format, options.codeStart);
  const inputs: Inputs = {
    ...readYearInput(conversion, yearCell, digits !== undefined, settings),
    source,
    timeCells,
    // The zone's offset must be added only once, and `addSeparateTime` adds it if there are cells for the time.
    valueOffset: hasSeparateTime ? 0 : settings.offset,
  };
  if (digits && arithmetic.kind === 'code') return writeFormulaForCode(inputs, digits, arithmetic, settings);
  return writeFormulaForNumber(inputs, settings);
}
