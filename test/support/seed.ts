// Gives the property tests a fixed seed, so that they try the same cases on every run.
import fc from 'fast-check';

fc.configureGlobal({ seed: 2_457_533, numRuns: 300 });
