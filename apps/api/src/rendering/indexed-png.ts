/** sharp cannot be handed a palette: it would spend longer choosing one than a frame takes to draw. */
import { crc32, deflateSync } from 'node:zlib';
import type { Size } from './geometry.js';

const SIGNATURE = Buffer.from('89504e470d0a1a0a', 'hex');
/** Bit depth 8, colour type 3 (indexed), and the default compression, filter and interlace methods. */
const FORMAT = Uint8Array.of(8, 3, 0, 0, 0);

function uint32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

function chunk(type: string, ...data: Uint8Array[]): Buffer {
  const body = Buffer.concat([Buffer.from(type), ...data]);
  return Buffer.concat([uint32(body.length - type.length), body, uint32(crc32(body))]);
}

export function encodeIndexedPng(
  { pixels, width, height }: Size & { pixels: Uint8Array },
  palette: number[][],
): Buffer {
  // Each row starts with its filter type, 0.
  const rows = new Uint8Array((width + 1) * height);
  for (let y = 0; y < height; y++)
    rows.set(pixels.subarray(y * width, (y + 1) * width), y * (width + 1) + 1);
  return Buffer.concat([
    SIGNATURE,
    chunk('IHDR', uint32(width), uint32(height), FORMAT),
    chunk('PLTE', Uint8Array.from(palette.flat())),
    chunk('IDAT', deflateSync(rows, { level: 1 })),
    chunk('IEND'),
  ]);
}
