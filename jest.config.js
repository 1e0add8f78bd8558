export default {
  testMatch: [
    '<rootDir>/{apps,packages}/*/{src,test}/**/*.test.ts',
    '<rootDir>/{deploy,scripts,tests}/**/*.test.ts',
  ],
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
  globalSetup: '<rootDir>/packages/testkit/src/servers/global-setup.ts',
  globalTeardown: '<rootDir>/packages/testkit/src/servers/global-teardown.ts',
  setupFiles: ['<rootDir>/scripts/seed-property-tests.ts'],
  // Only a guard against a hang: tests wait for conditions, and none asserts a time.
  testTimeout: 120_000,
  // One more than CI has cores, as tests also wait for leases and retries.
  maxWorkers: 3,
  workerIdleMemoryLimit: '1GB',
};
