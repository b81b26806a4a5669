// `npm run bench` runs the whole benchmark, and `npm run bench -- load costs` only the parts that are named.
// docs/performance.md explains the method and gives the figures.
import { cpus } from 'node:os';
import { printColumnTimes } from './columns';
import { printCosts } from './costs';
import { printGrowth } from './growth';
import { printLoadingTimes } from './loading';
import { printAnswerTimes, printFindingTimes } from './page';

const PARTS: Readonly<Record<string, () => void>> = {
  findings: printFindingTimes,
  answer: printAnswerTimes,
  load: printLoadingTimes,
  columns: printColumnTimes,
  growth: () => printGrowth('growth'),
  text: () => printGrowth('text'),
  costs: printCosts,
};

const allNames = Object.keys(PARTS);
const args = process.argv.slice(2);
const unknownName = args.find((name) => !allNames.includes(name));
if (unknownName !== undefined) {
  console.error(`The benchmark has no part named "${unknownName}". Its parts are: ${allNames.join(', ')}.`);
  process.exit(2);
}
console.log(`Node ${process.version} on ${cpus()[0]?.model}. These are not times on Google's servers.`);
for (const name of args.length > 0 ? args : allNames) PARTS[name]();
