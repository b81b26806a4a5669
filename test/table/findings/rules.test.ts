// One example for each rule of the detection. Each example must be decided by the rule that it names, so a rule cannot
// be removed or hidden behind another without a test failing. A new rule fails the last test until it has an example
// here.
import { listRuleNames } from '../../../src/table/verdict/passes';
import { makeRows, makeRowsOf2015 } from '../../support/findings';
import { found } from '../../support/tables';

/** `column` is the letter of the column that the rule decides. */
const EXAMPLES = [
  // Ordinary dates.
  { rule: 'parts in an old calendar', state: 'asks', column: 'C', csv: 'Year,Month,Day|1710,June,3' },
  { rule: 'parts without headers', state: 'asks', column: 'C', csv: '2016,5,25|2016,6,30' },
  { rule: 'parts with a year in doubt', state: 'asks', column: 'C', csv: 'Year,Month,Day|41,5,25' },
  { rule: 'parts with headers', state: 'sure', column: 'C', csv: 'Year,Month,Day|2016,5,25' },
  { rule: 'dates in an old calendar', state: 'asks', column: 'A', csv: 'Baptised|3 February 1740' },
  { rule: 'short year first', state: 'none', column: 'A', csv: 'YYMMMDD|01JUN16' },
  { rule: 'unclear order of day and month', state: 'asks', column: 'A', csv: 'Seen|03-04-2016|05-04-2016' },
  { rule: 'swapped on import', state: 'asks', column: 'A', csv: 'Seen|03/04/2016|25/05/2016' },
  { rule: 'ordinary dates', state: 'sure', column: 'A', csv: 'Seen|2016-05-25' },

  // Columns that hold no dates.
  { rule: 'no values', state: 'none', column: 'B', csv: 'MJD,Note|57533,' },
  { rule: 'times of day', state: 'none', column: 'A', csv: 'Start,n|09:15,1|10:30,2' },
  { rule: 'part of a date', state: 'none', column: 'B', csv: 'Month,Day|5,25' },
  { rule: 'years alone', state: 'none', column: 'A', csv: 'Date|1990|1995|2011' },
  { rule: 'describes another column', state: 'none', column: 'B', csv: 'MJD,MJD_err|57533.5,0.01' },
  {
    rule: 'row numbers',
    state: 'none',
    column: 'A',
    csv: `rownames,Date|${makeRowsOf2015((day, date) => `${day},${date}`)}`,
  },
  { rule: 'flags or categories', state: 'none', column: 'A', csv: 'Shipped|0|1|1|0' },

  // Another date column matches a reading.
  {
    rule: 'reference is hours away',
    state: 'asks',
    column: 'B',
    csv: 'Night,MJD|2016-05-24,57533.2|2016-07-24,57594.3',
  },
  {
    rule: 'reference has a doubtful year',
    state: 'asks',
    column: 'B',
    csv: `year,doy,date|${makeRowsOf2015((day, date) => `1957,${day},${date}`)}`,
  },
  {
    rule: 'reference gives an unusual start',
    state: 'asks',
    column: 'B',
    csv: `Date,Julian|${makeRowsOf2015((day, date) => `${date},${60_629 + day}`)}`,
  },
  {
    rule: 'reference may be another event',
    state: 'asks',
    column: 'B',
    csv: `Shipped,Order date|${makeRowsOf2015((day, date) => `${date},${42_002 + day}`)}`,
  },
  {
    rule: 'reference matches several formats',
    state: 'asks',
    column: 'B',
    csv: 'Date,t|2016-05-25,57533.6|2016-07-25,57594.7',
  },
  {
    rule: 'reference differs in the year',
    state: 'asks',
    column: 'B',
    csv: `year,doy,MJD|${makeRowsOf2015((day, _, index) => `${index === 0 ? 2014 : 2015},${day},${57_022 + day}`)}`,
  },
  {
    rule: 'reference may match by chance',
    state: 'asks',
    column: 'B',
    csv: `Date,angle|${makeRows(9, (row) => `2020-02-24,${55 + row / 10}`)}`,
  },
  {
    rule: 'reference matches',
    state: 'sure',
    column: 'B',
    csv: `Date,v|${makeRowsOf2015((day, date) => `${date},${20_088 + day}`)}`,
  },
  {
    rule: 'reference matches in part',
    state: 'asks',
    column: 'B',
    csv: `Date,MJD|${makeRowsOf2015((day, date, index) => `${date},${57_022 + day + (index < 4 ? 9 : 0)}`)}`,
  },

  // The labels or the values point to a format, but something speaks against it.
  { rule: 'day of something else', state: 'asks', column: 'B', csv: 'Year,Study day|2022,3|2022,90' },
  { rule: 'year in doubt', state: 'asks', column: 'B', csv: 'Year built,doy|1968,200' },
  { rule: 'name with another meaning', state: 'asks', column: 'A', csv: 'SAS passengers|20599' },
  { rule: 'several time scales', state: 'asks', column: 'A', csv: '# MJD: UTC and 37 s behind TAI|MJD,flux|57533.5,1' },
  { rule: 'years of Taiwan', state: 'asks', column: 'A', csv: '交易日期|1081215|1060729' },
  { rule: 'several readings fit', state: 'asks', column: 'A', csv: 'Date|120115|120228' },
  { rule: 'days from 0 or 1', state: 'asks', column: 'B', csv: 'year,doy|2015,0|2015,100' },
  { rule: 'noon at 0.5 or 1.5', state: 'asks', column: 'B', csv: 'year,yearday|2015,60.5|2015,100.25' },
  { rule: 'days of a month', state: 'asks', column: 'B', csv: 'year,day|2015,3|2015,17|2015,28' },
  { rule: 'days of an experiment', state: 'asks', column: 'B', csv: 'year,day|1988,14|1988,49|1988,84' },
  { rule: 'year and period', state: 'asks', column: 'A', csv: 'date|1947.11|1947.12|1948.01' },
  { rule: 'month differs', state: 'asks', column: 'C', csv: 'Year,Month,Day|1995,6,33|1995,7,67|1995,8,92' },
  {
    rule: 'reference conflicts',
    state: 'asks',
    column: 'B',
    csv: `Date,MJD|${makeRowsOf2015((day, date) => `${date},${50_000 + day * 3}`)}`,
  },

  // Nothing speaks against it.
  { rule: 'named format', state: 'sure', column: 'A', csv: 'MJD|57533' },
  { rule: 'pattern of the values', state: 'sure', column: 'A', csv: 'Seen|20160525|20160626' },
  {
    rule: 'days of a data logger',
    state: 'sure',
    column: 'B',
    csv: makeRows(12, (row) => `2015,${281.25 + row / 4},7.5`),
  },
  { rule: 'day beside a year', state: 'sure', column: 'B', csv: 'Year,Arrival day|2022,103|2023,90' },

  // Nothing points to a format.
  { rule: 'valid dates of eight digits', state: 'asks', column: 'A', csv: 'key_a|01312025|08222024' },
  { rule: 'header names something else', state: 'none', column: 'A', csv: 'Price|2482.50' },
  { rule: 'values merely fit', state: 'asks', column: 'A', csv: 'Value|2482.5' },
  { rule: 'nothing fits', state: 'none', column: 'A', csv: 'Name,n|Ann,1|Bo,2' },

  // The findings of the other columns, or the results of the conversion, change the decision.
  { rule: 'used by another date', state: 'none', column: 'C', csv: 'Year,DOY,Time|2015,193,915|2015,194,2330' },
  { rule: 'offered as a time', state: 'none', column: 'C', csv: 'Year,DOY,sunrise time|2015,193,515|2015,293,655' },
  {
    rule: 'like a sure column',
    state: 'sure',
    column: 'C',
    csv: `Date,Start date,End date|${makeRowsOf2015((day, date) => `${date},${20_088 + day},${20_300 + day * 2}`)}`,
  },
  { rule: 'few rows convert', state: 'asks', column: 'A', csv: 'Logged|Tue May 29 12:54:08 PDT 2018' },
];

test.each(EXAMPLES)('the rule "$rule" decides its example', ({ rule, state, column, csv }) => {
  expect(found(csv, column)).toMatchObject({ rule, state });
});

test('every rule has an example', () => {
  expect(EXAMPLES.map(({ rule }) => rule).sort()).toEqual(listRuleNames().sort());
});
