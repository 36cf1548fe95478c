import { readCheckpointFile, type Checkpoint } from '../../catalog/model.catalog.js';
import { decodeTensors, type StoredTensor } from '../../storage/safetensors.js';

/** Vectors as int8 rows, each with its own scale. */
export class VectorTable {
  readonly width: number;

  constructor(
    readonly rows: Int8Array,
    readonly scales: Float32Array,
  ) {
    this.width = rows.length / scales.length;
  }

  get size(): number {
    return this.scales.length;
  }

  /** [ids.length, width], flat. */
  vectors(ids: ArrayLike<number>): Float32Array {
    const { rows, scales, width } = this;
    const result = new Float32Array(ids.length * width);
    for (let index = 0; index < ids.length; index++) {
      const id = ids[index];
      for (let d = 0; d < width; d++) result[index * width + d] = rows[id * width + d] * scales[id];
    }
    return result;
  }

  dequantised(): StoredTensor<Float32Array> {
    return { data: this.vectors([...this.scales.keys()]), shape: [this.size, this.width] };
  }

  /** The rows with the highest cosine to row `id`, itself left out. */
  nearest(id: number, count: number): { id: number; similarity: number }[] {
    const { rows, width } = this;
    const dot = (a: number, b: number): number => {
      let sum = 0;
      for (let d = 0; d < width; d++) sum += rows[a * width + d] * rows[b * width + d];
      return sum;
    };
    const own = dot(id, id);
    const best: { id: number; similarity: number }[] = [];
    for (let other = 0; other < this.size; other++) {
      const similarity = dot(id, other) / (Math.sqrt(own * dot(other, other)) || 1);
      if (other === id || (best.length === count && similarity <= best[count - 1].similarity))
        continue;
      best.push({ id: other, similarity });
      best.sort((a, b) => b.similarity - a.similarity).splice(count);
    }
    return best;
  }
}

export interface RankerVectors {
  entities: VectorTable;
  /** Only TransE and ComplEx, on which other models build, store these outside their networks. */
  relations?: VectorTable;
  community: Uint16Array;
}

export function readRankerVectors(checkpoint: Checkpoint): RankerVectors {
  const tensors = decodeTensors(readCheckpointFile(checkpoint, 'vectors.safetensors'));
  const table = (rows: string, scales: string): VectorTable =>
    new VectorTable(tensors[rows].data as Int8Array, tensors[scales].data as Float32Array);
  return {
    entities: table('entities', 'entity_scales'),
    relations: tensors.relations && table('relations', 'relation_scales'),
    community: tensors.community.data as Uint16Array,
  };
}
