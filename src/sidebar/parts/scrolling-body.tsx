// The scrolling part of the Columns tab. It ends with the add-on's version, which a report of a problem should name.
import type { ComponentChildren, JSX } from 'preact';
import { VERSION } from '../../addon/version';

export function ScrollingBody({ children }: { readonly children: ComponentChildren }): JSX.Element {
  return (
    <div class="body">
      {children}
      <small class="version">Julian Date {VERSION}</small>
    </div>
  );
}
