import { existsSync, readFileSync, statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { messageOf, unavailable } from '../errors.js';
import { PACKAGE_ROOT, type Settings } from '../settings.js';
import { writeFileAtomically } from '../storage/atomic.js';
import { sha256 } from '../storage/digest.js';

export interface SourceFile {
  path: string;
  sha256: string;
  bytes: number;
}

export interface Manifest {
  host: string;
  datasets: Record<string, Record<string, SourceFile>>;
}

export type DownloadProgress = (bytes: number, total: number) => void;

export const MANIFEST = JSON.parse(
  readFileSync(join(PACKAGE_ROOT, 'datasets', 'manifest.json'), 'utf8'),
) as Manifest;

const ATTEMPTS = 3;
const STALL_MS = 20_000;

/** The public datasets' files under the home folder: fetched once, checked on every read. */
export class Downloads {
  constructor(
    private readonly settings: Pick<Settings, 'home' | 'mirror' | 'offline'>,
    private readonly manifest: Manifest = MANIFEST,
  ) {}

  /** Changes whenever one of the dataset's files does. */
  version(id: string): string {
    return this.filesOf(id)
      .map(([name]) => statSync(this.pathOf(id, name), { throwIfNoEntry: false })?.ctimeMs)
      .join();
  }

  has(id: string): boolean {
    return this.filesOf(id).every(([name]) => existsSync(this.pathOf(id, name)));
  }

  async read(id: string, name: string): Promise<Buffer> {
    const contents = await readFile(this.pathOf(id, name)).catch(() => undefined);
    if (contents && sha256(contents) === this.manifest.datasets[id][name].sha256) return contents;
    const problem = contents ? `damaged (${name})` : 'not here yet';
    throw unavailable(`The data of '${id}' is ${problem}. Run: npx edgewise datasets fetch ${id}`);
  }

  /** Fetches the files that are absent or damaged. */
  async fetch(id: string, onProgress: DownloadProgress = () => {}): Promise<void> {
    const files = this.filesOf(id);
    const total = files.reduce((sum, [, file]) => sum + file.bytes, 0);
    let done = 0;
    for (const [name, file] of files) {
      if (!(await this.read(id, name).catch(() => undefined))) {
        const contents = await this.obtain(file, (bytes) => onProgress(done + bytes, total));
        if (sha256(contents) !== file.sha256) {
          throw unavailable(`${name} of '${id}' does not match its checksum`);
        }
        await writeFileAtomically(this.pathOf(id, name), contents);
        onProgress(done + file.bytes, total);
      }
      done += file.bytes;
    }
  }

  private filesOf(id: string): [string, SourceFile][] {
    return Object.entries(this.manifest.datasets[id] ?? {});
  }

  private pathOf(id: string, name: string): string {
    return join(this.settings.home, 'downloads', id, name);
  }

  private async obtain(file: SourceFile, onBytes: (bytes: number) => void): Promise<Buffer> {
    const source = this.settings.mirror ?? this.manifest.host;
    if (!/^https?:\/\//i.test(source)) {
      const folder = source.startsWith('file:') ? fileURLToPath(source) : source;
      return readFile(join(folder, file.path)).catch(() => {
        throw unavailable(`the mirror ${source} has no ${file.path}`);
      });
    }
    if (this.settings.offline) throw unavailable('EDGEWISE_OFFLINE is set and no mirror folder is');
    const url = `${source.replace(/\/+$/, '')}/${file.path}`;
    for (let attempt = 1; ; attempt++) {
      try {
        return await transfer(url, file.bytes, onBytes);
      } catch (error) {
        if (attempt < ATTEMPTS) continue;
        const cause = error instanceof Error && error.cause ? error.cause : error;
        throw unavailable(`cannot download from ${new URL(url).host} (${messageOf(cause)})`);
      }
    }
  }
}

async function transfer(
  url: string,
  limit: number,
  onBytes: (bytes: number) => void,
): Promise<Buffer> {
  const abort = new AbortController();
  const stall = setTimeout(() => abort.abort(new Error('no answer')), STALL_MS).unref();
  try {
    const response = await fetch(url, { signal: abort.signal });
    if (!response.ok || !response.body) throw new Error(`HTTP ${response.status}`);
    const chunks: Uint8Array[] = [];
    let received = 0;
    for await (const chunk of response.body as AsyncIterable<Uint8Array>) {
      received += chunk.length;
      if (received > limit) throw new Error('the file is larger than the manifest says');
      chunks.push(chunk);
      stall.refresh();
      onBytes(received);
    }
    return Buffer.concat(chunks);
  } finally {
    clearTimeout(stall);
    abort.abort();
  }
}
