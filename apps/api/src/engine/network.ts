import { InferenceSession, Tensor } from 'onnxruntime-node';
import { readCheckpointFile, type Checkpoint } from '../catalog/model.catalog.js';

export { Tensor };

/** One ONNX file, loaded. All of ONNX Runtime is behind this class. */
export class Network {
  private constructor(private readonly session: InferenceSession) {}

  static async load(checkpoint: Checkpoint, file: string): Promise<Network> {
    const session = await InferenceSession.create(readCheckpointFile(checkpoint, file), {
      // The networks are too small to gain from more threads, and idle ones spin.
      intraOpNumThreads: 1,
      interOpNumThreads: 1,
      logSeverityLevel: 3,
    });
    return new Network(session);
  }

  /** Inputs that this network does not take are ignored. */
  run(inputs: Record<string, Tensor>): Promise<Record<string, Tensor>> {
    const feeds: Record<string, Tensor> = {};
    for (const name of this.session.inputNames) feeds[name] = inputs[name];
    return this.session.run(feeds);
  }

  release(): Promise<void> {
    return this.session.release();
  }
}

export function floats(data: Float32Array, ...shape: number[]): Tensor {
  return new Tensor('float32', data, shape);
}

export function integers(values: ArrayLike<number>, ...shape: number[]): Tensor {
  const data = new BigInt64Array(values.length);
  for (let index = 0; index < values.length; index++) data[index] = BigInt(values[index]);
  return new Tensor('int64', data, shape);
}
