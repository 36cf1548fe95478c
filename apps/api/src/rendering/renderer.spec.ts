import sharp from 'sharp';
import { expect, it } from 'vitest';
import { bytesOf } from '../../test/support/client.js';
import { offlineCatalog } from '../../test/support/homes.js';
import { sampleSubgraph } from '../knowledge-graph/subgraph-sampling.js';
import { Random } from '../random.js';
import { layOutBoxes } from './box-layout.js';
import { overlap } from './geometry.js';
import { lastWords, legible, letter } from './lettering.js';
import { Renderer } from './renderer.js';
import { SubgraphScene } from './subgraph-scene.js';

it('keeps twenty labelled nodes apart', async () => {
  const { graph } = await offlineCatalog().graphs.get('world');
  for (let seed = 0; seed < 15; seed++) {
    const { entities, edges } = sampleSubgraph(
      graph,
      { around: 'test', through: 'test', size: 20 },
      new Random(seed),
    );
    const sizes = entities.map((id) => ({
      width: letter(graph.entities.labels[id], 15).width + 22,
      height: 30,
    }));
    const boxes = layOutBoxes(
      sizes,
      edges.map((edge) => [edge.source_idx, edge.target_idx]),
      { width: 1160, height: 790 },
    );
    expect(
      boxes.filter((box) => boxes.some((other) => other !== box && overlap(box, other) > 0)),
    ).toEqual([]);
  }
});

it('shortens a relation to its last whole words', () => {
  expect(
    ['film release dates release region', 'release region', 'is anunbrokenlongword'].map((name) =>
      lastWords(name, 15),
    ),
  ).toEqual(['…release region', 'release region', 'is anunbrokenlongword']);
});

it('writes names that the font has, and ids for the others', () => {
  expect(
    ['Łódź', 'Αθήνα', 'Київ', 'Huế', '武汉', 'a very long name indeed'].map((name) =>
      legible(name, 8, '#7'),
    ),
  ).toEqual(['Łódź', 'Αθήνα', 'Київ', 'Huế', '#7', 'a very …']);
});

it('lets no name into the SVG', () => {
  const edges = [{ source_idx: 0, target_idx: 0, relation_id: 0 }];
  const scene = new SubgraphScene({ nodes: [{ id: 0, label: '<script>' }], edges, expected: [] });
  const { after } = scene.beforeAndAfter([{ ...edges[0], status: 'removed' }], ['"/><image']);
  expect(new Set(after.svg.match(/<\w+/g))).toEqual(new Set(['<svg', '<rect', '<g', '<path']));
});

it('draws an invalid molecule as it is, and gives the preview the pixels of the GIF', async () => {
  const renderer = new Renderer();
  const overfull = {
    node_types: [3, 0, 0, 2],
    edges: [1, 2].map((target_idx) => ({ source_idx: 0, target_idx, type: 2 })),
  };
  await renderer.openGraph({ molecular: true, film: true });
  const preview = await renderer.graphFrame(overfull);
  const { image, chain_gif } = await renderer.closeGraph(overfull);
  const pixels = (uri: string) => sharp(bytesOf(uri)).removeAlpha().raw().toBuffer();
  expect((await pixels(preview)).equals(await pixels(chain_gif!))).toBe(true);
  expect((await sharp(bytesOf(image)).stats()).channels[0].stdev).toBeGreaterThan(5);
});
