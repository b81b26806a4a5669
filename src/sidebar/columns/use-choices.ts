// What the user has chosen, and the rows of the list that follow from it.
import { useState } from 'preact/hooks';
import type { DateStyle } from '../../addon/protocol';
import { isBlank, type Host } from '../../core';
import {
  summarizeDates,
  type Area,
  type DateSummary,
  type Finding,
  type Reading,
  type Scope,
  type Table,
} from '../../table';
import { conversionOf, readingOf, type Conversion } from '../model/conversion';
import { firstDraft, type Draft } from '../model/draft';
import { answerFor } from '../model/like-columns';
import { firstView, listingOf, rowsOf, type Listing } from '../model/listing';
import { toStableJson } from '../model/stable-json';

/** One row of the list. */
export interface Entry {
  readonly key: string;
  readonly finding: Finding;
  /** The column that a format chosen by hand is for. */
  readonly column: number;
  readonly scope: Scope;
  readonly draft?: Draft;
  readonly isTicked: boolean;
  readonly isOpen: boolean;
  /** Each is a sentence while something is missing. */
  readonly reading: Reading | string;
  conversion(): Conversion | string;
  datesAs(reading: Reading): DateSummary;
  change(draft: Draft): void;
  /** The columns that could take this row's answer, once it is whole, and the way to give it to them. */
  likeColumns(): { readonly findings: readonly Finding[]; answer(): void };
  tick(isTicked: boolean): void;
  toggle(): void;
}

interface Setting {
  readonly table: Table;
  readonly selection: readonly Area[];
  readonly host: Host;
  readonly dateStyle: DateStyle;
}

export type Choices = (setting: Setting) => { readonly listing: Listing; readonly entries: readonly Entry[] };

interface Edit {
  readonly draft: Draft;
  /** What its columns held. */
  readonly inputs: string;
  /** Whether it is another column's answer, which a later one may replace. */
  readonly isLent: boolean;
}

/** The ticks and the open row that the user has changed. They last as long as the same columns are selected. */
interface View {
  readonly key: string;
  readonly ticks: Readonly<Record<string, boolean>>;
  readonly open?: string;
}

/** A column by its place and by how it starts, so that a choice outlives a Refresh and an Undo but fits no other column. */
function identityOf(table: Table, column: number): string {
  const own = table.columns.find((other) => other.column === column);
  const start = own?.cells.find((cell) => !isBlank(cell));
  return toStableJson([table.window.sheetId, table.data.first, column, own?.header, start]);
}

const inputsOf = (table: Table, { inputs }: Draft): string =>
  inputs.map(({ column }) => identityOf(table, column)).join();

const REMEMBERED = 24;
const worked = new WeakMap<Finding, Map<string, unknown>>();

/** Each of these converts up to 1,600 rows, and the list is drawn again for each key that is pressed. */
function remembered<T>(finding: Finding, facts: readonly unknown[], work: () => T): T {
  const known = worked.get(finding) ?? new Map<string, unknown>();
  worked.set(finding, known);
  const key = toStableJson(facts);
  if (known.size > REMEMBERED) known.clear();
  if (!known.has(key)) known.set(key, work());
  return known.get(key) as T;
}

export function useChoices(): Choices {
  const [edits, setEdits] = useState<Record<string, Edit>>({});
  const [changed, setView] = useState<View>();

  return ({ table, selection, host, dateStyle }) => {
    const keyOf = ({ columns }: Finding): string => identityOf(table, columns[0]);
    const viewKey = toStableJson([table.window.sheetId, table.data.first, selection.map(({ columns }) => columns)]);
    const view: View = changed?.key === viewKey ? changed : { key: viewKey, ticks: {} };

    function editOf(finding: Finding): Edit | undefined {
      const edit = edits[keyOf(finding)];
      return edit && edit.inputs === inputsOf(table, edit.draft) ? edit : undefined;
    }
    const draftFor = (finding: Finding): Draft | undefined => editOf(finding)?.draft ?? firstDraft(finding);
    const hasFormat = (finding: Finding): boolean => draftFor(finding) !== undefined;
    const edit = (finding: Finding, draft: Draft, isLent: boolean): void =>
      setEdits((all) => ({ ...all, [keyOf(finding)]: { draft, inputs: inputsOf(table, draft), isLent } }));

    const listing = listingOf(table, selection, hasFormat);
    const first = firstView(listing, hasFormat);
    const open = view.open ?? (first.open && keyOf(first.open));
    const ticking = (findings: readonly Finding[], isTicked: boolean): View => ({
      ...view,
      open,
      ticks: { ...view.ticks, ...Object.fromEntries(findings.map((finding) => [keyOf(finding), isTicked])) },
    });

    function likeColumnsOf(answered: Finding, answer: Draft | undefined): ReturnType<Entry['likeColumns']> {
      const offers = table.findings.flatMap((finding) => {
        const [own, draft] = [
          editOf(finding),
          answer && answerFor(finding, { table, finding: answered, draft: answer }),
        ];
        const isOpenToIt = !own || (own.isLent && toStableJson(own.draft) !== toStableJson(draft));
        return draft && isOpenToIt ? [{ finding, draft }] : [];
      });
      const findings = offers.map(({ finding }) => finding);
      return {
        findings,
        answer() {
          for (const { finding, draft } of offers) edit(finding, draft, true);
          setView(ticking([answered, ...findings], true));
        },
      };
    }

    const entries = listing.listed.map((finding): Entry => {
      const [key, draft] = [keyOf(finding), draftFor(finding)];
      const scope = { table, host, rows: rowsOf(finding, table, selection) };
      const reading = remembered(finding, ['reading', draft], () => readingOf(draft, finding, scope));
      return {
        ...{ key, finding, scope, draft, reading },
        column: finding.columns.find((column) => column === listing.column) ?? Math.max(...finding.columns),
        isTicked: view.ticks[key] ?? first.ticked.includes(finding),
        isOpen: key === open,
        conversion: () =>
          typeof reading === 'string'
            ? reading
            : remembered(finding, [reading, scope.rows, dateStyle], () => conversionOf(reading, scope, dateStyle)),
        datesAs: (other) => remembered(finding, [other, scope.rows], () => summarizeDates(other, scope)),
        change(to) {
          edit(finding, to, false);
          if (!draft) setView(ticking([finding], true));
        },
        likeColumns: () =>
          likeColumnsOf(finding, typeof reading === 'string' || editOf(finding)?.isLent ? undefined : draft),
        tick: (isTicked) => setView({ ...ticking([finding], isTicked), ...(isTicked && !draft ? { open: key } : {}) }),
        toggle: () => setView({ ...view, open: key === open ? '' : key }),
      };
    });
    return { listing, entries };
  };
}
