import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { EdgewiseError, invalid, messageOf, unavailable } from '../errors.js';
import type { KnowledgeGraph } from '../knowledge-graph/knowledge-graph.js';
import type { Settings } from '../settings.js';
import { currentFolder, removeFolderAtomically, writtenNames } from '../storage/atomic.js';
import type { BuiltInGraph } from './built-in/built-in-graph.js';
import { BUILT_IN_GRAPHS } from './built-in/index.js';
import { Downloads } from './download.js';
import { isCollection } from './graph-collections.js';
import { readStoredGraph, summarise, writeStoredGraph, type GraphSummary } from './stored-graph.js';

export interface Dataset {
  id: string;
  summary: GraphSummary;
  graph: KnowledgeGraph;
}

export interface Unavailable {
  id: string;
  reason: string;
}

const GRAPH_ID = /^[a-z0-9][a-z0-9_-]{0,63}$/;

/** Raise this when a built-in graph's recipe changes, so that prepared copies are built again. */
const PREPARED_REVISION = 1;

/** The knowledge graphs: built-in ones, and users' own under the home folder, as they come and go. */
export class GraphCatalog {
  private readonly downloads: Downloads;
  private readonly loaded = new Map<string, { version: string; dataset: Promise<Dataset> }>();

  constructor(private readonly settings: Settings) {
    this.downloads = new Downloads(settings);
  }

  ids(): string[] {
    const root = join(this.settings.home, 'graphs');
    const own = existsSync(root)
      ? writtenNames(readdirSync(root)).filter((id) => GRAPH_ID.test(id))
      : [];
    for (const id of this.loaded.keys()) {
      if (!BUILT_IN_GRAPHS.has(id) && !own.includes(id)) this.loaded.delete(id);
    }
    return [...new Set([...BUILT_IN_GRAPHS.keys(), ...own])];
  }

  async get(id: string): Promise<Dataset> {
    const builtIn = BUILT_IN_GRAPHS.get(id);
    const folder = !builtIn && GRAPH_ID.test(id) ? currentFolder(this.folderOf(id)) : undefined;
    if (!builtIn && !folder) throw this.notFound(id);
    const status = folder ? statSync(folder, { throwIfNoEntry: false }) : undefined;
    // A failure is remembered too, until the files behind it change.
    const version = builtIn ? this.downloads.version(id) : `${status?.ino} ${status?.ctimeMs}`;
    let entry = this.loaded.get(id);
    if (entry?.version !== version) {
      entry = { version, dataset: builtIn ? this.prepare(id, builtIn) : this.open(id, folder!) };
      this.loaded.set(id, entry);
    }
    return entry.dataset;
  }

  /** Like `get`, but first fetches a benchmark's data if it is not here. */
  async fetch(id: string): Promise<Dataset> {
    if (BUILT_IN_GRAPHS.has(id)) await this.downloads.fetch(id);
    return this.get(id);
  }

  async list(): Promise<{ usable: Dataset[]; unavailable: Unavailable[] }> {
    const result = { usable: [] as Dataset[], unavailable: [] as Unavailable[] };
    for (const id of this.ids()) {
      await this.get(id).then(
        (dataset) => result.usable.push(dataset),
        (error) => result.unavailable.push({ id, reason: messageOf(error) }),
      );
    }
    return result;
  }

  /** Throws unless a user's graph may be stored under `id`. */
  checkVacant(id: string, replace: boolean): void {
    if (!GRAPH_ID.test(id)) {
      throw invalid(
        `'${id}' cannot be an id: use up to 64 lower-case letters, digits, - and _, starting with a letter or digit`,
      );
    }
    if (BUILT_IN_GRAPHS.has(id) || isCollection(id))
      throw invalid(`'${id}' is the id of a built-in dataset; choose another`);
    if (!replace && currentFolder(this.folderOf(id))) {
      throw invalid(
        `A graph '${id}' exists already; choose another id, or pass --force to replace it`,
      );
    }
  }

  async add(
    id: string,
    graph: KnowledgeGraph,
    summary: GraphSummary,
    replace: boolean,
  ): Promise<void> {
    this.checkVacant(id, replace);
    await writeStoredGraph(this.folderOf(id), graph, summary);
  }

  async remove(id: string): Promise<void> {
    if (BUILT_IN_GRAPHS.has(id) || isCollection(id))
      throw invalid(`'${id}' is built in and cannot be removed`);
    if (!this.ids().includes(id)) throw this.notFound(id);
    await removeFolderAtomically(this.folderOf(id));
  }

  private folderOf(id: string): string {
    return join(this.settings.home, 'graphs', id);
  }

  private notFound(id: string): EdgewiseError {
    return new EdgewiseError(
      'NOT_FOUND',
      `Dataset '${id}' not found. Known: ${this.ids().join(', ')}`,
    );
  }

  private async open(id: string, folder: string): Promise<Dataset> {
    try {
      return { id, ...(await readStoredGraph(folder)) };
    } catch (error) {
      throw unavailable(`The graph '${id}' cannot be opened: ${messageOf(error)}`);
    }
  }

  private async prepare(id: string, source: BuiltInGraph): Promise<Dataset> {
    const folder = join(this.settings.home, 'cache', `${id}-${PREPARED_REVISION}`);
    const prepared = await readStoredGraph(folder).catch(() => undefined);
    if (prepared) return { id, ...prepared };
    const graph = await source.build(async (name) =>
      (await this.downloads.read(id, name)).toString(),
    );
    const summary = summarise(graph, source.name, source.description);
    // The copy only saves time, so a read-only home is no error.
    await writeStoredGraph(folder, graph, summary).catch(() => {});
    return { id, graph, summary };
  }
}
