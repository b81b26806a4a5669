// Expected dates are worked out from each format's definition, with Python's datetime.
import { NONE, NOT_SURE, asks, check, sure } from '../../support/findings';
import { found } from '../../support/tables';

describe('year, month and day', () => {
  const JOINED = 'G(J(A, B, C, MJD), MJD)';
  test.each([
    ['are one date', 'year,month,day|2016,5,25', 'C', { ...sure(JOINED, '2016-05-25'), columns: [1, 2, 3] }],
    ['in any order and language', 'Tag,Monat,Jahr|25,5,2016', 'A', sure('G(J(C, B, A, MJD), MJD)', '2016-05-25')],
    ['under Korean headers', '일,월,년|25,5,2016', 'A', sure('G(J(C, B, A, MJD), MJD)', '2016-05-25')],
    ['with the month in words', 'Year,Month,Day|2016,May,25', 'C', sure(JOINED, '2016-05-25')],
    [
      'with hour, minute and second',
      'YY,MM,DD,hh,mm,ss|16,5,25,14,30,5',
      'E',
      { state: 'sure', dates: ['2016-05-25 14:30:05'] },
    ],
    ['with an hour', 'year,month,day,hour|2016,5,25,9', 'D', sure('G(J(A, B, C, D, MJD), MJD)', '2016-05-25 09:00:00')],
    ['with hhmm', 'year,month,day,hhmm|2016,5,25,915', 'A', { state: 'sure', dates: ['2016-05-25 09:15:00'] }],
    ['ask if the year would lie in the future', 'Year,Month,Day|41,5,25', 'C', { state: 'asks' }],
    ['are not flags', 'Year,Mo,DD|1928,0,1|1929,1,0', 'C', NONE],
    ['nor initials far apart', 'Year,M,a,b,c,D|1928,3,7,7,7,12|1929,5,7,7,7,20', 'F', NOT_SURE],
    ['ask if they have no headers', '2016,5,25|2016,6,30', 'C', asks(JOINED)],
    [
      'leave a day of the year beside them one',
      'year,month,day,doy|2016,5,25,146',
      'D',
      sure('G(D, DOY, A)', '2016-05-25'),
    ],
    ['a day beside a month is no day of the year', 'month,day|5,25', 'B', NONE],
  ])('%s', check);
});

describe('ordinary dates', () => {
  test.each([
    ['as cells and text', 'Seen|2016-05-25|"May 26, 2016"|n/a', 'A', sure('J(A, JD)', '2016-05-26')],
    ['with a fraction of the day', 'UT Date|2014-05-07.2500000', 'A', sure('J(A, JD)', '2014-05-07 06:00:00')],
    [
      'before 1753 in words',
      'Baptised|3 February 1740',
      'A',
      {
        ...asks('G(A, old style)', 'G(A, old style, lady day)'),
        reason: 'These dates may be in the old Julian calendar (Old Style).',
      },
    ],
    ['with a dual year', 'Born|11 Feb 1731/2', 'A', asks('G(A, old style)')],
    ['marked O.S.', 'Born|25 October 1917 O.S.', 'A', asks('G(A, old style)')],
    [
      'on both sides of 1752',
      'Buried|3 February 1740|3 February 1760',
      'A',
      asks('G(J(A, MJD, british, lady day), MJD)'),
    ],
    [
      'that end just after the change in 1752',
      'Buried|2 Sept 1752|14 Sept 1752',
      'A',
      { state: 'asks', dates: ['1752-09-13', '1752-09-14'] },
    ],
    ['that we made from Old Style ones', 'Old style (date)|1741-02-14', 'A', { state: 'sure' }],
    ['whose order is unclear', 'Seen|03-04-2016|05-04-2016', 'A', asks('J(A, JD, DMY)', 'J(A, JD, MDY)')],
    ['that an import has swapped', 'Seen|03/04/2016|25/05/2016', 'A', { state: 'asks', seemsSwapped: true }],
    ['that it has not', 'Seen|03/14/2016|25/05/2016', 'A', { seemsSwapped: false }],
    ['whose header puts the year first', 'YYMMMDD|01JUN16', 'A', NONE],
  ])('%s', check);
});

test('old dates in mixed forms ask, and are Julian only until the change', () => {
  expect(found('From,n|c. 886,1|26 oct 899,2|after 17 jul 924,3|1066-12-25,4|1952-02-06,5', 'A')).toMatchObject({
    reason: 'These dates may be in the old Julian calendar (Old Style).',
    dates: [null, '0899-10-30', null, '1066-12-31', '1952-02-06'],
  });
});
