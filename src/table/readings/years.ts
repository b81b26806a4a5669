// Where a code that lacks its year gets one. A year that is stated comes before one that is inferred from a date.
import { columnLetter } from '../sheet/a1';
import type { Column, Evidence } from '../evidence/evidence';
import { holdsFullYears, holdsPackedDates, holdsShortYears, liesWithin, looksLikeYears } from '../evidence/values';
import type { Reading } from '../recipe/reading';
import { shareWhere } from '../sheet/sampling';
import { hasAnyMeaning } from '../vocabulary/read-label';
import { candidateOf, takesWaterYear, type Candidate } from './candidate';

/** Of each kind of source, the nearest so many are tried. */
const MOST_COLUMNS = 3;
const SEASON_GAP_DAYS = 60;

/** Sown on day 290 and harvested on day 200: the season crosses New Year, so one year cannot be right for both. */
function crossesNewYear(day: Column, { columns }: Evidence): boolean {
  const isDays = (column: Column): boolean =>
    hasAnyMeaning(column, 'day', 'dayOfYear', 'julian') && column.subject !== '' && liesWithin(column.values, 1, 366);
  return columns.some((other) => {
    if (other === day || !isDays(day) || !isDays(other)) return false;
    const [earlier, later] = (other.column < day.column ? [other, day] : [day, other]).map(
      ({ values }) => values.byRow,
    );
    return shareWhere(day.values.probe, (index) => earlier[index] - later[index] > SEASON_GAP_DAYS) > 0.3;
  });
}

const areAkin = (one: string, other: string): boolean =>
  one !== '' && other !== '' && (one.includes(other) || other.includes(one));

/** Why its numbers may not be the years that they seem. */
export function doubtAboutDigits(year: Column, evidence: Evidence): string | undefined {
  const { values } = year;
  const letter = columnLetter(year.column);
  const mayBeOfAnotherEra = holdsFullYears(values) ? liesWithin(values, 2400, 2600) : evidence.hasChineseHeaders;
  if (mayBeOfAnotherEra) return `Column ${letter} may count the years of another era, as in Taiwan, Japan or Thailand.`;
  if (holdsFullYears(values))
    return liesWithin(values, 200, 2600) ? undefined : `Column ${letter} may count years from 1900.`;
  // Years of 1, 2 and 3 are those of a study or a model.
  const countsUp = liesWithin(values, 0, 9) || (values.sorted[0] === 1 && !values.hasZero && liesWithin(values, 1, 49));
  if (countsUp && !hasAnyMeaning(year, 'shortYear')) return `Column ${letter} may count years, and not name them.`;
  const isFuture = values.years().some((full, index) => full > evidence.currentYear && values.byRow[index] < 100);
  return isFuture ? `Column ${letter} does not show the century.` : undefined;
}

function doubtAbout(year: Column, day: Column, evidence: Evidence): string | undefined {
  const { subject } = year;
  const letter = columnLetter(year.column);
  const isOwn = areAkin(subject, day.subject);
  if (
    !isOwn &&
    (hasAnyMeaning(year, 'otherYear') || (subject !== '' && day.subject !== '' && year.column !== day.column - 1))
  ) {
    return `Column ${letter} may be the year of something else.`;
  }
  return (
    doubtAboutDigits(year, evidence) ??
    (!isOwn && crossesNewYear(day, evidence)
      ? `The days run over New Year, so column ${letter} may not be their year.`
      : undefined)
  );
}

/** A date may correct a stated year by one, as where a fire burns over New Year, but not if it lacks its own century. */
function caveatAbout(date: Column, stated: Column | undefined, day: Column, evidence: Evidence): string | undefined {
  const letter = columnLetter(date.column);
  const hasShortYears = date.values.written.some(({ fields }) => fields.year.length <= 2);

  if (hasShortYears && (stated || day.values.probe.some((index) => date.values.yearAt(index) > evidence.currentYear))) {
    return `Column ${letter} does not show the century.`;
  }
  if (!stated) return undefined;

  const period = holdsFullYears(stated.values) ? Infinity : 100;
  const isFar = (index: number): boolean =>
    (Math.abs(date.values.yearAt(index) - stated.values.yearAt(index)) + 1) % period > 2;

  return day.values.filled.some(isFar)
    ? `But its years are not those of column ${columnLetter(stated.column)}.`
    : undefined;
}

