import { createRequire } from 'node:module';
import type * as Gifenc from 'gifenc';
import sharp from 'sharp';
import type { Size } from './geometry.js';
import { encodeIndexedPng } from './indexed-png.js';
import { channels, INK, PAPER, tint } from './inks.js';
import type { Picture } from './svg.js';

// Node and bundlers disagree on what its default export is.
const gifenc = createRequire(import.meta.url)('gifenc') as typeof Gifenc;

// Every picture is drawn once, and is too small to share among threads.
sharp.cache(false);
sharp.concurrency(1);

/** Paper and seven tints of each ink: enough for smooth edges, and known before the first frame. */
const PALETTE = [
  PAPER,
  ...Object.values(INK).flatMap((ink) =>
    [0.1, 0.25, 0.4, 0.55, 0.7, 0.85, 1].map((strength) => tint(ink, strength)),
  ),
].map(channels);
const PALETTE_BITS = 6;
const WHITE = -1; // as four bytes
const FRAME_MS = 160;
const LAST_FRAME_MS = 1200;

/** By colour at 5 bits a channel, the palette entry plus one; 0 until it is first needed. */
const nearest = new Uint8Array(1 << 15);

/** A picture as indexes into the palette, which serve both its preview and the GIF. */
export interface Raster extends Size {
  pixels: Uint8Array;
}

function dataUri(type: string, bytes: Uint8Array): string {
  return `data:image/${type};base64,${Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('base64')}`;
}

/** In full colour, for results. */
export async function toPng({ svg }: Picture): Promise<string> {
  return dataUri(
    'png',
    await sharp(Buffer.from(svg)).removeAlpha().png({ compressionLevel: 2 }).toBuffer(),
  );
}

/** Where `overlay` is not blank, it covers the picture. */
export async function rasterise(
  { svg, width, height }: Picture,
  overlay?: Raster,
): Promise<Raster> {
  const rgba = await sharp(Buffer.from(svg)).raw().toBuffer();
  const colours = new Int32Array(rgba.buffer, rgba.byteOffset, width * height);
  const pixels = overlay?.pixels.slice() ?? new Uint8Array(colours.length);
  for (let pixel = 0; pixel < colours.length; pixel++) {
    const colour = colours[pixel];
    if (colour === WHITE || pixels[pixel] !== 0) continue;
    const key = ((colour >> 3) & 0x1f) | ((colour >> 6) & 0x3e0) | ((colour >> 9) & 0x7c00);
    nearest[key] ||=
      1 +
      gifenc.nearestColorIndex(
        PALETTE,
        [0, 5, 10].map((shift) => (((key >> shift) & 31) * 255) / 31),
      );
    pixels[pixel] = nearest[key] - 1;
  }
  return { width, height, pixels };
}

export function toPreview(raster: Raster): string {
  return dataUri('png', encodeIndexedPng(raster, PALETTE));
}

/** A GIF that plays once. Frames are encoded as they come, while the engine is still sampling. */
export class Film {
  private readonly encoder = gifenc.GIFEncoder();
  private frames = 0;

  add({ pixels, width, height }: Raster, delay = FRAME_MS): void {
    const palette = this.frames++ === 0 ? PALETTE : undefined;
    this.encoder.writeFrame(pixels, width, height, {
      palette,
      delay,
      repeat: -1,
      colorDepth: PALETTE_BITS,
    });
  }

  finish(last: Raster): string {
    this.add(last, LAST_FRAME_MS);
    this.encoder.finish();
    return dataUri('gif', this.encoder.bytesView());
  }
}
