import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import newman, { type NewmanRunSummary } from 'newman';
import { expect, it, onTestFinished } from 'vitest';
import { PACKAGE_ROOT } from '../src/settings.js';
import { DESCRIPTION } from './support/client.js';
import { serve } from './support/processes.js';

const read = (name: string) =>
  JSON.parse(readFileSync(join(PACKAGE_ROOT, 'docs/postman', name), 'utf8'));

it('passes the Postman collection, which calls every route', async () => {
  const server = await serve({ EDGEWISE_TOKEN: 'postman' });
  onTestFinished(() => void server.stop());
  const envVar = Object.entries({ base_url: `${server.url}/api/v1`, token: 'postman' }).map(
    ([key, value]) => ({ key, value }),
  );
  const { run } = await new Promise<NewmanRunSummary>((resolve, reject) => {
    const options = {
      collection: read('edgewise.postman_collection.json'),
      environment: read('edgewise.postman_environment.json'),
      envVar,
    };
    newman.run(options, (error, summary) => (error ? reject(error) : resolve(summary)));
  });
  expect(run.failures.map(({ source, error }) => `${source?.name}: ${error.message}`)).toEqual([]);
  expect(run.executions.filter(({ assertions }) => !assertions?.length)).toEqual([]);

  const called = run.executions.map(({ request }) => request.url.getPath().replace('/api/v1', ''));
  const isCalled = (template: string) =>
    called.some((path) => new RegExp(`^${template.replace(/{\w+}/g, '[^/]+')}$`).test(path));
  expect(Object.keys(DESCRIPTION.paths).filter((template) => !isCalled(template))).toEqual([]);
});