type Source = Pick<Candidate, 'yearDoubt' | 'caveat'> & { readonly column?: Column; readonly year?: number };

function sourcesFor(day: Column, isWaterDay: boolean, evidence: Evidence): Source[] {
  const others = evidence.columns
    .filter((column) => column !== day && !column.isOurResult)
    .sort((a, b) => Math.abs(a.column - day.column) - Math.abs(b.column - day.column) || a.column - b.column);
  const named = others.filter(({ part }) => part === 'year');
  // Years just before a day are its own under any header that says nothing else, if nothing else could be.
  const leads = ({ column, isHeaded, stance, values }: Column): boolean =>
    column === day.column - 1 &&
    isHeaded &&
    stance === 'silent' &&
    values.isWhole &&
    liesWithin(values, 1850, evidence.currentYear);
  const headed =
    named.length > 0 || others.some(({ values }) => values.kind === 'dates') ? named : others.filter(leads);
  const ofKind = headed.filter((column) => hasAnyMeaning(column, 'shiftedYear') === isWaterDay);
  const preferences: ((column: Column) => boolean)[] = [
    ({ subject }) => subject === day.subject,
    ({ subject }) => areAkin(subject, day.subject),
    ({ subject }) => subject === '',

    () => true,
  ];
  const stated = preferences.map((isMeant) => ofKind.filter(isMeant)).find((some) => some.length > 0) ?? [];
  // Two columns of the same years are no rivals.
  const hasRivals =
    new Set(stated.map(({ values }) => day.values.probe.map((index) => values.byRow[index] % 100).join())).size > 1;
  const sources = stated.slice(0, MOST_COLUMNS).map((column) => ({
    column,
    yearDoubt: hasRivals ? 'More than one column could hold the year.' : doubtAbout(column, day, evidence),
  }));

  const unsure = (column: Column): Source => ({
    column,
    yearDoubt: `The year may be that of column ${columnLetter(column.column)}.`,
  });
  const mayBeYears = (column: Column): boolean =>
    headed.includes(column) ||
    (column.stance !== 'against' && looksLikeYears(column.values)) ||
    (!column.isHeaded && column.column === day.column - 1 && holdsShortYears(column.values));
  const possible = others.filter((column) => !stated.includes(column) && mayBeYears(column));
  const dates = others.filter((column) => column.values.kind === 'dates' || holdsPackedDates(column.values));
  const ownFirst = (a: Column, b: Column): number =>
    Number(areAkin(b.subject, day.subject)) - Number(areAkin(a.subject, day.subject));
  const fullFirst = (a: Column, b: Column): number =>
    Number(holdsFullYears(b.values)) - Number(holdsFullYears(a.values));
  const firm = sources.find(({ yearDoubt }) => !yearDoubt)?.column;
  const year = day.year ?? evidence.yearMentioned;
  const typed = {
    year,
    yearDoubt: `No column holds the year.${year === undefined ? '' : ` The sheet mentions ${year}.`}`,
  };
  return [
    ...sources,
    ...possible.sort(fullFirst).slice(0, MOST_COLUMNS).map(unsure),
    ...dates
      .sort(ownFirst)
      .slice(0, MOST_COLUMNS + 1)
      .map((date) => ({ ...unsure(date), caveat: caveatAbout(date, firm, day, evidence) })),
    ...(stated.length > 0 || possible.some(({ values }) => holdsFullYears(values)) ? [] : [typed]),
  ];
}

/** Gives a function that makes a candidate of a reading for each place that its year may come from, likeliest first. */
export function yearGiverFor(day: Column, evidence: Evidence): (reading: Reading) => Candidate[] {
  const known = new Map<boolean, Source[]>();
  return (reading) => {
    const isWaterDay = takesWaterYear(reading);
    const sources = known.get(isWaterDay) ?? sourcesFor(day, isWaterDay, evidence);
    known.set(isWaterDay, sources);
    return sources.map(({ column, year, ...doubts }) => {
      if (!column) return { ...doubts, ...candidateOf({ ...reading, year }, evidence) };
      const words =
        column.values.kind === 'numbers' && !holdsFullYears(column.values) && !holdsPackedDates(column.values)
          ? { ...reading.words, shortYear: 'short year' }
          : reading.words;
      const inputs = [reading.inputs[0], { role: 'year' as const, column: column.column }];
      return { ...doubts, yearsFrom: column, ...candidateOf({ ...reading, words, inputs }, evidence) };
    });
  };
}
