import { test as base, expect, type Page } from '@playwright/test';
import { scratchFolder } from '../apps/api/test/support/homes.js';
import { startServer, type StartedServer } from '../apps/api/test/support/server-process.js';

export { expect };

/** A real server for the whole run, and a console that must stay clean in every test. */
export const test = base.extend<{ refusals: number[] }, { server: StartedServer }>({
  server: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern to find dependencies
    async ({}, use) => {
      const server = await startServer({ EDGEWISE_HOME: scratchFolder() });
      await use(server);
      await server.stop();
    },
    { scope: 'worker' },
  ],
  baseURL: ({ server }, use) => use(server.url),
  /** Statuses that a test provokes, and that Chromium itself therefore logs. A 429 can follow any cancelled run. */
  refusals: [
    async ({ page }, use) => {
      const [expected, messages] = [[429], [] as string[]];
      page.on('console', (message) => messages.push(message.text()));
      page.on('pageerror', (error) => messages.push(error.message));
      await use(expected);
      expect(
        messages.filter((text) => !expected.some((status) => text.includes(`status of ${status}`))),
      ).toEqual([]);
    },
    { auto: true },
  ],
});

export async function pick(page: Page, label: string, text: string) {
  const picker = page.getByRole('combobox', { name: label, exact: true });
  await picker.click();
  await picker.fill(text);
  await expect(page.locator('[role=option][data-highlighted]')).toHaveText(
    new RegExp(`^\\s*${text}`, 'i'),
  );
  await page.keyboard.press('Enter');
}

export async function finished(page: Page) {
  await expect(page.getByTestId('run-status')).toHaveText(/^Done in/);
}

export async function lockIsHeld(url: string) {
  return (await (await fetch(`${url}/api/v1/health`)).json()).inference_lock.held;
}

/** A run that lasts until it is cancelled, for all that a test can tell. */
export const LONG_RUN_PAGE =
  '/demos/multiproxan?dataset=comm20&model=continuous&mode=multiprox&nodes=20&m=100&n=20&gibbs_chain_freq=1';
