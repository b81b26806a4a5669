// The state of the quick converter: the typed value, and the draft that says how it is read.
// A draft is a format with its options while the user works on it. Its `words` are the options as a formula takes them,
// such as `{ order: 'DMY' }`. A scale is a time scale such as TT, and a position is that of a star in the sky. The
// context presents the value as a column of one cell. A host supplies the time zones.
import { useMemo, useState } from 'preact/hooks';
import { GREGORIAN, toCalendarDate, type Host, type Zone } from '../../core';
import { findSourceFormat, type OptionWords, type SheetWindow } from '../../table';
import { createInitialDraft, type ColumnContext } from '../model/column';
import { type Draft } from '../model/draft';
import { readTypedYear } from '../model/draft-year';
import { findOptionError, findPositionError, tryParseOptions } from '../model/field-errors';
import { holdsOnlyLastDigitsOfYear } from '../model/format-years';
import { createPageHost } from '../model/host';
import { readClock } from '../model/today';
import type { Present } from './cell-formula';
import { padShortDashedDate } from './likely-readings';
import { findHomeZone, readPresentWord, useCurrentMoment, writePresent } from './present';
import { createValueContext, type KeptChoices } from './value-context';

/** The spreadsheet's time zone and locale. Each is empty until it is known. */
export type Region = Pick<SheetWindow, 'zoneName' | 'locale'>;

export interface TypedValue {
  /** What the field holds. */
  readonly text: string;
  /** The value that is converted. For `today` and `now` it is their date as ISO text. */
  readonly value: string;
  /** Set if the value is today or now. */
  readonly present?: Present & { readonly shownZone: Zone };
  readonly context: ColumnContext;
  readonly draft: Draft | undefined;
  setText(text: string): void;
  /** Changes how this value is read. Only a typed year is kept for the next value. */
  changeDraft(draft: Draft): void;
  /** Changes the options, which are kept for the next value. */
  changeOptions(draft: Draft): void;
}

const KEPT_OPTIONS = ['zone', 'calendar', 'scale', 'order', 'position'] as const;

/** Returns the options that differ between two drafts. One that is wrong, or still being typed, counts as cleared. */
function findChangedOptions(before: Draft | undefined, after: Draft, host: Host): OptionWords {
  const changedKinds = KEPT_OPTIONS.filter((kind) => after.words[kind] !== before?.words[kind]);
  const entries = changedKinds.map((kind) => {
    const optionWord = after.words[kind];
    const error = kind === 'position' ? findPositionError(optionWord, host) : findOptionError(optionWord, kind, host);
    return [kind, error ? undefined : optionWord?.trim() || undefined];
  });
  return Object.fromEntries(entries);
}

export function useTypedValue({ zoneName, locale }: Region): TypedValue {
  const homeZone = useMemo(() => findHomeZone(zoneName), [zoneName]);
  const host = useMemo(() => createPageHost(homeZone.name), [homeZone]);
  const [text, setText] = useState('');
  const [editedDraft, setEditedDraft] = useState<Draft>();
  const [kept, setKept] = useState<KeptChoices>({ words: {} });

  const moment = useCurrentMoment();
  const zoneAndCalendar = [kept.words.zone, kept.words.calendar].filter((optionWord) => optionWord !== undefined);
  const { zone: shownZone = homeZone, calendar } = tryParseOptions(zoneAndCalendar, host);
  const clock = readClock(moment, shownZone);
  // This is `today` or `now` if the text stands for one of them, and otherwise undefined.
  const presentWord = readPresentWord(text);
  const value = presentWord ? writePresent(presentWord, clock, calendar) : padShortDashedDate(text.trim());

  // The kept choices apply from the next value on. They must not change the answers while the user is choosing.
  const context = useMemo(() => {
    const today = toCalendarDate(GREGORIAN, clock.day);
    return createValueContext(value, kept, { locale, zoneName: homeZone.name, host, today });
  }, [value, clock.day, locale, host]);
  const draft = editedDraft ?? createInitialDraft(context);

  function changeDraft(changed: Draft): void {
    const isYearEdited = changed.year !== draft?.year && changed.format === draft?.format;
    // The year of a code such as 24060 is only the latest that it may mean, which would be wrong for a day such as 60.
    const isLatestYear = holdsOnlyLastDigitsOfYear(findSourceFormat(changed));
    if (isYearEdited && !isLatestYear) setKept({ ...kept, year: readTypedYear(changed.year) });
    setEditedDraft(changed);
  }

  function changeOptions(changed: Draft): void {
    setKept({ ...kept, words: { ...kept.words, ...findChangedOptions(draft, changed, host) } });
    setEditedDraft(changed);
  }

  function changeText(typed: string): void {
    setText(typed);
    // The format of one value says nothing about the next. Text for the same value, such as `today`, keeps its draft.
    const isSameText = typed.trim() === text.trim();
    const isSamePresentWord = presentWord !== undefined && readPresentWord(typed) === presentWord;
    if (!isSameText && !isSamePresentWord) setEditedDraft(undefined);
  }

  const present = presentWord && {
    hasTime: presentWord === 'now',
    spreadsheetZoneName: zoneName || 'local',
    isInSpreadsheetZone: readClock(moment, homeZone).offset === clock.offset,
    shownZone,
  };
  return { text, value, present, context, draft, setText: changeText, changeDraft, changeOptions };
}
