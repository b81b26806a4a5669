// The whole sidebar: two tabs, one that converts columns of the sheet and one that converts a typed value.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { ColumnsTab } from './columns-tab';
import { QuickTab, type Region } from './quick/quick-tab';

type TabId = 'columns' | 'quick';

const TABS: readonly { readonly id: TabId; readonly label: string }[] = [
  { id: 'columns', label: 'Columns' },
  { id: 'quick', label: 'Quick converter' },
];

/** Returns the tab that a key press on the row of tabs leads to, or undefined if the key does not change tabs. */
function findTabForKey(key: string, currentTab: TabId): TabId | undefined {
  if (key === 'Home') return 'columns';
  if (key === 'End') return 'quick';
  if (key !== 'ArrowLeft' && key !== 'ArrowRight') return undefined;
  return currentTab === 'columns' ? 'quick' : 'columns';
}

/** Both tabs stay mounted, so that a conversion continues while the quick converter is shown. */
export function App(): JSX.Element {
  const [currentTab, setCurrentTab] = useState<TabId>('columns');
  // The columns tab learns the spreadsheet's time zone and locale when it reads the sheet. The other tab needs them too.
  const [region, setRegion] = useState<Region>({ zoneName: '', locale: '' });

  function changeTabByKey({ key }: KeyboardEvent): void {
    const nextTab = findTabForKey(key, currentTab);
    if (!nextTab) return;
    setCurrentTab(nextTab);
    document.getElementById(`${nextTab}-tab`)?.focus();
  }

  return (
    <main>
      <h1 class="visually-hidden">Julian Date</h1>
      <div role="tablist" aria-label="Tools" onKeyDown={changeTabByKey}>
        {TABS.map(({ id, label }) => (
          <button
            key={id}
            id={`${id}-tab`}
            role="tab"
            aria-selected={id === currentTab}
            aria-controls={id}
            tabIndex={id === currentTab ? 0 : -1}
            onClick={() => setCurrentTab(id)}
          >
            {label}
          </button>
        ))}
      </div>
      <div id="columns" role="tabpanel" aria-labelledby="columns-tab" hidden={currentTab !== 'columns'}>
        <ColumnsTab isShown={currentTab === 'columns'} onSheetRead={setRegion} />
      </div>
      <div id="quick" role="tabpanel" aria-labelledby="quick-tab" hidden={currentTab !== 'quick'}>
        <QuickTab zoneName={region.zoneName} locale={region.locale} />
      </div>
    </main>
  );
}
