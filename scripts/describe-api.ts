/** Writes docs/api.yaml and the web app's types from the server's schemas. With --check, fails if they are stale. */
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'yaml';
import { Catalog } from '../apps/api/src/catalog/catalog.js';
import { describeApi } from '../apps/api/src/http/api-description.js';
import { createApp } from '../apps/api/src/http/server.js';
import { PACKAGE_ROOT, readSettings } from '../apps/api/src/settings.js';

const app = await createApp(new Catalog(readSettings({})));
const yaml = `# Generated from the server's schemas by \`npm run describe\`.\n${stringify(describeApi(app), { lineWidth: 100 })}`;
const generator = join(PACKAGE_ROOT, 'apps/web/node_modules/openapi-typescript/bin/cli.js');
const types = execFileSync(process.execPath, [generator, '--default-non-nullable=false'], {
  input: yaml,
  encoding: 'utf8',
});

for (const [file, text] of Object.entries({
  'docs/api.yaml': yaml,
  'apps/web/src/api/schema.d.ts': types,
})) {
  if (!process.argv.includes('--check')) writeFileSync(join(PACKAGE_ROOT, file), text);
  else if (readFileSync(join(PACKAGE_ROOT, file), 'utf8') !== text) {
    console.error(`${file} is stale. Run: npm run describe`);
    process.exitCode = 1;
  }
}
