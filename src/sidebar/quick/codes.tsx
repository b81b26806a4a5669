import type { JSX } from 'preact';
import { findFormat, preferredWord } from '../../core';
import type { Equivalent } from './equivalents';

/** What people mean by "today's Julian date", most often first. */
const COMMON = ['DOY', 'YYDDD', 'YYYYDDD', 'YDDD', 'JDE', 'JD', 'MJD'];

function Table({ caption, values }: { caption: string; values: readonly Equivalent[] }): JSX.Element {
  return (
    <table class="codes">
      <caption>{caption}</caption>
      <tbody>
        {values.map(({ format, value }) => (
          <tr key={format.word}>
            <th scope="row">
              {format.name} <small>{preferredWord(format)}</small>
            </th>
            <td>{value}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** The common formats, and the rest folded away by family. */
export function Codes({ values }: { values: readonly Equivalent[] }): JSX.Element {
  const common = COMMON.flatMap((word) => values.filter(({ format }) => format === findFormat(word)));
  const others = values.filter((value) => !common.includes(value));
  return (
    <>
      <Table caption="Common codes" values={common} />
      <details>
        <summary>Other formats</summary>
        {Array.from(new Set(others.map(({ format }) => format.family)), (family) => (
          <Table key={family} caption={family} values={others.filter(({ format }) => format.family === family)} />
        ))}
      </details>
    </>
  );
}
