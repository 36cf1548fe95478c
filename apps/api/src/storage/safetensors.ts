/** The safetensors format: an 8-byte header length, a JSON header, then the raw arrays. */

const ARRAYS = {
  I64: BigInt64Array,
  F32: Float32Array,
  I32: Int32Array,
  U16: Uint16Array,
  I8: Int8Array,
  U8: Uint8Array,
} as const;

type DataType = keyof typeof ARRAYS;
export type TensorData =
  BigInt64Array | Float32Array | Int32Array | Uint16Array | Int8Array | Uint8Array;

export interface StoredTensor<Data extends TensorData = TensorData> {
  data: Data;
  shape: number[];
}

export type Tensors = Record<string, StoredTensor>;

interface HeaderEntry {
  dtype: DataType;
  shape: number[];
  data_offsets: [number, number];
}

export function vector<Data extends TensorData>(data: Data): StoredTensor<Data> {
  return { data, shape: [data.length] };
}

export function encodeTensors(tensors: Tensors): Buffer {
  const header: Record<string, HeaderEntry> = {};
  const blocks: Uint8Array[] = [];
  let offset = 0;
  const widestFirst = Object.entries(tensors).sort(
    ([, a], [, b]) => b.data.BYTES_PER_ELEMENT - a.data.BYTES_PER_ELEMENT,
  );
  for (const [name, { data, shape }] of widestFirst) {
    const dtype = (Object.keys(ARRAYS) as DataType[]).find((key) => data instanceof ARRAYS[key])!;
    header[name] = { dtype, shape, data_offsets: [offset, offset + data.byteLength] };
    blocks.push(new Uint8Array(data.buffer, data.byteOffset, data.byteLength));
    offset += data.byteLength;
  }
  const json = JSON.stringify(header);
  const text = Buffer.from(json.padEnd(Math.ceil(json.length / 8) * 8));
  const length = Buffer.alloc(8);
  length.writeBigUInt64LE(BigInt(text.length));
  return Buffer.concat([length, text, ...blocks]);
}

export function decodeTensors(file: Buffer): Tensors {
  const start = 8 + Number(file.readBigUInt64LE(0));
  const header = JSON.parse(file.toString('utf8', 8, start)) as Record<string, HeaderEntry>;
  delete header.__metadata__;
  const tensors: Tensors = {};
  for (const [
    name,
    {
      dtype,
      shape,
      data_offsets: [from, to],
    },
  ] of Object.entries(header)) {
    if (start + to > file.length) throw new Error(`tensor '${name}' is cut short`);
    // The copy aligns the array and lets the file's buffer go.
    const bytes = new Uint8Array(file.subarray(start + from, start + to));
    tensors[name] = { data: new ARRAYS[dtype](bytes.buffer), shape };
  }
  return tensors;
}
