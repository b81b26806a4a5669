// Checks the limits of `npm run bench -- costs`. They are counts, so they are the same on every machine.
import { COSTS } from '../../tools/bench/costs';

test.each(COSTS)('$name stays within $limits', ({ limits, measure }) => {
  const cost = measure();
  expect(cost.calls).toBeGreaterThan(0);
  const exceededLimits = Object.entries(limits).filter(([kind, limit]) => cost[kind] > limit);
  expect(exceededLimits.map(([kind]) => `${kind}: ${cost[kind]}`)).toEqual([]);
});
