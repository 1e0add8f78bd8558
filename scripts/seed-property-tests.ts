import * as fc from 'fast-check';

// A fixed seed makes a run repeatable. Set TEST_SEED to try other inputs.
fc.configureGlobal({ seed: Number(process.env.TEST_SEED ?? 1), numRuns: 200 });
