import type { HeaderWords } from './header-words';

export const headerWords: HeaderWords = {
  julian: 'julien, julienne, jj?',
  time: 'temps?, horaire',
  moment: 'horodat*',
  zone: 'tu?',
  year: 'année*, an?, aaaa, aa?',
  month: 'mois',
  day: 'jour, jj?',
  days: 'jours',
  dayOfYear: "jour de l'année, jour de l'an, jour dans l'année, jour année, quantième",
  dayOfMonth: 'jour du mois',
  hour: 'heure',
  second: 'seconde',
  decimal: 'décimale',
  other: `prix, montant, coût, quantité, qté, nombre, numéro, identifiant, poids, hauteur, profondeur, vitesse, pluie, facture,
    commande, client, code postal, parcelle, effectif, semaine`,
  span: 'durée, âge, jour de la semaine, nombre de jours, nb jours, par jour',
  qualifier: 'erreur, écart, incertitude',
  filler: 'de?, du?, la?, le?, l?',
  total: 'somme, moyenne',
};
