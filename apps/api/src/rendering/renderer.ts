import { judgeMolecule, parseSmiles, type MoleculeReport } from '../chemistry/molecule.js';
import { Chemistry } from '../chemistry/rdkit.js';
import type { Change } from '../engine/correction/changes.js';
import type { TypedGraph } from '../engine/generation/typed-graph.js';
import type { SubgraphEdge } from '../knowledge-graph/subgraph-sampling.js';
import { GraphScene } from './graph-scene.js';
import { Film, rasterise, toPng, toPreview, type Raster } from './raster.js';
import { SubgraphScene, type RelationLabels, type SubgraphCast } from './subgraph-scene.js';
import type { Picture } from './svg.js';

/** Whether frames also go into a GIF. */
interface Filming {
  film: boolean;
}

interface Drawn {
  svg: string;
  raster: Raster;
  preview: string;
}

/**
 * Draws the pictures of one run at a time: `open…`, its frames, then `close…`. It also answers for
 * RDKit, so that the server loads neither that nor sharp.
 */
export class Renderer {
  private graphScene = new GraphScene();
  private subgraphScene?: SubgraphScene;
  private film?: Film;
  /** What is the same in every frame. */
  private overlay?: Raster;
  private last?: Drawn;

  async parseSmiles(smiles: string): Promise<TypedGraph> {
    return parseSmiles(await Chemistry.load(), smiles);
  }

  async judgeMolecule(graph: TypedGraph): Promise<MoleculeReport> {
    return judgeMolecule(await Chemistry.load(), graph);
  }

  async openGraph({ molecular, film }: Filming & { molecular: boolean }): Promise<void> {
    this.graphScene = new GraphScene(molecular ? await Chemistry.load() : undefined);
    this.reset(film);
  }

  graphFrame(graph: TypedGraph): Promise<string> {
    return this.preview(this.graphScene.frame(graph));
  }

  async closeGraph(
    graph: TypedGraph,
  ): Promise<{ preview: string; image: string; chain_gif?: string }> {
    const { frame, result } = this.graphScene.finale(graph);
    const [last, image] = await Promise.all([this.lastFrame(frame), toPng(result)]);
    return { ...last, image };
  }

  async openSubgraph({ film, ...cast }: Filming & SubgraphCast): Promise<void> {
    this.subgraphScene = new SubgraphScene(cast);
    this.reset(film, await rasterise(this.subgraphScene.frameOverlay()));
  }

  subgraphFrame(edges: SubgraphEdge[]): Promise<string> {
    return this.preview(this.subgraphScene!.frame(edges));
  }

  async closeSubgraph({ changes, labels }: { changes: Change[]; labels: RelationLabels }): Promise<{
    preview: string;
    original_image: string;
    corrected_image: string;
    chain_gif?: string;
  }> {
    const scene = this.subgraphScene!;
    const pictures = scene.beforeAndAfter(changes, labels);
    const edges = changes
      .filter(({ status }) => status !== 'removed')
      .map(({ source_idx, target_idx, relation_id }) => ({ source_idx, target_idx, relation_id }));
    const [last, before, after] = await Promise.all([
      this.lastFrame(scene.frame(edges)),
      toPng(pictures.before),
      toPng(pictures.after),
    ]);
    return { ...last, original_image: before, corrected_image: after };
  }

  /** Loads the font, RDKit and sharp's SVG reader ahead of the first request. */
  async warm(): Promise<void> {
    const scene = new GraphScene(await Chemistry.load());
    const graph = await this.parseSmiles('NCC(=O)F');
    await rasterise(scene.frame(graph));
    await toPng(scene.finale(graph).frame);
  }

  /** A frame is rasterised once, for its preview and the GIF, and not at all if it is the last one again. */
  private async draw(frame: Picture): Promise<Drawn> {
    if (this.last?.svg !== frame.svg) {
      const raster = await rasterise(frame, this.overlay);
      this.last = { svg: frame.svg, raster, preview: toPreview(raster) };
    }
    return this.last;
  }

  private async preview(frame: Picture): Promise<string> {
    const { raster, preview } = await this.draw(frame);
    this.film?.add(raster);
    return preview;
  }

  private async lastFrame(frame: Picture): Promise<{ preview: string; chain_gif?: string }> {
    const { raster, preview } = await this.draw(frame);
    return { preview, chain_gif: this.film?.finish(raster) };
  }

  private reset(film: boolean, overlay?: Raster): void {
    [this.film, this.overlay, this.last] = [film ? new Film() : undefined, overlay, undefined];
  }
}
