import { MAX_TEXT_LENGTH } from '../messages/limits';
import { refuse } from '../messages/refuse';

const FULL_WIDTH_SHIFT = 0xfee0;

/** Lower case, with the odd spaces, dashes and full-width characters of pasted text made plain. Refuses over-long text before any pattern runs. */
export function normalizeText(text: string): string {
  if (text.length > MAX_TEXT_LENGTH) throw refuse().textTooLong();
  if (!/[^ -~]| {2}/.test(text)) return text.trim().toLowerCase();
  return text
    .replace(/[\u200b\u200e\u200f\u202a-\u202e]/g, '')
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - FULL_WIDTH_SHIFT))
    .replace(/\s+/g, ' ')
    .trim()
    .toLowerCase();
}
