/** Builds whichever of the API and the web app has changed since its last build. */
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliCompressSync, constants, gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

const ROOT = join(import.meta.dirname, '..');

function filesUnder(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (
      ['node_modules', 'dist', 'test'].includes(entry.name) ||
      /\.(tsbuildinfo|spec\.ts)$/.test(entry.name)
    )
      return [];
    return entry.isDirectory() ? filesUnder(join(folder, entry.name)) : [join(folder, entry.name)];
  });
}

/** File by file, so that dist/ has the layout of src/. Types are checked by `npm run typecheck`. */
function buildApi(app: string): void {
  buildSync({
    entryPoints: filesUnder(join(app, 'src')).filter((file) => !file.endsWith('.d.ts')),
    outdir: join(app, 'dist'),
    tsconfig: join(app, 'tsconfig.json'),
    platform: 'node',
    target: 'node20',
    logLevel: 'warning',
  });
  chmodSync(join(app, 'dist', 'cli', 'main.js'), 0o755);
}

function buildWeb(app: string): void {
  const vite = join(app, 'node_modules', 'vite', 'bin', 'vite.js');
  execFileSync(process.execPath, [vite, 'build', '--logLevel', 'warn'], {
    cwd: app,
    stdio: ['ignore', 2, 2],
    env: { ...process.env, NODE_ENV: 'production' },
  });
  // The server never compresses, so that streams are not held back. It sends these instead.
  for (const file of filesUnder(join(app, 'dist', 'assets')).filter((name) =>
    /\.(js|css)$/.test(name),
  )) {
    writeFileSync(`${file}.gz`, gzipSync(readFileSync(file)));
    writeFileSync(
      `${file}.br`,
      brotliCompressSync(readFileSync(file), { params: { [constants.BROTLI_PARAM_QUALITY]: 9 } }),
    );
  }
}

for (const [name, build] of Object.entries({ api: buildApi, web: buildWeb })) {
  const app = join(ROOT, 'apps', name);
  const hash = createHash('sha256');
  for (const file of [import.meta.filename, join(ROOT, 'pnpm-lock.yaml'), ...filesUnder(app)]) {
    hash.update(file.slice(ROOT.length)).update(readFileSync(file));
  }
  const [stamp, digest] = [join(app, 'dist', '.sources'), hash.digest('hex')];
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) continue;
  console.error(`Building apps/${name}`);
  rmSync(join(app, 'dist'), { recursive: true, force: true });
  build(app);
  writeFileSync(stamp, digest);
}
