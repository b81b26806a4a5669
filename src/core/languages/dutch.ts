import type { HeaderWords } from './header-words';

export const headerWords: HeaderWords = {
  date: '*datum*',
  julian: 'juliaans*',
  time: '*tijd*',
  year: '*jaar, jjjj',
  month: '*maand',
  day: 'dag?',
  days: 'dagen',
  dayOfYear: 'dag van het jaar, dag van jaar, dag in het jaar, dag in jaar, dag nummer, dag nr, jaar dag',
  dayOfMonth: 'dag van de maand',
  hour: 'uur',
  minute: 'minuut, minuten',
  second: 'seconde, seconden',
  decimal: 'decimaal',
  lot: 'partij*',
  other: `*prijs, *bedrag, *kosten, aantal*, hoeveelheid, *nummer, *gewicht, *hoogte, *diepte, *snelheid, *waarde, neerslag,
    factuur*, klant*, omzet, inwoners`,
  span: '*duur, leeftijd, looptijd, weekdag, per dag, jaren, uren',
  qualifier: '*fout, *afwijking, onzekerheid',
  filler: 'van?, het?',
  total: 'totaal, gemiddelde',
};
