// Follows the selection, and keeps the window of the sheet so that no cell is read twice.
import { useEffect, useRef, useState } from 'preact/hooks';
import type { CachedRange, SheetSnapshot, Problem } from '../../addon/protocol';
import { isWithin, readTable, type Area, type SheetWindow, type Table } from '../../table';
import { toStableJson } from '../model/stable-json';
import { call, pause } from '../server';
import { poll, type Round } from './poll';

export interface Sight {
  /** Changes with the sheet and with the selection. */
  readonly place: string;
  readonly selection: readonly Area[];
  /** Both are absent on a chart's own tab. */
  readonly window?: SheetWindow;
  readonly cached?: CachedRange;
  /** Absent on an empty sheet too. */
  readonly table?: Table;
}

interface State {
  readonly sight?: Sight;
  readonly problem?: Problem;
  /** What is shown may be out of date, and must not be converted. */
  readonly isReading: boolean;
}

export interface Sighting extends State {
  /** Reads the cells again. An edit does not change the selection, so polling cannot see it. */
  refresh(): void;
  /** Drops what is shown, because a job has changed the sheet or has brought a newer look. */
  restart(look?: SheetSnapshot): void;
}

/** Long enough for "Reading…" to be drawn before the findings hold up the page. */
const PAINT_MS = 20;

const placeOf = ({ key, selection }: SheetSnapshot): string => toStableJson([key, selection]);
const rowOf = ({ selection }: SheetSnapshot): number => selection[0]?.rows.first ?? 1;
const columnOf = ({ selection }: SheetSnapshot): number => selection[0]?.columns.first ?? 1;

function tableHeldFor(look: SheetSnapshot, before: Sight | undefined): Table | undefined {
  const table = look.window ? undefined : before?.table;
  return table && isWithin(table.extent, rowOf(look)) && isWithin(table.extentColumns, columnOf(look))
    ? table
    : undefined;
}

function sightOf(look: SheetSnapshot, before: Sight | undefined): Sight {
  const seen = { place: placeOf(look), selection: look.selection };
  const window = look.isChart ? undefined : (look.window ?? before?.window);
  if (!window) return seen;
  const table = tableHeldFor(look, before) ?? readTable(window, rowOf(look), columnOf(look));
  const runs = window.runs.map(({ firstRow, rows }) => ({ first: firstRow, last: firstRow + rows.length - 1 }));
  const rows = table?.extent ?? { first: 1, last: 1 };
  return { ...seen, window, table, cached: { key: look.key, columns: window.columns, rows, runs } };
}

export function useSight(isWanted: boolean): Sighting {
  const [state, setState] = useState<State>({ isReading: true });
  const [restarts, setRestarts] = useState(0);
  const latest = useRef<Sight | undefined>(undefined);
  const brought = useRef<SheetSnapshot | undefined>(undefined);

  useEffect(() => {
    if (!isWanted) {
      setState((old) => ({ ...old, isReading: true }));
      return undefined;
    }
    let isOver = false;

    async function round(): Promise<Round> {
      const before = latest.current;
      const reply = brought.current
        ? { value: brought.current }
        : await call('getSnapshot', { cached: before?.cached });
      if (isOver || before !== latest.current) return 'same';
      brought.current = undefined;
      if ('problem' in reply) {
        setState({ problem: reply.problem, isReading: false });
        return 'failed';
      }
      const look = reply.value;
      if (before?.place === placeOf(look)) {
        setState((old) => (old.sight === before && !old.isReading ? old : { sight: before, isReading: false }));
        return 'same';
      }
      if (!tableHeldFor(look, before)) {
        setState((old) => ({ ...old, isReading: true }));
        await pause(PAINT_MS);
        if (isOver) return 'same';
      }
      latest.current = sightOf(look, before);
      setState({ sight: latest.current, isReading: false });
      return 'changed';
    }

    const stop = poll(round);
    return () => {
      isOver = true;
      stop();
    };
  }, [isWanted, restarts]);

  function begin(shown: Sight | undefined, look?: SheetSnapshot): void {
    // A look that comes without a window rests on the one that is held.
    latest.current = look && latest.current && { ...latest.current, place: '' };
    brought.current = look;
    setState({ sight: shown, isReading: true });
    setRestarts((count) => count + 1);
  }

  return { ...state, refresh: () => begin(state.sight), restart: (look) => begin(undefined, look) };
}
