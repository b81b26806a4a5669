// Writes src/core/text/cldr-names.ts from the CLDR data that Node carries. Run it with `npm run names`.
import { writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { MONTHS, WEEKDAYS, foldAccents } from '../../src/core';
import { fromRoot } from '../paths';

const TARGET = fromRoot('src/core/text/cldr-names.ts');
/** The ten languages, with the regions that have names of their own. */
const EUROPEAN = 'fr fr-CA de de-AT es es-MX es-PE it pt pt-PT nl sv da nb nn ru'.split(' ');
/** These number their months. */
const EAST_ASIAN = ['ja', 'zh', 'zh-TW', 'ko'];

type Field = 'month' | 'weekday' | 'timeZoneName';

/** Long and short, alone and inside a date, where Russian declines it. */
function spellings(locale: string, field: Field, instant: number): string[] {
  const widths = field === 'timeZoneName' ? ['long'] : ['long', 'short'];
  const surroundings = [{}, { day: 'numeric', month: 'long', year: 'numeric' }] as const;
  return widths.flatMap((width) =>
    surroundings.flatMap((others) =>
      new Intl.DateTimeFormat(locale, { timeZone: 'UTC', ...others, [field]: width })
        .formatToParts(instant)
        .filter(({ type, value }) => type === field && !/\d/.test(value))
        .map(({ value }) => foldAccents(value.toLowerCase()).replace(/\.$|-feira$/, '')),
    ),
  );
}

function namesOf(locales: readonly string[], field: Field, instant: number): string[] {
  return [...new Set(locales.flatMap((locale) => spellings(locale, field, instant)))].sort();
}

const listed = (names: readonly string[]): string => names.map((name) => ` ${name}`).join('');

/** A month is looked up by the start of its name, so a name that starts another, or the English one, is left out. */
function monthNames(index: number): string {
  const names = namesOf(EUROPEAN, 'month', Date.UTC(2024, index, 1));
  const english = MONTHS[index].toLowerCase();
  const startsAnother = (name: string): boolean => names.some((other) => other !== name && other.startsWith(name));
  return listed(names.filter((name) => !english.startsWith(name) && !startsAnother(name)));
}

async function main(): Promise<void> {
  const all = [...EUROPEAN, ...EAST_ASIAN];
  const missing = all.filter((locale) => Intl.DateTimeFormat.supportedLocalesOf(locale).length === 0);
  if (missing.length > 0) throw new Error(`This Node has no data for ${missing.join(', ')}. Use one with full ICU.`);

  const months = MONTHS.map((_, index) => monthNames(index));
  // 1 January 2024 was a Monday.
  const weekdays = WEEKDAYS.map((_, index) => listed(namesOf(all, 'weekday', Date.UTC(2024, 0, 1 + index))));
  const source = `// Written by \`npm run names\`: make changes in tools/names/main.ts.
// The names are from Unicode CLDR ${process.versions.cldr} (https://cldr.unicode.org), copyright Unicode, Inc., and are used under
// the Unicode License v3 (https://www.unicode.org/license.txt). They are in lower case, without accents.

/** From January. A space stands before each name. */
export const CLDR_MONTHS = ${JSON.stringify(months)};

/** From Monday, likewise. */
export const CLDR_WEEKDAYS = ${JSON.stringify(weekdays)};

/** UTC spelled out, as the alternatives of a pattern. */
export const CLDR_UTC = ${JSON.stringify(namesOf(all, 'timeZoneName', 0).join('|'))};
`;
  writeFileSync(TARGET, await format(source, { ...(await resolveConfig(TARGET)), filepath: TARGET }));
  console.log(`Wrote ${TARGET} from CLDR ${process.versions.cldr}.`);
}

void main();
