// The bar at the top of the preview: the add-on's menu items, a button that opens a file, and the time zone.
import type { JSX } from 'preact';
import type { View } from '../view';
import type { SendAction } from './use-view';

/** Some browsers list these zones only under older names, or not at all. */
const EXTRA_ZONES = ['UTC', 'Asia/Kolkata', 'Asia/Kathmandu'];

interface Props {
  readonly view: View;
  readonly sendAction: SendAction;
  onMenuItem(functionName: string): void;
}

export function Toolbar({ view, sendAction, onMenuItem }: Props): JSX.Element {
  const zones = Array.from(new Set([view.zone, ...EXTRA_ZONES, ...Intl.supportedValuesOf('timeZone')])).sort();

  function openChosenFile(input: HTMLInputElement): void {
    const file = input.files?.[0];
    if (!file) return;
    const reader = new FileReader();
    reader.onload = () => {
      // The result has the form "data:text/csv;base64,…".
      const [, base64 = ''] = String(reader.result).split(',');
      sendAction({ kind: 'openFile', name: file.name, base64 });
    };
    reader.readAsDataURL(file);
    // Without this, choosing the same file again would not count as a change.
    input.value = '';
  }

  return (
    <header>
      <h1>
        Julian Date <small>This imitates Sheets. Changes last until you stop it.</small>
      </h1>
      {view.menu.map(({ label, functionName }) => (
        <button key={label} onClick={() => onMenuItem(functionName)}>
          {label}
        </button>
      ))}
      <label class="button">
        Open CSV
        <input type="file" accept=".csv,.tsv,.txt" onChange={({ currentTarget }) => openChosenFile(currentTarget)} />
      </label>
      <div>
        <label for="zone">Spreadsheet time zone</label>{' '}
        <select
          id="zone"
          value={view.zone}
          onChange={({ currentTarget }) => sendAction({ kind: 'setZone', zone: currentTarget.value })}
        >
          {zones.map((zone) => (
            <option key={zone}>{zone}</option>
          ))}
        </select>
      </div>
    </header>
  );
}
