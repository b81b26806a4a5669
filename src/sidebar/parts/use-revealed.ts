// Supports a link that is replaced by the controls that it reveals, such as "Not right?".
import type { RefObject } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

interface Revealed {
  readonly isRevealed: boolean;
  /** The element that holds the controls. Its first field gets the focus, which the link can no longer hold. */
  readonly container: RefObject<HTMLDivElement | null>;
  reveal(): void;
}

export function useRevealed(): Revealed {
  const [isRevealed, setIsRevealed] = useState(false);
  const container = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (isRevealed) container.current?.querySelector('input')?.focus();
  }, [isRevealed]);
  return { isRevealed, container, reveal: () => setIsRevealed(true) };
}
