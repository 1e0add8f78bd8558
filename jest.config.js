const shared = {
  extensionsToTreatAsEsm: ['.ts'],
  transform: {
    '\\.ts$': [
      '@swc/jest',
      {
        jsc: {
          parser: { syntax: 'typescript' },
          target: 'esnext',
          experimental: { keepImportAttributes: true },
        },
      },
    ],
  },
  setupFiles: ['<rootDir>/scripts/seed-property-tests.ts'],
};

export default {
  projects: [
    // Tests beside the source, except those named *.integration.test.ts.
    {
      ...shared,
      displayName: 'unit',
      testMatch: ['<rootDir>/{apps,packages}/*/src/**/*.test.ts', '!**/*.integration.test.ts'],
    },
    // Tests that use git repositories, Postgres, Redis, the sandbox or the whole product.
    {
      ...shared,
      displayName: 'integration',
      testMatch: [
        '<rootDir>/{apps,packages}/*/src/**/*.integration.test.ts',
        '<rootDir>/{apps,packages}/*/test/**/*.test.ts',
        '<rootDir>/{deploy,scripts,tests}/**/*.test.ts',
      ],
      globalSetup: '<rootDir>/packages/testkit/src/servers/global-setup.ts',
    },
  ],
  globalSetup: '<rootDir>/packages/testkit/src/servers/ensure-scratch.ts',
  globalTeardown: '<rootDir>/packages/testkit/src/servers/global-teardown.ts',
  testSequencer: '<rootDir>/scripts/slow-tests-first.cjs',
  // Only a guard against a hang: tests wait for conditions, and none asserts a time.
  testTimeout: 300_000,
  // One more than CI has cores, as tests also wait for leases and retries.
  maxWorkers: 3,
  workerIdleMemoryLimit: '1GB',
  // On a busy machine, Node takes longer than the default 500 ms to exit even with no handle open.
  // A worker that leaks a socket or an interval never exits, and Jest still warns about it.
  workerGracefulExitTimeout: 10_000,
};
