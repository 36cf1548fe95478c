import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** EDGEWISE_CHROMIUM, one on PATH, or one of our own. Undefined stands for Playwright's download. */
export async function findChromium(): Promise<string | undefined> {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const found = process.env.EDGEWISE_CHROMIUM ?? onPath.find((path) => existsSync(path));
  if (found) return found;
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    execFileSync(
      process.execPath,
      [createRequire(import.meta.url).resolve('@playwright/test/cli'), 'install', 'chromium'],
      { stdio: 'inherit' },
    );
    return undefined;
  }
  // Told that it runs on AWS Lambda, the package also unpacks the libraries that a bare system lacks.
  process.env.AWS_EXECUTION_ENV ??= 'AWS_Lambda_nodejs20.x';
  const { default: packaged } = await import('@sparticuz/chromium');
  return packaged.executablePath();
}
