// Keeps the sidebar's view of the sheet up to date, by asking the script for a snapshot of the selection again and again.
// A snapshot is the selection, with the sheet's cells unless the page has them already. A view is the selection with
// the table that was found in those cells.
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Problem, Reply, SheetSnapshot } from '../../addon/protocol';
import { callServer, sleep } from '../server';
import { startPolling, type PollResult } from './poll';
import { buildSheetView, findReusableTable, identifySnapshot, type SheetView } from './sheet-view';

interface SheetState {
  readonly view?: SheetView;
  readonly problem?: Problem;
  /** While this is true the view may be out of date, so nothing may be converted. */
  readonly isReading: boolean;
}

interface WatchedSheet extends SheetState {
  /** Reads the cells again, and keeps the old view on screen meanwhile. Polling does not notice an edited cell. */
  refresh(): void;
  /** Discards the view, because a job has changed the sheet. A snapshot that is passed in saves one call to the script. */
  reset(snapshot?: SheetSnapshot): void;
}

/** Finding the dates blocks the page for a moment. This wait lets the browser draw "Reading…" first. */
const PAINT_DELAY_MS = 20;

/** A view with this id differs from every snapshot, so the next snapshot is shown even if nothing has changed. */
const ID_OF_NO_SNAPSHOT = '';

/** Follows the selection in the sheet for as long as `isWatching` is true. */
export function useSheetView(isWatching: boolean): WatchedSheet {
  const [state, setState] = useState<SheetState>({ isReading: true });
  const [restartCount, setRestartCount] = useState(0);
  /** The view whose cells the next snapshot may leave out. */
  const latestView = useRef<SheetView | undefined>(undefined);
  /** A snapshot that was passed to `reset` and has not been shown yet. */
  const pendingSnapshot = useRef<SheetSnapshot | undefined>(undefined);

  const markAsReading = (): void => setState((old) => ({ ...old, isReading: true }));

  /** Shows a view. The old state is kept if it says the same, so that the page is not drawn again after every poll. */
  function showView(view: SheetView): void {
    setState((old) => (old.view === view && !old.isReading ? old : { view, isReading: false }));
  }

  async function fetchSnapshot(): Promise<Reply<SheetSnapshot>> {
    if (pendingSnapshot.current) return { value: pendingSnapshot.current };
    return callServer('getSnapshot', { cached: latestView.current?.cached });
  }

  /** Fetches one snapshot and shows it. A reply is ignored if the polling was stopped or restarted while it was awaited. */
  async function updateView(isCancelled: () => boolean): Promise<PollResult> {
    const previous = latestView.current;
    const reply = await fetchSnapshot();
    // A restart replaces the view at once, but cancels this poll only when the page is next drawn.
    const wasViewReplaced = previous !== latestView.current;
    if (isCancelled() || wasViewReplaced) return 'unchanged';
    pendingSnapshot.current = undefined;
    if ('problem' in reply) {
      setState({ problem: reply.problem, isReading: false });
      return 'failed';
    }

    const snapshot = reply.value;
    if (previous?.id === identifySnapshot(snapshot)) {
      // Nothing has changed, but showing the view again removes "Reading…" or an earlier problem.
      showView(previous);
      return 'unchanged';
    }
    const mustFindDatesAgain = !findReusableTable(snapshot, previous);
    if (mustFindDatesAgain) {
      markAsReading();
      await sleep(PAINT_DELAY_MS);
      if (isCancelled()) return 'unchanged';
    }
    latestView.current = buildSheetView(snapshot, previous);
    showView(latestView.current);
    return 'changed';
  }

  useEffect(() => {
    if (!isWatching) {
      // The sheet may change while it is not watched, so the view counts as out of date until the next snapshot.
      markAsReading();
      return undefined;
    }
    let isCancelled = false;
    const stopPolling = startPolling(() => updateView(() => isCancelled));
    return () => {
      isCancelled = true;
      stopPolling();
    };
  }, [isWatching, restartCount]);

  /**
   * Starts to read the sheet anew, and shows `viewMeanwhile` until that is done. Without a snapshot, all cells are read
   * again. A snapshot may come without cells, so the latest view is then kept to supply them.
   */
  function restartPolling(viewMeanwhile: SheetView | undefined, snapshot?: SheetSnapshot): void {
    const viewWithCells = snapshot ? latestView.current : undefined;
    latestView.current = viewWithCells && { ...viewWithCells, id: ID_OF_NO_SNAPSHOT };
    pendingSnapshot.current = snapshot;
    setState({ view: viewMeanwhile, isReading: true });
    // The effect above depends on this count, so it stops the old polling and starts a new one.
    setRestartCount((count) => count + 1);
  }

  return {
    ...state,
    refresh: () => restartPolling(state.view),
    reset: (snapshot) => restartPolling(undefined, snapshot),
  };
}
