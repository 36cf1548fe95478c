declare module 'gifenc' {
  export interface Encoder {
    writeFrame(
      pixels: Uint8Array,
      width: number,
      height: number,
      options: { palette?: number[][]; delay: number; repeat: number; colorDepth: number },
    ): void;
    finish(): void;
    bytesView(): Uint8Array;
  }
  export function GIFEncoder(): Encoder;
  export function nearestColorIndex(palette: number[][], colour: number[]): number;
}
