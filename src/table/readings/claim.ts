// What a column's own labels and values claim it to be, before any other column is heard.
import type { Reading } from '../recipe/reading';

export interface Claim {
  /** A format's name, a shape of the values, a column that has their years, days that keep step with a year, or a day's header. */
  readonly ground: 'name' | 'shape' | 'years' | 'rhythm' | 'day';
  readonly reason: string;
  /** Still without their year, if they need one. Several if the ground fits each of them. */
  readonly readings: readonly Reading[];
  /** Whether the name is a product's or a person's too, and stands beside another subject. */
  readonly mayBeNamesake?: boolean;
  /** How much likelier it is than the likeliest other reading that the ground leaves open. */
  readonly lead?: number;
  /** Whether both the header and a shape that needs none speak for it. */
  readonly isBeyondDoubt?: boolean;
}
