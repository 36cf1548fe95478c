import { expect, finished, pick, test } from './fixtures.js';

test('opens on a planted lie that is caught, and a reload gives the same repair', async ({
  page,
}) => {
  await page.goto('/demos/kganomaly');
  await expect(page.getByTestId('changes')).toContainText('That was the planted lie');
  await expect(page.getByRole('img', { name: 'before the repair' })).toBeVisible();
  await expect(
    page.getByRole('img', { name: /log-likelihood along the chain, ending at -?0\./ }),
  ).toBeVisible();
  const changes = await page.getByTestId('changes').textContent();
  await page.reload();
  await expect(page.getByTestId('changes')).toHaveText(changes!);
});

test("removes a visitor's own lie, but only inside the mask", async ({ page }) => {
  await page.goto('/demos/kganomaly?diffusion_steps=50&seed=1');
  await finished(page);
  await page.getByRole('button', { name: 'Remove edge 1', exact: true }).click();
  await page.getByText(/^Entities \(/).click();
  for (const name of ['Iceland', 'Osaka']) await pick(page, 'Add an entity', name);
  await page.getByRole('button', { name: 'Add an edge' }).click();
  await page.getByLabel('Head of edge 1', { exact: true }).selectOption({ label: 'Iceland' });
  await page.getByLabel('Tail of edge 1', { exact: true }).selectOption({ label: 'Osaka' });
  await pick(page, 'Relation of edge 1', 'lies in');
  await page.getByRole('button', { name: 'Reverse edge 1', exact: true }).click();

  const repair = page.getByRole('button', { name: 'Repair', exact: true });
  await page.getByRole('radio', { name: 'My choice' }).check();
  await repair.click();
  await expect(page.getByTestId('changes')).toContainText('The mask left 0 of');
  await expect(page.getByTestId('changes').getByRole('listitem')).toHaveCount(0);
  await page.getByLabel('Edge 1 may change').check();
  await repair.click();
  await expect(page.getByTestId('changes').getByRole('listitem')).toHaveText([
    /Removed\s*Osaka lies in Iceland/,
  ]);
});

test('repairs a noised sample by MultiProx, round after round', async ({ page }) => {
  await page.goto('/demos/kganomaly?diffusion_steps=50&mode=multiprox&seed=1');
  await finished(page);
  await page.getByLabel('Noise to add').fill('0.5');
  await expect(page.getByRole('radio', { name: 'Half' })).toBeChecked();
  await page
    .getByRole('button', { name: /20 entities/ })
    .first()
    .click();
  await page.getByRole('button', { name: 'Repair', exact: true }).click();
  await expect(page.getByTestId('changes')).toContainText('Added');
  await page.getByRole('button', { name: 'Continue' }).click();
  await expect(page.getByRole('button', { name: 'Round 2' })).toBeVisible();
});

test('lists suspects on a tab that has an address', async ({ page }) => {
  await page.goto('/demos/kganomaly?diffusion_steps=50');
  await finished(page);
  await page.getByRole('tab', { name: 'Suspect facts' }).click();
  await expect(page).toHaveURL(/tab=suspects/);
  await page.reload();
  await expect(page.getByRole('row')).toHaveCount(21);
  await page.getByRole('button', { name: 'Next' }).click();
  await expect(page.getByText(/^Page 2 of/)).toBeVisible();
});
