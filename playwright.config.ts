import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { defineConfig } from '@playwright/test';
import { findChromium } from './e2e/chromium.js';

// Workers load this file again, and inherit the folder.
if (!process.env.EDGEWISE_TEST_SCRATCH) {
  const scratch = (process.env.EDGEWISE_TEST_SCRATCH = mkdtempSync(
    join(tmpdir(), 'edgewise-e2e-'),
  ));
  process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
}

export default defineConfig({
  testDir: 'e2e',
  // One server with one inference lock.
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  timeout: 120_000,
  expect: { timeout: 30_000 },
  reporter: 'list',
  use: {
    reducedMotion: 'reduce',
    permissions: ['clipboard-read', 'clipboard-write'],
    launchOptions: {
      executablePath: await findChromium(),
      args: ['--disable-gpu', '--disable-quic'],
    },
  },
});
