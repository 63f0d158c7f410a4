import { hashText, noise } from './noise.ts';

/** The sky's top and bottom, and the nearest hills. */
const PALETTES = {
  night: ['#0b1533', '#33467a', '#0a1024'],
  evening: ['#3a3a78', '#f29e6d', '#261f45'],
  morning: ['#5b8fd0', '#fbd9b5', '#2c4a5e'],
  afternoon: ['#2f74c9', '#bfe0f5', '#1f4d48'],
} as const;

const RIDGES = [0, 1, 2, 3];

/** A picture's file name holds all that is needed to draw it, and none of the caller's words. */
export function pictureName(words: string): string {
  const light = Object.keys(PALETTES).find((name) => words.includes(name)) ?? 'afternoon';
  return `${light}-${/snow|rain|storm|fog|cloudy/.test(words) ? 'grey' : 'fair'}-${Math.floor(hashText(words) * 1000)}.svg`;
}

function ridge(depth: number, seed: number, colour: string): string {
  const heights = Array.from({ length: 81 }, (_, step) => {
    const relief =
      260 * noise(step / (9 + 4 * depth), depth * 7, seed) + 36 * noise(step / 2, depth * 7, seed + 1);
    return `${step * 20},${Math.round(520 + depth * 110 - relief / (1 + depth / 3))}`;
  });
  return `<polygon points="0,900 ${heights.join(' ')} 1600,900" fill="${colour}" opacity="${(depth + 1) / RIDGES.length}"/>`;
}

export function drawPicture(name: string): string {
  const [light = '', weather, seed = ''] = name.split('-');
  const [top, bottom, hills] = Object.hasOwn(PALETTES, light)
    ? PALETTES[light as keyof typeof PALETTES]
    : PALETTES.afternoon;
  const number = Number.parseInt(seed, 10) || 0;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="1600" height="900" viewBox="0 0 1600 900">
<linearGradient id="sky" x2="0" y2="0.7"><stop stop-color="${top}"/><stop offset="1" stop-color="${bottom}"/></linearGradient>
<rect width="1600" height="900" fill="url(#sky)"/>
${weather === 'grey' ? '<rect width="1600" height="900" fill="#7d8794" opacity="0.45"/>' : `<circle cx="${900 + number / 2}" cy="230" r="46" fill="#fff8e1" opacity="0.9"/>`}
${RIDGES.map((depth) => ridge(depth, number, hills)).join('\n')}
</svg>`;
}
