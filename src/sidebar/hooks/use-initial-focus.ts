// Keeps the keyboard focus in the sidebar when one view replaces another.
import type { RefObject } from 'preact';
import { useEffect, useRef } from 'preact/hooks';

/**
 * Returns a ref for an element that takes the focus when it appears, but only if the focused control has just been
 * removed. It never takes the focus away from the sheet or from another control.
 */
export function useInitialFocus<Element extends HTMLElement>(): RefObject<Element | null> {
  const element = useRef<Element>(null);
  useEffect(() => {
    const isFocusLost = document.hasFocus() && document.activeElement === document.body;
    if (isFocusLost) element.current?.focus();
  }, []);
  return element;
}
