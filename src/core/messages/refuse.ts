// The two tables of refusals: `refuse()` for one value, and `refuseCall()` for the options and arguments of a call.
// Each table is built on first use, because Sheets loads the script again for each formula, and most formulas need
// neither.
import { once } from '../once';
import { aboutArguments } from './arguments';
import { aboutCells } from './cells';
import { aboutClocks } from './clocks';
import { aboutDates } from './dates';
import { aboutFormats } from './formats';
import { aboutOptionCombinations } from './option-combinations';
import { aboutOptionWords } from './option-words';
import { aboutYears } from './years';

/** The refusals of one value. Their explanations start in lower case, because they follow `Cannot convert "x":`. */
export const refuse = once(() => ({
  ...aboutCells(),
  ...aboutDates(),
  ...aboutClocks(),
  ...aboutFormats(),
  ...aboutYears(),
}));

/** The refusals of a whole call. Their explanations are whole sentences. */
export const refuseCall = once(() => ({ ...aboutOptionWords(), ...aboutOptionCombinations(), ...aboutArguments() }));
