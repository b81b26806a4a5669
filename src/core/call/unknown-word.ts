// What to say about a word that is no option: what it seems to be, and never a guess that is far from it.
import { isWordForToday } from '../convert/labels';
import type { Refusal } from '../messages/refusal';
import { refuseCall } from '../messages/refuse';
import { readEraName } from '../text/eras';
import { foldAccents } from '../text/names';
import { intlZoneNames } from '../time/intl-zones';
import { nearestWords } from './nearest';

/** `word` is the tidied form of `typed`. */
export function unknownWord(word: string, typed: string, known: readonly string[]): Refusal {
  if (isWordForToday(word)) return refuseCall().todayAsOption(typed);
  const letters = foldAccents(word).replace(/^\d+|[-. ]/g, '');
  if (/^(?:bce?|ad|ce)$/.test(letters) || readEraName(letters)) return refuseCall().eraAsOption(typed);
  if (/\bsince\b/.test(word)) return refuseCall().badCount(typed);
  if (/^[hb]?jd\w* ?- ?\d{1,3},\d{3}$/.test(word)) {
    return refuseCall().unknownOption(typed, [typed.replace(',', ''), typed.replace(',', '.')]);
  }

  const nearest = nearestWords(word, known);
  const isPattern = /^(?:[^a-z]|[ymdhsjctz]|am\/pm)+$/.test(word) && /yy|mm|dd|jjj|%[ymd]|[ymd]\W[ymd]/.test(word);
  // `YYDD` is a slip of the finger, but `DD/MM/YY` is not.
  if (isPattern && (nearest.length === 0 || /[^a-z]/.test(word))) {
    const isLayout = /\?|(?:^|[^d])ddd(?!d)|jjj/.test(word) && !/mmm|ddd,/.test(word);
    return isLayout ? refuseCall().badLayout(typed) : refuseCall().displayPattern(typed);
  }

  const city = `/${word.replace(/ /g, '_')}`;
  const zoneOfCity = intlZoneNames().find((name) => name.toLowerCase().endsWith(city));
  if (zoneOfCity) return refuseCall().unknownZone(typed, zoneOfCity);
  if (/^[a-z]{2,}\/|^(?:utc?|gmt)? ?[+-]/.test(word)) {
    const [zone = 'America/New_York'] = word.includes('/') ? nearestWords(word, intlZoneNames()) : [];
    return refuseCall().unknownZone(typed, zone);
  }
  return nearest.length > 0 ? refuseCall().unknownOption(typed, nearest) : refuseCall().notAnOption(typed);
}
