// The tests run in an unusual time zone, so that any use of local time makes one fail. Workers inherit the zone.
process.env.TZ = 'Pacific/Chatham';

module.exports = {
  roots: ['<rootDir>/test'],
  transform: { '\\.ts$': ['ts-jest', { tsconfig: 'test/tsconfig.json' }] },
  globalSetup: '<rootDir>/test/support/global-setup.ts',
  setupFiles: ['<rootDir>/test/support/seed.ts'],
  testTimeout: 120_000,
  // jest would leave a core free, which on two cores doubles the time.
  maxWorkers: '100%',
  // A worker that ran the sweeps needs more than the default half second to exit.
  workerGracefulExitTimeout: 30_000,
  // Global look-ups are slow in jest's sandbox, and the sweeps make millions.
  sandboxInjectedGlobals: ['Math', 'Number'],
};
