import { expect, pick, test } from './fixtures.js';

const answers = (page) => page.getByTestId('predictions').locator('summary');

async function askWhereLyonLies(page) {
  await page.goto('/demos/coins');
  await expect(answers(page)).toHaveCount(10);
  await pick(page, 'Anchor', 'Lyon');
  await pick(page, 'Relation 1', 'lies in');
  await expect(answers(page).first()).toContainText(/France\s*(known|held out)/);
}

test('opens answered, takes a query by keyboard, and survives a reload', async ({ page }) => {
  await askWhereLyonLies(page);
  await expect(page.getByRole('radio', { name: 'Open' })).toBeChecked();
  await expect(page.getByTestId('query-words')).toHaveText(
    /Find X such that\s+Lyon lies in X\s*\./,
  );
  await page.getByRole('radio', { name: 'Exhaustive' }).check();
  await expect(page.getByRole('figure')).toContainText('100% of the graph');
  const before = await answers(page).allTextContents();
  await page.reload();
  await expect(answers(page)).toHaveText(before);
  await expect(page.getByRole('combobox', { name: 'Anchor' })).toHaveValue('Lyon');
});

test('shows evidence, follows an answer and flips an edge', async ({ page }) => {
  await askWhereLyonLies(page);
  await answers(page).first().click();
  await expect(page.locator('details[open]')).toContainText('Lyon lies in France');
  await page.getByRole('button', { name: 'Ask about this next' }).click();
  await expect(page.getByRole('combobox', { name: 'Anchor' })).toHaveValue('France');
  await pick(page, 'Relation 1', 'lies in');
  await page.getByRole('button', { name: 'Flip Relation 1' }).click();
  await expect(page.getByTestId('query-words')).toContainText('X lies in France');
  await expect(answers(page).first()).toContainText('known');
});

test('compares all algorithms, and offers only Query2Box for the other shapes', async ({
  page,
}) => {
  await askWhereLyonLies(page);
  await page.getByRole('button', { name: 'Compare algorithms' }).click();
  await expect(
    page.getByRole('region', { name: 'Side by side' }).getByText('France', { exact: true }),
  ).toHaveCount(6);
  for (const [shape, id] of Object.entries({
    'Two hops': '2p',
    'Three hops': '3p',
    'Two conditions': '2i',
    'Three conditions': '3i',
    'Meet, then hop': 'ip',
    'Hop, then meet': 'pi',
  })) {
    const answered = page.waitForResponse(
      (response) => response.url().endsWith('/predict') && response.ok(),
    );
    await page.getByRole('button', { name: shape }).click();
    expect(await (await answered).json()).toMatchObject({ query_structure: id, algorithm: 'q2b' });
    await expect(page.getByRole('group', { name: 'Algorithm' }).getByRole('radio')).toHaveCount(1);
  }
  await pick(page, 'Variable 1', 'Spain');
  await expect(page).toHaveURL(/v1=\d+/);
  await page.getByRole('button', { name: 'Unpin Variable 1' }).click();
  await expect(page).not.toHaveURL(/v1=/);
});

test('never lets a late reply replace a newer one', async ({ page }) => {
  await askWhereLyonLies(page);
  let release = () => {};
  const delivered = new Promise<void>((resolve) => {
    void page.route(
      '**/predict',
      async (route) => {
        const response = await route.fetch();
        await new Promise<void>((go) => (release = go));
        await route.fulfill({ response }).finally(resolve);
      },
      { times: 1 },
    );
  });
  await pick(page, 'Anchor', 'Osaka');
  await pick(page, 'Anchor', 'Lima');
  await expect(answers(page).first()).toContainText('Peru');
  release();
  await delivered;
  await page.evaluate(() => new Promise(requestAnimationFrame));
  await expect(answers(page).first()).toContainText('Peru');
});

test('says how to get a graph that is absent', async ({ page, refusals }) => {
  refusals.push(503);
  await page.goto('/demos/coins?dataset=wordnet');
  await expect(page.getByRole('alert')).toContainText('npx edgewise datasets fetch wordnet');
  await page.getByLabel('Graph').selectOption('world');
  await expect(answers(page)).toHaveCount(10);
});
