import * as fc from 'fast-check';

// A run is repeatable. TEST_SEED tries other inputs.
fc.configureGlobal({ seed: Number(process.env.TEST_SEED ?? 1), numRuns: 200 });
