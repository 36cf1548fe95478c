import { describe, expect, it } from 'vitest';
import { scratchFolder } from '../../test/support/homes.js';
import { modelName } from '../catalog/model-card.js';
import { ModelCatalog, readCheckpointFile } from '../catalog/model.catalog.js';
import { decodeTensors } from '../storage/safetensors.js';
import { Network, Tensor } from './network.js';

const catalog = new ModelCatalog(scratchFolder());
const shipped = catalog.keys().map((key) => catalog.get(key));
const networks = shipped.flatMap((checkpoint) =>
  Object.keys(checkpoint.card.files)
    .filter((file) => file.endsWith('.onnx'))
    .map((file) => ({ checkpoint, file, name: `${modelName(checkpoint.card)}/${file}` })),
);

describe('the shipped checkpoints', () => {
  it.each(networks)(
    '$name gives in ONNX Runtime what it gave in PyTorch',
    async ({ checkpoint, file }) => {
      const prefix = file.replace('onnx', '');
      const reference = Object.fromEntries(
        Object.entries(decodeTensors(readCheckpointFile(checkpoint, 'reference.safetensors')))
          .filter(([name]) => name.startsWith(prefix))
          .map(([name, { data, shape }]) => [
            name.slice(prefix.length),
            new Tensor(data as Float32Array, shape),
          ]),
      );
      const network = await Network.load(checkpoint, file);
      const outputs = Object.entries(await network.run(reference));
      await network.release();
      expect(outputs.length).toBeGreaterThan(0);
      for (const [name, { data, dims }] of outputs) {
        expect(dims).toEqual(reference[name].dims);
        const errors = (reference[name].data as Float32Array).map(
          (value, at) => Math.abs(value - Number(data[at])) / (1 + Math.abs(value)),
        );
        expect(Math.max(...errors), name).toBeLessThan(1e-3);
      }
    },
  );

  it.each([
    ['coins', 24, 105],
    ['graph-generation', 4, 10],
    ['kg-anomaly', 5, 5],
  ])('%s has %i, all measured, within %i MB', (method, count, megabytes) => {
    const cards = shipped.map(({ card }) => card).filter((card) => card.method === method);
    expect(cards.filter(({ quality }) => quality)).toHaveLength(count);
    expect(
      cards.flatMap(({ files }) => Object.values(files)).reduce((sum, { bytes }) => sum + bytes, 0),
    ).toBeLessThan(megabytes * 1e6);
  });
});
