import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../../src/settings.js';

export const CLI = join(PACKAGE_ROOT, 'apps/api/dist/cli/main.js');

/** The caller's own Edgewise settings must not reach a test. */
export function environment(settings: Record<string, string>) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(EDGEWISE_|HOST$|PORT$)/.test(name),
  );
  return { ...Object.fromEntries(inherited), EDGEWISE_OFFLINE: '1', PORT: '0', ...settings };
}

export function launch(
  command: string,
  args: string[],
  settings: Record<string, string>,
  cwd?: string,
) {
  const child = spawn(command, args, { env: environment(settings), cwd });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  const ended = once(child, 'close').then(([code]) => ({ code, ...output }));
  return { child, output, ended };
}

export function edgewise(home: string, args: string[], settings: Record<string, string> = {}) {
  return launch(process.execPath, [CLI, ...args], { EDGEWISE_HOME: home, ...settings }).ended;
}

/** The built server, as a user starts it, on a free loopback port. */
export async function startServer(settings: Record<string, string>, cli = CLI) {
  const { child, output, ended } = launch(process.execPath, [cli, 'serve'], settings);
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.on('data', () => {
      const address = /running at (\S+)/.exec(output.stdout);
      if (address) resolve(address[1]);
    });
    void ended.then(({ stderr }) => reject(new Error(stderr)));
  });
  const stop = () => {
    child.kill('SIGTERM');
    return ended;
  };
  return { url, home: settings.EDGEWISE_HOME, child, output, stop };
}

export type StartedServer = Awaited<ReturnType<typeof startServer>>;
