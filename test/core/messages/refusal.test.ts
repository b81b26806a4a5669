// A refusal as data, and how its sentences are put together.
import { Refusal, describeRefusal, editFormula, editValue } from '../../../src/core';

const refusal = new Refusal({
  kind: 'example',
  cause: 'Example',
  explanation: 'it is wrong.',
  value: 'x'.repeat(39) + '\u{1f600}',
  remedies: [
    editValue('correct it'),
    editValue('write all four digits', 'the year comes first'),
    editFormula('remove it'),
    { type: 'useOption', option: 'order', words: ['DMY', 'MDY'] },
  ],
});

test('the message has the shortened value, the explanation, the alternatives, and then the remedies with a condition', () => {
  expect(refusal.message).toBe(
    `Cannot convert "${'x'.repeat(39)}...": it is wrong. Correct it, or remove it, or use the option "DMY" or "MDY".` +
      ' If the year comes first, write all four digits.',
  );
});

test('another part of the add-on can describe the remedies in its own words, and leave some out', () => {
  const describeRemedy = ({ type, option }) => (type === 'useOption' ? `choose the ${option}` : undefined);
  const withoutValue = { ...refusal.toData(), value: undefined, explanation: 'It is wrong.' };
  expect(describeRefusal(withoutValue, describeRemedy)).toBe('It is wrong. Choose the order.');
});

test('its data is plain JSON, from which the same refusal can be made again', () => {
  const data = refusal.toData();
  expect(JSON.parse(JSON.stringify(data))).toStrictEqual(data);
  expect(new Refusal(data).message).toBe(refusal.message);
});
