import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: { alias: { '@': `${import.meta.dirname}/apps/web/src` } },
  test: {
    include: ['apps/*/{src,test}/**/*.spec.ts'],
    globalSetup: 'apps/api/test/support/prepare-home.ts',
    // Many tests start real servers. None of them asserts a speed, so the limits only catch hangs.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000, interval: 25 } },
    maxWorkers: 2,
  },
});
