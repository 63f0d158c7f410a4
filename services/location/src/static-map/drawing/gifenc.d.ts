declare module 'gifenc' {
  type Palette = number[][];
  export function quantize(rgba: Uint8Array, maxColours: number): Palette;
  export function applyPalette(rgba: Uint8ClampedArray, palette: Palette): Uint8Array;
  export function GIFEncoder(): {
    writeFrame(indexes: Uint8Array, width: number, height: number, options: { palette: Palette }): void;
    finish(): void;
    bytes(): Uint8Array;
  };
}
