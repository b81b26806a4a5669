// Tests of ordinary dates, in one column or in year, month and day columns.
// The expected dates were worked out from the definition of each format, with Python's datetime.
import { NONE, NOT_SURE, asks, check, sure } from '../../support/findings';
import { found } from '../../support/tables';

describe('year, month and day columns', () => {
  const JOINED = 'G(J(A, B, C, MJD), MJD)';
  test.each([
    ['they are one date', 'year,month,day|2016,5,25', 'C', { ...sure(JOINED, '2016-05-25'), columns: [1, 2, 3] }],
    [
      'they can be in any order and language',
      'Tag,Monat,Jahr|25,5,2016',
      'A',
      sure('G(J(C, B, A, MJD), MJD)', '2016-05-25'),
    ],
    ['they can have Korean headers', '일,월,년|25,5,2016', 'A', sure('G(J(C, B, A, MJD), MJD)', '2016-05-25')],
    ['the month can be a name', 'Year,Month,Day|2016,May,25', 'C', sure(JOINED, '2016-05-25')],
    [
      'an hour, a minute and a second are joined to them',
      'YY,MM,DD,hh,mm,ss|16,5,25,14,30,5',
      'E',
      { state: 'sure', dates: ['2016-05-25 14:30:05'] },
    ],
    [
      'an hour alone is joined to them',
      'year,month,day,hour|2016,5,25,9',
      'D',
      sure('G(J(A, B, C, D, MJD), MJD)', '2016-05-25 09:00:00'),
    ],
    [
      'a time as hhmm is joined to them',
      'year,month,day,hhmm|2016,5,25,915',
      'A',
      { state: 'sure', dates: ['2016-05-25 09:15:00'] },
    ],
    ['they ask if a year of two digits would lie in the future', 'Year,Month,Day|41,5,25', 'C', { state: 'asks' }],
    ['columns of 0 and 1 are no month and day', 'Year,Mo,DD|1928,0,1|1929,1,0', 'C', NONE],
    [
      'the letters M and D far apart are not sure to be a month and a day',
      'Year,M,a,b,c,D|1928,3,7,7,7,12|1929,5,7,7,7,20',
      'F',
      NOT_SURE,
    ],
    ['they ask if they have no headers', '2016,5,25|2016,6,30', 'C', asks(JOINED)],
    [
      'a day of the year beside them stays a date of its own',
      'year,month,day,doy|2016,5,25,146',
      'D',
      sure('G(D, DOY, A)', '2016-05-25'),
    ],
    ['a day beside a month is no day of the year', 'month,day|5,25', 'B', NONE],
  ])('%s', check);
});

describe('ordinary dates', () => {
  test.each([
    [
      'date cells and written dates can be mixed',
      'Seen|2016-05-25|"May 26, 2016"|n/a',
      'A',
      sure('J(A, JD)', '2016-05-26'),
    ],
    [
      'a date can have a fraction of the day',
      'UT Date|2014-05-07.2500000',
      'A',
      sure('J(A, JD)', '2014-05-07 06:00:00'),
    ],
    [
      'dates before 1753 that name their month ask for their calendar',
      'Baptised|3 February 1740',
      'A',
      {
        ...asks('G(A, old style)', 'G(A, old style, lady day)'),
        reason: 'These dates may be in the old Julian calendar (Old Style).',
      },
    ],
    ['a date with a double year asks for its calendar', 'Born|11 Feb 1731/2', 'A', asks('G(A, old style)')],
    ['a date that is marked O.S. asks for its calendar', 'Born|25 October 1917 O.S.', 'A', asks('G(A, old style)')],
    [
      'dates on both sides of 1752 are offered in the British calendar',
      'Buried|3 February 1740|3 February 1760',
      'A',
      asks('G(J(A, MJD, british, lady day), MJD)'),
    ],
    [
      'dates that end just after the change in 1752 are in the British calendar',
      'Buried|2 Sept 1752|14 Sept 1752',
      'A',
      { state: 'asks', dates: ['1752-09-13', '1752-09-14'] },
    ],
    ['dates that the add-on converted from Old Style are sure', 'Old style (date)|1741-02-14', 'A', { state: 'sure' }],
    [
      'dates ask if the order of day and month is unclear',
      'Seen|03-04-2016|05-04-2016',
      'A',
      asks('J(A, JD, DMY)', 'J(A, JD, MDY)'),
    ],
    [
      'dates ask if an import has swapped their day and month',
      'Seen|03/04/2016|25/05/2016',
      'A',
      { state: 'asks', seemsSwapped: true },
    ],
    [
      'a date cell with a day above 12 shows that nothing was swapped',
      'Seen|03/14/2016|25/05/2016',
      'A',
      { seemsSwapped: false },
    ],
    ['dates are left out if the header puts a short year first', 'YYMMMDD|01JUN16', 'A', NONE],
  ])('%s', check);
});

test('old dates in mixed forms ask, and are Julian only until the change of calendar', () => {
  expect(found('From,n|c. 886,1|26 oct 899,2|after 17 jul 924,3|1066-12-25,4|1952-02-06,5', 'A')).toMatchObject({
    reason: 'These dates may be in the old Julian calendar (Old Style).',
    dates: [null, '0899-10-30', null, '1066-12-31', '1952-02-06'],
  });
});
