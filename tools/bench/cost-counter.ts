// Counts what some work of the sidebar costs in the stand-in, our local imitation of Sheets.
// In real Sheets, people wait for the round trips to the server and for the calls of Google's services.
import type { Reply, Request } from '../../src/addon/protocol';
import type { StandIn } from '../standin/standin';

export interface Cost {
  /** Round trips from the sidebar to the script. */
  readonly trips: number;
  /** Calls of any method of Google's services. */
  readonly calls: number;
  /** Those of the calls that read cells. */
  readonly reads: number;
  /** The size of the largest reply, as JSON in UTF-8. */
  readonly bytes: number;
}

/** Sends a request as the sidebar does, and returns the value of the reply. It throws if the script reports a problem. */
export type SendRequest = <T>(request: Request) => T;

/** Matches names such as Range.getDisplayValues and Range.getFormula. */
const READS_CELLS = /^(?:Range|Sheet)\.get\w*(?:Value|Formula)/;

/**
 * Runs `work`, and returns the cost of all that it made the script do. It replaces any observer that `sheets` has.
 * Calls by custom functions, which do not have the authority `full`, are not counted.
 */
export function countCost(sheets: StandIn, work: (send: SendRequest) => void): Cost {
  const cost = { trips: 0, calls: 0, reads: 0, bytes: 0 };
  sheets.observe = ({ name, authority }, when) => {
    if (when !== 'before' || authority !== 'full') return;
    cost.calls++;
    if (READS_CELLS.test(name)) cost.reads++;
  };

  function send<T>(request: Request): T {
    const reply = sheets.scriptRun('answerJulianDateSidebar', request) as Reply<T>;
    cost.trips++;
    cost.bytes = Math.max(cost.bytes, Buffer.byteLength(JSON.stringify(reply)));
    if ('problem' in reply) throw new Error(reply.problem.message);
    return reply.value;
  }

  work(send);
  sheets.observe = undefined;
  return cost;
}
