const { default: Sequencer } = require('@jest/test-sequencer');

/** @typedef {Parameters<InstanceType<typeof Sequencer>['sort']>[0][number]} Test */

/**
 * @param {Test} test
 * @returns {number}
 */
function rank({ path, context }) {
  if (/\/(chaos|default-stack|gateway-only)\.test\.ts$/.test(path)) return 0;
  return context.config.displayName?.name === 'unit' ? 2 : 1;
}

/**
 * Starts the slow test files first, so that the run does not end with one of them on a single core.
 * Without timings from an earlier run, Jest sorts by file size, and the chaos test and the files
 * that only import suites are tiny.
 */
module.exports = class SlowTestsFirst extends Sequencer {
  /**
   * @param {Test[]} tests
   * @returns {Promise<Test[]>}
   */
  async sort(tests) {
    return (await super.sort(tests)).toSorted((a, b) => rank(a) - rank(b));
  }
};
