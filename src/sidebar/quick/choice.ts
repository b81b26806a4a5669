import { findFormat } from '../../core';
import { type Reading } from './reading';
import { readingAs } from './readings';

/** A reading from the list, by its label, or a format's word from the menu. */
export type Choice = { readonly label: string } | { readonly word: string };

export const AS_DATE = '(date)';

/** Only a reading that stands alone is chosen for the user. */
export const needsChoice = (readings: readonly Reading[]): boolean =>
  readings.length > 1 || readings[0]?.isGuess === true;

export function chosenReading(text: string, readings: readonly Reading[], choice?: Choice): Reading | undefined {
  if (!choice || 'label' in choice) {
    return needsChoice(readings) ? readings.find(({ label }) => label === choice?.label) : readings[0];
  }
  const format = findFormat(choice.word);
  return format || choice.word === AS_DATE ? readingAs(text, format) : undefined;
}
