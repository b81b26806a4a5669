// Turns the bytes of a text file into text, whichever of the common encodings it has.
import { BadInput } from './bad-input';

const ADVICE = 'save it as CSV (UTF-8), and open it again.';

/** Exports from fixed-width records may pad a value with NUL characters. This matches those at the end of a cell. */
const NUL_PADDING = /\0+(?=[\s,;|"]|$)/g;
/** Matches a control character that is not a tab or a line end. */
const CONTROL_CHARACTER = /(?![\t\r\n])\p{Control}/u;

export interface DecodedFile {
  readonly text: string;
  /** A message for the user, if the encoding had to be guessed. */
  readonly notice?: string;
}

/**
 * UTF-16 is recognised by its byte-order mark, or by a zero byte in each of its first two characters, as Latin letters
 * have.
 */
function detectEncoding(bytes: Uint8Array): string {
  const hasLittleEndianMark = bytes[0] === 0xff && bytes[1] === 0xfe;
  const hasBigEndianMark = bytes[0] === 0xfe && bytes[1] === 0xff;
  if (hasLittleEndianMark || (bytes[1] === 0 && bytes[3] === 0)) return 'utf-16le';
  if (hasBigEndianMark || (bytes[0] === 0 && bytes[2] === 0)) return 'utf-16be';
  return 'utf-8';
}

/** If the bytes are not valid in the detected encoding, they are read as Windows-1252, which accepts any bytes. */
function decodeBytes(bytes: Uint8Array): DecodedFile {
  try {
    return { text: new TextDecoder(detectEncoding(bytes), { fatal: true }).decode(bytes) };
  } catch {
    return {
      text: new TextDecoder('windows-1252').decode(bytes),
      notice: `The file is not in UTF-8, so it was read as Windows-1252. If some letters look wrong, ${ADVICE}`,
    };
  }
}

/**
 * Throws BadInput for a file that is not text, such as an Excel workbook. That is a file that holds a NUL, and still
 * holds a control character after the NULs that pad its cells are removed.
 */
export function decodeTextFile(bytes: Uint8Array): DecodedFile {
  const file = decodeBytes(bytes);
  if (!file.text.includes('\0')) return file;
  const text = file.text.replace(NUL_PADDING, '');
  if (CONTROL_CHARACTER.test(text)) {
    throw new BadInput(`This is not a text file. Open it in a spreadsheet program, ${ADVICE}`);
  }
  return { ...file, text };
}
