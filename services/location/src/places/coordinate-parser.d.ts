declare module 'coordinate-parser' {
  /** The constructor throws for a text that it cannot read. */
  export default class Coordinates {
    constructor(text: string);
    getLatitude(): number;
    getLongitude(): number;
  }
}
