import { findPossibleMonths } from '../../../src/core/text/names';

// No listed language has a month whose name starts another, so the test uses two Czech names.
jest.mock('../../../src/core/languages/index', () => ({
  listDateWords: () => [{ months: ['', '', '', '', '', 'červen', 'červenec'] }],
}));

test.each([
  ['cerven', ['June']],
  ['cervene', ['July']],
  ['cerv', ['June', 'July']],
])('a whole name counts before the start of a longer one: %j is %j', (word, months) => {
  expect(findPossibleMonths(word)).toEqual(months);
});
