import { processTree } from '../scripts/process-tree.js';
import { expect, finished, lockIsHeld, LONG_RUN_PAGE, test } from './fixtures.js';

test('grows a molecule that can be scrubbed, replayed, copied, saved and reloaded', async ({
  page,
}) => {
  await page.goto('/demos/multiproxan?seed=3');
  await finished(page);
  await expect(page.getByTestId('validity')).toHaveText('Valid');
  const smiles = await page.getByTestId('smiles').innerText();
  await page.getByRole('button', { name: 'Copy SMILES' }).click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(smiles);

  const picture = page.getByRole('img', { name: 'The generated graph' });
  await expect(page.getByText('20/20')).toBeVisible();
  const last = await picture.getAttribute('src');
  await page.getByLabel('Preview frame').fill('2');
  await expect(picture).not.toHaveAttribute('src', last!);
  await page.getByRole('button', { name: 'Replay' }).click();
  await expect(picture).toHaveAttribute('src', /^data:image\/gif/);
  await expect(picture).toHaveJSProperty('naturalWidth', 384);

  const download = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Download PNG' }).click();
  expect((await download).suggestedFilename()).toBe('qm9-3.png');
  await page.reload();
  await expect(page.getByTestId('smiles')).toHaveText(smiles);
});

test('keeps a scaffold, and explains a bad one', async ({ page, refusals }) => {
  refusals.push(400);
  await page.goto('/demos/multiproxan?seed=3&diffusion_steps=100');
  await page.getByRole('button', { name: 'furan' }).click();
  await page.getByRole('button', { name: 'Run with this seed' }).click();
  await expect(page.getByTestId('smiles')).toContainText('o');
  await page.getByLabel('Scaffold').fill('CCBr');
  await page.getByRole('button', { name: 'Run with this seed' }).click();
  await expect(page.getByRole('alert')).toContainText('an element other than');
});

test('continues MultiProx by hand and by itself, and a link replays the rounds', async ({
  page,
}) => {
  await page.goto('/demos/multiproxan?seed=3&diffusion_steps=50');
  await page.getByRole('radio', { name: 'MultiProx' }).check();
  await page.getByLabel('Copies (m)').fill('4');
  await page.getByRole('button', { name: 'Run with this seed' }).click();
  await page.getByRole('button', { name: 'Continue' }).click();
  await expect(page.getByRole('button', { name: 'Round 2' })).toBeVisible();
  await page.getByLabel('Auto-run').check();
  await expect(page.getByRole('button', { name: 'Round 4' })).toBeVisible();
  await page.getByLabel('Auto-run').uncheck();
  await finished(page);
  await page.getByRole('button', { name: 'Round 3' }).click();
  await expect(page).toHaveURL(/m=4.*rounds=3/);
  const thumbnail = page.getByRole('button', { name: 'Round 3' }).locator('img');
  const third = await thumbnail.getAttribute('src');
  await page.reload();
  await expect(thumbnail).toHaveAttribute('src', third!);
});

test('frees the server on Cancel, and on leaving the page', async ({ page, server }) => {
  await page.goto(LONG_RUN_PAGE);
  await expect(page.getByTestId('run-status')).toContainText(
    /step \d+ of 2000 · about [\d.]+ s left/,
  );
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(page.getByTestId('run-status')).toHaveText('Cancelled');
  await expect.poll(() => lockIsHeld(server.url), { timeout: 4000 }).toBe(false);

  await page.getByRole('button', { name: 'Run with this seed' }).click();
  await expect.poll(() => lockIsHeld(server.url)).toBe(true);
  await page.getByRole('link', { name: 'About' }).click();
  await expect.poll(() => lockIsHeld(server.url), { timeout: 4000 }).toBe(false);
});

test('waits for a busy server, and goes on by itself', async ({ page, context }) => {
  const other = await context.newPage();
  await other.goto(LONG_RUN_PAGE);
  await expect(other.getByTestId('run-status')).toContainText('of 2000');
  await page.goto('/demos/multiproxan?diffusion_steps=50');
  await expect(page.getByRole('status')).toContainText('busy');
  await other.close();
  await finished(page);
});

test('offers a retry when the engine dies, and when the stream is cut', async ({
  page,
  server,
}) => {
  await page.goto(LONG_RUN_PAGE);
  await expect(page.getByTestId('run-status')).toContainText('of 2000');
  process.kill(
    processTree(server.child.pid!).find(({ command }) => command.includes('engine.process'))!.pid,
    'SIGKILL',
  );
  await expect(page.getByRole('alert')).toContainText('engine process stopped');

  await page.route(
    '**/generate',
    (route) => route.fulfill({ contentType: 'text/event-stream', body: 'event: progr' }),
    { times: 1 },
  );
  await page.goto('/demos/multiproxan?diffusion_steps=50');
  await expect(page.getByRole('alert')).toContainText('connection broke');
  await page.getByRole('button', { name: 'Try again' }).click();
  await finished(page);
});
