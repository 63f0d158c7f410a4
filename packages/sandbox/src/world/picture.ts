import { hash, hashText, noise } from './noise.ts';

/** The sky's top and bottom, and the nearest hills. */
const PALETTES = {
  night: ['#0b1533', '#33467a', '#0a1024'],
  evening: ['#3a3a78', '#f29e6d', '#261f45'],
  morning: ['#5b8fd0', '#fbd9b5', '#2c4a5e'],
  afternoon: ['#2f74c9', '#bfe0f5', '#1f4d48'],
} as const;

const WEATHERS = {
  snow: /snow|blizzard|sleet/,
  rain: /rain|storm|drizzle|thunder/,
  grey: /fog|mist|cloud|overcast/,
};

const scatter = (count: number, draw: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => draw(index)).join('');

/** A picture's file name holds all that is needed to draw it, and none of the caller's words. */
export function pictureName(words: string): string {
  const text = words.toLowerCase();
  const light = Object.keys(PALETTES).find((name) => text.includes(name)) ?? 'afternoon';
  const weather = Object.entries(WEATHERS).find(([, pattern]) => pattern.test(text))?.[0] ?? 'fair';
  return `${light}-${weather}-${Math.floor(hashText(text) * 1000)}.svg`;
}

function ridge(depth: number, seed: number, colour: string, haze: string): string {
  const heights = Array.from({ length: 81 }, (_, step) => {
    const relief =
      260 * noise(step / (9 + 4 * depth), depth * 7, seed) + 36 * noise(step / 2, depth * 7, seed + 1);
    return `${step * 20},${Math.round(520 + depth * 110 - relief / (1 + depth / 3))}`;
  });
  const outline = `points="0,900 ${heights.join(' ')} 1600,900"`;
  return `<polygon ${outline} fill="${colour}"/><polygon ${outline} fill="${haze}" opacity="${(3 - depth) / 4.5}"/>`;
}

function skyline(seed: number, colour: string, isLit: boolean): string {
  return scatter(22, (tower) => {
    const height = Math.round(110 + 290 * hash(tower, seed, 1) * Math.sin((Math.PI * (tower + 0.5)) / 22));
    const [left, top] = [180 + (seed % 500) + tower * 32, 820 - height];
    const windows = scatter(isLit ? Math.floor(height / 14) : 0, (floor) => {
      const x = left + 4 + 7 * Math.floor(4 * hash(tower, floor, seed));
      return `<rect x="${x}" y="${top + 8 + floor * 13}" width="3" height="5" fill="#ffd98a" opacity="0.8"/>`;
    });
    return `<rect x="${left}" y="${top}" width="33" height="${height + 80}" fill="${colour}"/>${windows}`;
  });
}

/** Stars, snowflakes or streaks of rain: dots stretched by `length`, down to `lowest`. */
function specks(seed: number, width: number, length: number, lowest: number): string {
  const strokes = scatter(220, (index) => {
    const [x, y] = [1600 * hash(index, seed, 2), lowest * hash(index, seed, 3)].map(Math.round);
    return `M${x} ${y}l${-length / 4} ${length}`;
  });
  return `<path d="${strokes}" stroke="#fff" stroke-width="${width}" stroke-linecap="round" opacity="0.55"/>`;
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
${weather === 'fair' && light === 'night' ? specks(number, 2, 0, 450) : ''}
${weather === 'fair' ? `<circle cx="${900 + number / 2}" cy="190" r="46" fill="#fff8e1"/>` : ''}
${scatter(3, (depth) => ridge(depth, number, hills, bottom))}
${skyline(number, hills, light === 'night' || light === 'evening')}
${ridge(3, number, hills, bottom)}
${weather === 'fair' ? '' : '<rect width="1600" height="900" fill="#7d8794" opacity="0.35"/>'}
${weather === 'snow' ? specks(number, 6, 0, 900) : ''}
${weather === 'rain' ? specks(number, 1, 32, 900) : ''}
</svg>`;
}
