import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { unavailable } from '../errors.js';
import { PACKAGE_ROOT, type Settings } from '../settings.js';

export const TRAINER_FOLDER = join(PACKAGE_ROOT, 'models', 'training');

const HAS_VENV = 'import sys, venv, ensurepip; sys.exit(sys.version_info < (3, 11))';
const HAS_PACKAGES =
  'import importlib.util as u, sys; ' +
  'sys.exit(not all(map(u.find_spec, ["torch", "onnx", "igraph", "safetensors", "numpy"])))';

function passes(python: string, check: string): boolean {
  return spawnSync(python, ['-c', check], { stdio: 'ignore' }).status === 0;
}

async function run(command: string, args: string[]): Promise<void> {
  const [code] = (await once(spawn(command, args, { stdio: ['ignore', 2, 2] }), 'exit')) as [
    number,
  ];
  if (code !== 0) throw unavailable(`Setting up Python failed at: ${command} ${args.join(' ')}`);
}

/** An interpreter that can run the trainer. The first call creates a virtual environment for it. */
export async function trainerPython(
  settings: Settings,
  say: (line: string) => void,
): Promise<string> {
  if (settings.python && passes(settings.python, HAS_PACKAGES)) return settings.python;

  const folder = join(settings.home, 'python');
  const python = join(folder, process.platform === 'win32' ? 'Scripts/python.exe' : 'bin/python');
  const requirementsFile = join(TRAINER_FOLDER, 'requirements.txt');
  const requirements = await readFile(requirementsFile, 'utf8');
  const stamp = join(folder, 'installed.txt');
  const installed = await readFile(stamp, 'utf8').catch(() => '');
  if (installed === requirements && passes(python, HAS_PACKAGES)) return python;

  const candidates = settings.python ? [settings.python] : ['python3', 'python', 'py'];
  const base = candidates.find((candidate) => passes(candidate, HAS_VENV));
  if (!base) {
    throw unavailable(
      'Training needs Python 3.11 or later with its venv module. Install it from python.org ' +
        '(Debian and Ubuntu: apt install python3 python3-venv), or name one in EDGEWISE_PYTHON.',
    );
  }
  say(`Installing PyTorch into ${folder} (once)`);
  await run(base, ['-m', 'venv', '--clear', folder]);
  await run(python, ['-m', 'pip', 'install', '--quiet', '-r', requirementsFile]);
  await writeFile(stamp, requirements);
  return python;
}
