const MAX_PIXELS = 170;
const MARGIN_PIXELS = 8;

const ruler = document.createElement('canvas').getContext('2d');

/** The room that a marker needs for a text. A longer one is cut short. */
export function labelWidth(text: string): number {
  if (!ruler) return MAX_PIXELS;
  ruler.font = '600 13px system-ui, sans-serif';
  return Math.min(MAX_PIXELS, ruler.measureText(text).width + MARGIN_PIXELS);
}
