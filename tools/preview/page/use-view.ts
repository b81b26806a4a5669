// Connects the preview's page to its server. The page sends each action there, and gets a new view of the grid back.
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Action } from '../actions';
import type { View } from '../view';

export type SendAction = (action: Action) => void;

export interface Connection {
  /** It is undefined until the server has answered for the first time. */
  readonly view?: View;
  /** An error, or some other message about the last action. */
  readonly notice?: string;
  readonly sendAction: SendAction;
  /** Asks for a view whose rows start at this one. */
  setFirstRow(firstRow: number): void;
}

interface Reply {
  readonly value?: View;
  readonly error?: string;
}

/** It never rejects: a failure to reach the server becomes a reply with an error. */
async function postAction(action: Action, firstRow: number): Promise<Reply> {
  try {
    const response = await fetch('/grid', { method: 'POST', body: JSON.stringify({ action, firstRow }) });
    return await response.json();
  } catch {
    return { error: 'The preview has stopped. Run "npm start" again, and reload this page.' };
  }
}

/**
 * Returns the latest view, and the means to change it. Actions are sent one at a time, in the order in which they were
 * made.
 */
export function useView(): Connection {
  const [view, setView] = useState<View>();
  const [notice, setNotice] = useState<string>();
  /** `length` counts the action that is being sent, and those that wait behind it. */
  const queue = useRef({ lastRequest: Promise.resolve(), length: 0 }).current;
  const firstRow = useRef(1);

  async function postAndShowReply(action: Action): Promise<void> {
    const reply = await postAction(action, firstRow.current);
    queue.length--;
    const message = reply.error ?? reply.value?.notice;
    // A notice stays until the user does something else. A refresh is not the user's doing.
    if (message || action.kind !== 'refresh') setNotice(message);
    // While other actions are waiting, this view is already out of date.
    if (queue.length === 0 && reply.value) setView(reply.value);
  }

  function sendAction(action: Action): void {
    // A selection is shown at once, so that each of several quick key presses starts from the one before.
    if (action.kind === 'select') setView((oldView) => (oldView ? { ...oldView, selection: action.areas } : undefined));
    // An action that has not been sent yet will bring a fresh view anyway.
    if (action.kind === 'refresh' && queue.length > 1) return;
    queue.length++;
    queue.lastRequest = queue.lastRequest.then(() => postAndShowReply(action));
  }

  function setFirstRow(row: number): void {
    if (row === firstRow.current) return;
    firstRow.current = row;
    sendAction({ kind: 'refresh' });
  }

  useEffect(() => {
    sendAction({ kind: 'refresh' });
    // The sidebar's frame posts a message whenever it may have changed the sheet.
    addEventListener('message', () => sendAction({ kind: 'refresh' }));
  }, []);

  return { view, notice, sendAction, setFirstRow };
}
