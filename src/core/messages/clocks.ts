// The refusals of a time of day, of its time zone and of its time scale.
// A time scale is one of the astronomers' ways to count time, such as TT. refusal.ts explains the fields of a refusal.
// A remedy is what the user can do: `useOption` offers options that will work, whereas `chooseOption` only gives
// examples. The last argument of such a function may say when the remedy applies.
import { once } from '../once';
import { listAlternatives } from './phrases';
import { Refusal } from './refusal';
import { chooseOption, chooseTimeUnit, editFormula, editValue, removeOption, useOption, type Remedy } from './remedy';

/** An abbreviation such as EST in a date's text, which no zone in the options confirms. */
export interface UnconfirmedAbbreviation {
  readonly abbreviation: string;
  /** The zone that the options name, if any. */
  readonly givenZone: string | undefined;
  /** The zones and offsets that would confirm the abbreviation on this date. */
  readonly confirmingOptions: readonly string[];
  /** The zones that use the abbreviation, but did not on this date. People often write EST in summer. */
  readonly zonesInOtherSeason: readonly string[];
}

/**
 * Offers the zones that confirm the abbreviation. For a zone that was in its other season, it advises writing its name.
 */
function listAbbreviationRemedies({
  abbreviation,
  confirmingOptions,
  zonesInOtherSeason,
}: UnconfirmedAbbreviation): Remedy[] {
  const remedies: Remedy[] = [];
  if (confirmingOptions.length > 0) remedies.push(useOption('zone', confirmingOptions));
  if (zonesInOtherSeason.length > 0) {
    const condition = `it is local time in ${listAlternatives(zonesInOtherSeason)}`;
    remedies.push(editValue(`replace ${abbreviation} with that name`, condition));
  }
  return remedies;
}

export const aboutClocks = once(() => ({
  notATime: () =>
    new Refusal({
      kind: 'notATime',
      cause: 'Not a time of day',
      explanation: 'the time is not a valid time of day.',
      remedies: [editValue('use a time cell, text such as 21:30, or a fraction of a day such as 0.75')],
    }),
  timeNeedsUnit: () =>
    new Refusal({
      kind: 'timeNeedsUnit',
      cause: 'Not a time of day',
      explanation: 'the time is a plain number, and its unit is not known.',
      remedies: [chooseTimeUnit()],
    }),
  missingHour: () =>
    new Refusal({
      kind: 'missingHour',
      cause: 'No hour',
      explanation: 'the hour is blank, but the minute or the second is not.',
      remedies: [editValue('give the hour, even if it is 0')],
    }),
  fractionOnHhmm: () =>
    new Refusal({
      kind: 'fractionOnHhmm',
      cause: 'Not a time of day',
      explanation: 'a time in the form hhmm cannot have a fraction.',
      remedies: [editValue('write it like 1430'), chooseOption('timeUnit', ['hours'], '14.5 means 14:30')],
    }),
  timeGivenTwice: () =>
    new Refusal({
      kind: 'timeGivenTwice',
      cause: 'Two times of day',
      explanation: 'the date already has a time of day, and a second time is given.',
      remedies: [editValue('remove one of the two times')],
    }),
  skippedByZone: (zone: string) =>
    new Refusal({
      kind: 'skippedByZone',
      cause: 'Time skipped by the clocks',
      explanation: `the clocks in ${zone} skipped this time when they moved forward.`,
      remedies: [
        editValue('correct the time'),
        chooseOption('zone', ['+05:30'], 'your clock kept a fixed offset from UTC'),
      ],
    }),
  unknownZoneInText: (zoneText: string) =>
    new Refusal({
      kind: 'unknownZoneInText',
      cause: 'Unclear time zone',
      explanation: `${zoneText} is not a definite zone or offset.`,
      remedies: [editValue(`replace ${zoneText} with its offset from UTC, written like +05:30`)],
    }),
  unconfirmedAbbreviation: (details: UnconfirmedAbbreviation) =>
    new Refusal({
      kind: 'unconfirmedAbbreviation',
      cause: 'Unclear time zone',
      explanation: details.givenZone
        ? `the time zone ${details.givenZone} did not use ${details.abbreviation} at that time.`
        : `${details.abbreviation} is an abbreviation, and not a definite zone or offset.`,
      remedies: listAbbreviationRemedies(details),
    }),
  abbreviationBesideWholeDay: (abbreviation: string) =>
    new Refusal({
      kind: 'abbreviationBesideWholeDay',
      cause: 'Unclear time zone',
      explanation: `${abbreviation} is an abbreviation, and not a definite zone or offset.`,
      remedies: [editValue(`remove ${abbreviation}. This format uses only the date as it is written`)],
    }),
  noZoneData: (zone: string) =>
    new Refusal({
      kind: 'noZoneData',
      cause: 'No time zone data',
      explanation: `there is no reliable data for the time zone ${zone} on that date.`,
      remedies: [
        editValue('give the date as text'),
        chooseOption('zone', ['+05:30']),
        editFormula('add "iso"', 'the result is a date'),
      ],
    }),
  notLeapSecond: () =>
    new Refusal({
      kind: 'notLeapSecond',
      cause: 'Not a leap second',
      explanation: 'second 60 exists only in a leap second of UTC, and there was none at that time.',
      remedies: [editValue('use 0 to 59')],
    }),
  skippedByUtc: () =>
    new Refusal({
      kind: 'skippedByUtc',
      cause: 'No such time',
      explanation: 'UTC skipped the last fraction of a second on that day.',
      remedies: [editValue('use 00:00:00 on the next day')],
    }),
  beforeUtc: () =>
    new Refusal({
      kind: 'beforeUtc',
      cause: 'Before UTC began',
      explanation: 'UTC began in 1960, so an earlier time cannot be converted to or from an atomic time scale.',
      remedies: [useOption('scale', ['UT'])],
    }),
  ut1TextInOtherScale: () =>
    new Refusal({
      kind: 'ut1TextInOtherScale',
      cause: 'Unclear time scale',
      explanation: 'the time is in UT1, which has no fixed offset from other time scales.',
      remedies: [editValue('give the time in UTC'), removeOption('scale')],
    }),
  leapSecondAsSerial: () =>
    new Refusal({
      kind: 'leapSecondAsSerial',
      cause: 'Leap second',
      explanation: 'the time is in a leap second, which has no serial number.',
      remedies: [useOption('result', ['iso', 'text', 'parts'])],
    }),
}));
