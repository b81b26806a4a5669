// The link "Use this for columns C and D too", which copies the user's answer to the columns that ask the same question.
import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Table } from '../../table';
import { listHeaders, nameColumns } from './column-names';
import type { SimilarColumn } from './similar-columns';

interface Props {
  readonly table: Table;
  readonly similar: readonly SimilarColumn[];
  onAccept(similar: readonly SimilarColumn[]): void;
}

/** Shows the link while some columns can take the answer. After a click none is left, and it shows a confirmation. */
export function SimilarColumnsOffer({ table, similar, onAccept }: Props): JSX.Element | null {
  const container = useRef<HTMLDivElement>(null);
  const [acceptedNames, setAcceptedNames] = useState<string>();
  if (similar.length === 0 && !acceptedNames) return null;
  const columns = similar.flatMap(({ column }) => column.finding.columns);

  function accept(): void {
    // The link is about to be replaced by a confirmation, which must not lose the keyboard focus.
    container.current?.focus();
    setAcceptedNames(nameColumns(columns));
    onAccept(similar);
  }

  return (
    <div ref={container} class="note" tabIndex={-1}>
      {similar.length === 0 ? (
        `Also used for ${acceptedNames}.`
      ) : (
        <>
          <button class="link" onClick={accept}>
            Use this for {nameColumns(columns)} too
          </button>
          <small class="truncated">{listHeaders(table, columns)}</small>
        </>
      )}
    </div>
  );
}
