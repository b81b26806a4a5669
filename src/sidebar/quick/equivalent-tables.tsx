// One date in every format: the common formats first, and the others folded away by family.
// A format's word is its name in a formula, such as `MJD` or `YYDDD`.
import type { JSX } from 'preact';
import { getFormat, preferredWord } from '../../core';
import type { Equivalent } from './equivalents';

/** What people mean by "today's Julian date", with the most frequent meaning first. */
const COMMON_FORMAT_WORDS = ['DOY', 'YYDDD', 'YYYYDDD', 'YDDD', 'JDE', 'JD', 'MJD'];

interface Props {
  readonly values: readonly Equivalent[];
}

function EquivalentTable({ caption, values }: Props & { readonly caption: string }): JSX.Element {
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

export function EquivalentTables({ values }: Props): JSX.Element {
  const commonValues = COMMON_FORMAT_WORDS.flatMap((formatWord) =>
    values.filter(({ format }) => format === getFormat(formatWord)),
  );
  const otherValues = values.filter((value) => !commonValues.includes(value));
  const families = [...new Set(otherValues.map(({ format }) => format.family))];
  return (
    <>
      <EquivalentTable caption="Common codes" values={commonValues} />
      <details>
        <summary>Other formats</summary>
        {families.map((family) => (
          <EquivalentTable
            key={family}
            caption={family}
            values={otherValues.filter(({ format }) => format.family === family)}
          />
        ))}
      </details>
    </>
  );
}
