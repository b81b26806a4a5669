// The plain formula that does in a cell what the quick converter shows.
import { Refusal, attempt, matchLabel, readNumber, type Format } from '../../core';
import { writePlainTemplate, writePlainFormula, type Conversion, type Notation } from '../../plain';
import type { Equivalents } from './equivalents';
import { tidied, wordsFor, yearFor, type Reading, type Settings } from './reading';
import { separatedLayout } from './readings';

/** Today or now. */
interface Present {
  readonly hasTime: boolean;
  /** The spreadsheet's zone, and whether the answer is by its clocks. */
  readonly zoneName: string;
  readonly isInZone: boolean;
}

export interface Shown {
  /** As it was typed. */
  readonly text: string;
  readonly reading: Reading;
  readonly settings: Settings;
  readonly answer: Equivalents;
  readonly present?: Present;
  readonly notation: Notation;
}

/** Or the sentence that says why there is none. */
export type CellFormula = { readonly name: string; readonly formula: string } | string;

const CELL = 'A2';
const BARE_NUMBER = /^-?\d+(?:[.,]\d+)?$/;
const OTHER_CLOCK = "TODAY() and NOW() follow the spreadsheet's time zone. Clear Time zone in More options.";
/** The Julian Day Numbers of 1900-03-01 and 9999-12-31. */
const [FIRST_DAY, LAST_DAY] = [2_415_080, 5_373_484];

function written(name: string, conversion: Conversion, cell: string, notation: Notation): CellFormula {
  const formula = writePlainFormula(conversion, [cell], notation);
  return formula instanceof Refusal ? formula.message : { name, formula };
}

function formulaForEntry(entry: string, format: Format, place: string[], shown: Shown): CellFormula {
  const { reading, settings, notation } = shown;
  const year = yearFor(format, settings);
  const words = [...wordsFor(format, reading, settings), ...place];
  const conversion: Conversion = { direction: 'toDate', words, roles: ['value'], year };
  const isNumber = BARE_NUMBER.test(entry);
  const cell = isNumber ? Number(entry.replace(',', '.')) : entry;
  const template = writePlainTemplate(conversion, [{ cells: [cell], isRefused: false }], notation.decimalMark);
  if (template instanceof Refusal) return template.message;
  // Only with the spreadsheet's own mark is it that number in a cell.
  const typed = isNumber ? entry.replace(/[.,]/, (mark) => notation.decimalMark ?? mark) : entry;
  const name = `For ${typed} in ${CELL}${year === undefined ? '' : `, with the year ${year}`}`;
  return written(name, conversion, CELL, notation);
}

/** Without a label or thousands separators. */
function bareValue(value: string): string {
  const text = matchLabel(tidied(value))?.number ?? value;
  const number = BARE_NUMBER.test(text) ? undefined : attempt(() => readNumber(tidied(text)));
  return typeof number === 'number' ? String(number) : text;
}

/** For the text as it was typed if a formula can read that, and else for the value in it. */
function toDate(format: Format, shown: Shown): CellFormula {
  const [text, value] = [shown.text.trim(), shown.reading.value.trim()];
  const start = text === value ? -1 : text.toLowerCase().indexOf(value.toLowerCase());
  const separated = separatedLayout(text);
  const asTyped = separated && separated.layout?.letters === format.layout?.letters ? separated : format;
  const whole = formulaForEntry(text, asTyped, start < 0 ? [] : [`at ${start + 1}`], shown);
  return typeof whole === 'object' ? whole : formulaForEntry(bareValue(value), format, [], shown);
}

function toJulian(format: Format, { reading, settings, present, notation }: Shown): CellFormula {
  if (present && !present.isInZone) return OTHER_CLOCK;
  const clock = present && (present.hasTime && !format.wholeDay ? 'NOW()' : 'TODAY()');
  // NOW() is a clock time, where a date without a zone is taken for UT.
  const zone = settings.words.zone?.trim() || (clock === 'NOW()' ? present?.zoneName : undefined);
  const words = wordsFor(format, reading, { ...settings, words: { ...settings.words, zone } });
  const conversion: Conversion = { direction: 'toJulian', words, roles: ['value'] };
  return written(`For ${clock ?? `a date in ${CELL}`}`, conversion, clock ?? CELL, notation);
}

/** From a value in this format to its date, or from an ordinary date to this format. */
export function cellFormulaOf(format: Format, shown: Shown): CellFormula {
  const { reading, answer } = shown;
  const formula = (reading.format ? toDate : toJulian)(format, shown);
  const isInReach = answer.dayNumber >= FIRST_DAY && answer.dayNumber <= LAST_DAY;
  return typeof formula === 'string' || isInReach ? formula : 'A plain formula holds only from 1900-03-01 to 9999.';
}
