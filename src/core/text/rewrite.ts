// A text that no English form matches is put into English, and tried again.
import { once } from '../once';
import { monthsMeantBy, weekdayMeantBy, foldAccents } from './names';
import { LETTER, eastAsian, european, notations } from './rewrite-rules';

const EAST_ASIAN = /[\u4e00-\ud7a3]|\. [ap]m \d/;
/** Latin words are left alone here, as `to` and `on` are weekdays in Norwegian. */
const LATER_WEEKDAY = /(?<=\d.*),? ?\(?([\u0430-\u044f\u4e00-\ud7a3]+)\.?\)?/g;

// `so 20160525` and `la 2016-146` are more likely an order or a lot than a weekday and its date.
const leadingWeekday = once(
  () => new RegExp(`^(?:(?:le|el|il|am|op|pa|na|no) )?(${LETTER}+)(?:[- ]feira)?(?:\\.?,? |[.,])(?!\\d{4}\\W?\\d{3})`),
);

function withWeekday(weekday: string | undefined, date: string): string {
  return (weekday ? `${weekday.toLowerCase()} ` : '') + european()(notations()(date));
}

/** The small words and numerals that a date may start with are short. A longer word is a name, or there is no date. */
function startsWithOtherWord(text: string): boolean {
  const word = /^(?!julian|gregorian)[a-z]{5,}/.exec(text)?.[0];
  return word !== undefined && monthsMeantBy(word).length === 0 && !weekdayMeantBy(word);
}

/** The English texts that tidied text may stand for, the likelier first: `mar` may be Tuesday or March. */
export function inEnglish(tidied: string): string[] {
  const plain = foldAccents(tidied);
  if (startsWithOtherWord(plain)) return [];
  let later: string | undefined;
  let text = EAST_ASIAN.test(plain) ? eastAsian()(plain) : plain;
  if (/[^ -~]/.test(text))
    text = text.replace(LATER_WEEKDAY, (match, word: string) => {
      const weekday = later ? undefined : weekdayMeantBy(word);
      later ??= weekday;
      return weekday ? ' ' : match;
    });
  const [lead = '', word = ''] = leadingWeekday().exec(text) ?? [];
  const leading = later ? undefined : weekdayMeantBy(word);
  const whole = withWeekday(later, text);
  return leading ? [withWeekday(leading, text.slice(lead.length)), whole] : [whole];
}
