import { getHeaderWordsByLanguage } from '../../../src/core';
import { NONE, NOT_SURE, check, sure } from '../../support/findings';

// Each row has these headers in one language: year, day of the year, Julian day, month, day, hour, minute and price.
const HEADERS = {
  Chinese: '年份,年积日,儒略日,月,日,小时,分钟,价格',
  Danish: 'År,Dag i året,Juliansk dag,Måned,Dag,Time,Minut,Pris',
  Dutch: 'Jaar,Dag van het jaar,Juliaanse dag,Maand,Dag,Uur,Minuut,Prijs',
  English: 'Year,Day of year,Julian day,Month,Day,Hour,Minute,Price',
  French: "Année,Jour de l'année,Jour julien,Mois,Jour,Heure,Minute,Prix",
  German: 'Jahr,Tag des Jahres,Julianischer Tag,Monat,Tag,Stunde,Minute,Preis',
  Italian: "Anno,Giorno dell'anno,Giorno giuliano,Mese,Giorno,Ora,Minuto,Prezzo",
  Japanese: '年,通日,ユリウス日,月,日,時,分,価格',
  Korean: '연도,연중일,율리우스일,월,일,시,분,가격',
  Norwegian: 'År,Dag i året,Juliansk dag,Måned,Dag,Time,Minutt,Pris',
  Polish: 'Rok,Dzień roku,Dzień juliański,Miesiąc,Dzień,Godzina,Minuta,Cena',
  Portuguese: 'Ano,Dia do ano,Dia juliano,Mês,Dia,Hora,Minuto,Preço',
  Russian: 'Год,День года,Юлианский день,Месяц,День,Час,Минута,Цена',
  Spanish: 'Año,Día del año,Día juliano,Mes,Día,Hora,Minuto,Precio',
  Swedish: 'År,Dag på året,Juliansk dag,Månad,Dag,Timme,Minut,Pris',
};

test('every listed language has a row of headers here', () =>
  expect(Object.keys(HEADERS).map((name) => name.toLowerCase())).toEqual(
    Object.keys(getHeaderWordsByLanguage()).sort(),
  ));

describe.each(Object.entries(HEADERS))('in %s', (_, headers) => {
  const [year, dayOfYear, julian, month, day, hour, minute, price] = headers.split(',');
  test.each([
    [
      'a day of the year is found with its year and its time',
      `${year},${dayOfYear},${hour},${minute}|2015,193,9,15`,
      'B',
      sure('G(B, DOY, A, C, D)', '2015-07-12 09:15:00'),
    ],
    [
      'a Julian day beside a year is a day of the year',
      `${year},${julian}|2015,193`,
      'B',
      sure('G(B, DOY, A)', '2015-07-12'),
    ],
    [
      'a day, a month and a year are joined',
      `${day},${month},${year}|25,5,2016`,
      'A',
      sure('G(J(C, B, A, MJD), MJD)', '2016-05-25'),
    ],
    ['a price is not a date', `${year},${price}|2015,2457533.5`, 'B', NONE],
  ])('%s', check);
});

test.each([
  ['"tag" is a day among German headers', 'Jahr,Tag|2015,65|2015,350', 'B', sure('G(B, DOY, A)')],
  ['"tag" is not surely a day among English headers', 'Year,Tag|2015,65|2015,350', 'B', NOT_SURE],
])('%s', check);
