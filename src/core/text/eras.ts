// Eras other than BC, BCE, AD and CE. People place their dots and spaces freely, so an era is known by its letters alone.
import { once } from '../once';
import { monthsMeantBy, foldAccents } from './names';

export type Era = 'bce' | 'ce';

/** An era is a side, perhaps a small word, and an epoch: `v. Chr.`, `a. de C.`. The common era needs no side: `u. Z.` */
const eraPattern = once(() => {
  const before = 'before|av|avant|v|vor|voor|a|antes|avanti|prima|p(?=ev)|f|fore?|до';
  const since = 'after|apr?|apres|n|na|nach|van|de?|dell|despues|depois|dopo|e|efter|etter|enligt|от|по|после';
  const small = 'the|la?|d|da|de|der|dela|dell';
  const christ = 'c|chr?|ch?rist(?:us|i|o)?|jc|jesus?ch?risto?|kr|krist(?:us|i)|рх|рождеств.христов.м?';
  const birth = 'geb|geburt|f|fodsel|fodelse';
  const turnOfTimes = 'dz|dztr|zeitenwende|zeitrechnung';
  const commonEra = [
    'commonera|annodomini',
    'ec|ne|ev|erecommune|notreere|(?:da)?era(?:comun|comum|comune|volgare)|(?:nuestra|nossa|nostra)era',
    'uz|uztr|unsererzeit(?:rechnung)?',
    'gj|oj|(?:gangbare|gewone|onze)jaartelling',
    'vt|(?:var|vor|v[ae]sterlandsk)tid(?:erakning|sregning)?',
    'нэ|(?:нашеи|новои)эры',
  ].join('|');
  const epoch = `(?:${christ})(?:${birth})?|${turnOfTimes}|${commonEra}`;
  // In Russian the word for the year comes first.
  return new RegExp(`^(?:г|года?)?(?:(?:(${before})|${since})(?:${small})?(?:${epoch})|${commonEra})$`);
});

/** For lower-case letters without accents. `dec` and `fev` would pass, but are months. */
export function readEraName(letters: string): Era | undefined {
  const match = eraPattern().exec(letters);
  if (!match || monthsMeantBy(letters).length > 0) return undefined;
  return match[1] ? 'bce' : 'ce';
}

/** The era that follows the day and the year in tidied text, and the text without it. */
export function takeEra(tidied: string): { era: Era; rest: string } | undefined {
  const text = foldAccents(tidied);
  // With no month's name to tell the language, `eKr.` may be Finnish for BCE, and `2008 E.C.` an Ethiopian year.
  if (/^[^a-z]*(?:ekr|(?:19|20)\d\d ?e\W*c\b)/.test(text)) return undefined;
  const wordsAfterNumbers = /(?<=\d)(?<=\d\D+\d+),? ?[a-z\u0430-\u044f][-a-z\u0430-\u044f.'\u2019 ]*/g;
  for (let found; (found = wordsAfterNumbers.exec(text));) {
    const words = found[0].match(/[^a-z\u0430-\u044f]*[a-z\u0430-\u044f]+\.?/g) ?? [];
    for (let count = words.length; count > 0; count--) {
      const spelled = words.slice(0, count).join('');
      const era = readEraName(spelled.replace(/[^a-z\u0430-\u044f]/g, ''));
      const after = text.slice(found.index + spelled.length).replace(/^\d/, ' $&');
      if (era) return { era, rest: text.slice(0, found.index) + after };
    }
  }
  return undefined;
}
