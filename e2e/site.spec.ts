import { AxeBuilder } from '@axe-core/playwright';
import { scratchFile } from '../apps/api/test/support/homes.js';
import { edgewise, startServer } from '../apps/api/test/support/server-process.js';
import { expect, finished, pick, test } from './fixtures.js';

/** Each page, and something that shows once it is complete. */
const PAGES = {
  home: ['/', 'Does the model agree?'],
  coins: ['/demos/coins?structure=pi', 'Where it looked'],
  generation: ['/demos/multiproxan?seed=3&mode=multiprox', 'Round 1'],
  correction: ['/demos/kganomaly?seed=3', 'What changed'],
  suspects: ['/demos/kganomaly?tab=suspects', 'Previous'],
  models: ['/models', 'Link prediction'],
  cv: ['/cv', 'DiGress'],
  missing: ['/no/such/page', 'No edge leads here'],
};

for (const [name, [path, landmark]] of Object.entries(PAGES)) {
  test(`${name} is accessible in both themes, and fits 375 pixels`, async ({ page }, {
    outputDir,
  }) => {
    await page.goto(path);
    await expect(page.getByText(landmark, { exact: true })).toBeVisible();
    await expect(page).toHaveTitle(/Edgewise/);
    for (const [colorScheme, width] of [
      ['light', 1280],
      ['dark', 1280],
      ['dark', 375],
      ['light', 375],
    ] as const) {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width, height: 800 });
      await expect(page.locator('html')).toHaveClass(colorScheme);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
        width,
      );
      await page.screenshot({
        path: `${outputDir}/${name}-${colorScheme}-${width}.png`,
        fullPage: true,
      });
      if ((colorScheme === 'light') !== (width === 1280)) continue;
      const { violations } = await new AxeBuilder({ page }).analyze();
      expect(
        violations
          .filter(({ impact }) => impact === 'serious' || impact === 'critical')
          .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
      ).toEqual([]);
    }
  });
}

test('keeps the fact for a day, remembers the theme and respects reduced motion', async ({
  page,
}) => {
  await page.clock.setFixedTime('2026-03-01T12:00');
  await page.goto('/');
  const fact = await page.getByTestId('fact').innerText();
  await page.getByRole('radio', { name: 'Dark' }).check();
  await page.reload();
  await expect(page.getByTestId('fact')).toHaveText(fact);
  await expect(page.locator('html')).toHaveClass('dark');
  await page.clock.setFixedTime('2026-03-02T12:00');
  await page.reload();
  await expect(page.getByTestId('fact')).not.toHaveText(fact);

  expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await expect.poll(() => page.evaluate(() => document.getAnimations().length)).toBeGreaterThan(0);
});

test('shows the figures on the cards', async ({ page, request }) => {
  const { models } = await (await request.get('/api/v1/models')).json();
  await page.goto('/models');
  const row = page.getByRole('row').filter({ hasText: 'world' }).filter({ hasText: 'ComplEx' });
  await expect(row).toContainText(
    models
      .find((card) => card.dataset_id === 'world' && card.variant === 'complex')
      .quality.metrics.mrr.toFixed(3),
  );
  await row.getByRole('button').click();
  await expect(page.getByText('edgewise train world --algorithm complex')).toBeVisible();
});

test('browses the API description', async ({ page }) => {
  await page.goto('/api/v1/docs');
  await expect(page.getByText("Rank entities for a query's target")).toBeVisible();
});

test("shows markup in a user's graph as text", async ({ page, server, refusals }) => {
  refusals.push(503);
  const markup = '<img src=x onerror=alert()>';
  await edgewise(server.home, [
    'add',
    scratchFile('a.tsv', `${markup}\tr\tb\n`),
    '--id',
    'markup',
    '--no-train',
  ]);
  await page.goto('/demos/coins?dataset=markup');
  await expect(page.getByRole('alert')).toContainText('npx edgewise train markup');
  await pick(page, 'Anchor', '<img');
  await expect(page.getByTestId('query-words')).toContainText(markup);
  await edgewise(server.home, ['remove', 'markup']);
});

test("asks for a private server's token, then streams and shows the owner's CV", async ({
  page,
  server,
  refusals,
}) => {
  refusals.push(401);
  const resume = {
    basics: { name: 'Site Owner', url: 'javascript:alert(1)' },
    work: [
      { name: 'Example Org', position: 'Engineer', startDate: '2020', url: 'https://example.org' },
    ],
  };
  const own = await startServer({
    EDGEWISE_HOME: server.home,
    EDGEWISE_TOKEN: 'sesame',
    EDGEWISE_RESUME: scratchFile('resume.json', JSON.stringify(resume)),
  });
  try {
    await page.goto(`${own.url}/demos/multiproxan?diffusion_steps=50`);
    await page.getByLabel('Access token').fill('sesame');
    await page.getByRole('button', { name: 'Unlock' }).click();
    await finished(page);
    await page.getByRole('link', { name: 'About' }).click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Site Owner');
    await expect(page.getByRole('article').getByRole('link')).toHaveText(['Engineer']);
  } finally {
    await own.stop();
  }
});
