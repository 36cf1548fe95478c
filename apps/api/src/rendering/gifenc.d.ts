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
  const gifenc: {
    GIFEncoder(): Encoder;
    nearestColorIndex(palette: number[][], colour: number[]): number;
  };
  export default gifenc;
}
