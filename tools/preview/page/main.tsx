// The preview's page: a toolbar, a grid that imitates Google Sheets, and the add-on's real sidebar in a frame.
import { render, type JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { FormulaBar, type CellEditor } from './formula-bar';
import { Grid } from './grid';
import { Toolbar } from './toolbar';
import { useView } from './use-view';

/** A formula with more characters than this may not fit in the formula bar, so it is also shown below the grid. */
const LONG_FORMULA_LENGTH = 80;

function focusGrid(): void {
  document.getElementById('grid')?.focus();
}

function Preview(): JSX.Element {
  const { view, notice, sendAction, setFirstRow } = useView();
  const editor = useRef<CellEditor>(null);
  const [isSidebarOpen, setSidebarOpen] = useState(true);
  /** This is the key of the sidebar's frame, so that the menu item loads the sidebar again, as it does in Sheets. */
  const [sidebarOpenCount, setSidebarOpenCount] = useState(0);

  useEffect(() => {
    document.addEventListener('paste', ({ clipboardData }) => {
      const isInFormulaBar = document.activeElement?.matches('.formula-bar input');
      if (!isInFormulaBar) sendAction({ kind: 'paste', text: clipboardData?.getData('text') ?? '' });
    });
  }, []);

  function runMenuItem(functionName: string): void {
    sendAction({ kind: 'runMenuItem', functionName });
    if (functionName !== 'showJulianDateSidebar') return;
    setSidebarOpenCount(sidebarOpenCount + 1);
    setSidebarOpen(true);
  }

  if (!view) return <p role="alert">{notice}</p>;
  const { editableText, errorMessage } = view.currentCell;
  const activeSheet = view.sheets.find(({ isActive }) => isActive);
  return (
    <>
      <Toolbar view={view} sendAction={sendAction} onMenuItem={runMenuItem} />
      <main>
        <FormulaBar view={view} sendAction={sendAction} editorRef={editor} focusGrid={focusGrid} />
        <Grid
          key={activeSheet?.id}
          view={view}
          sendAction={sendAction}
          setFirstRow={setFirstRow}
          onEdit={(typedCharacter) => editor.current?.startEditing(typedCharacter)}
        />
        {/* These two are below the grid, because above it they would move the cells away from the pointer. */}
        {editableText.length > LONG_FORMULA_LENGTH && <code>{editableText}</code>}
        <p role="alert">{notice ?? errorMessage}</p>
        <nav aria-label="Sheets">
          <button aria-label="Add a sheet" title="Add an empty sheet" onClick={() => sendAction({ kind: 'addSheet' })}>
            +
          </button>
          {view.sheets.map(({ id, name, isActive }) => (
            <button key={id} aria-current={isActive} onClick={() => sendAction({ kind: 'showSheet', id })}>
              {name}
            </button>
          ))}
        </nav>
      </main>
      {isSidebarOpen && (
        <aside>
          <h2>Julian Date</h2>
          <button aria-label="Close the sidebar" onClick={() => setSidebarOpen(false)}>
            ×
          </button>
          <iframe key={sidebarOpenCount} src="/sidebar" title="Julian Date sidebar" />
        </aside>
      )}
    </>
  );
}

render(<Preview />, document.body);
