/** A number from 0 to 1 that looks random, and is always the same for the same whole numbers. */
export function hash(x: number, y: number, z: number): number {
  let bits = Math.imul(x, 0x27d4eb2d) ^ Math.imul(y, 0x165667b1) ^ Math.imul(z, 0x2c1b3c6d);
  bits = Math.imul(bits ^ (bits >>> 15), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
}

export function hashText(text: string, salt = 0): number {
  return [...text].reduce(
    (soFar, letter) => hash(Math.floor(soFar * 2 ** 31), letter.codePointAt(0) ?? 0, salt),
    0.5,
  );
}

function blend(from: number, to: number, position: number): number {
  const share = position - Math.floor(position);
  return from + (to - from) * share * share * (3 - 2 * share);
}

/** Smooth value noise from 0 to 1, with features about one unit wide. */
export function noise(x: number, y: number, z: number): number {
  const [left, bottom, front] = [Math.floor(x), Math.floor(y), Math.floor(z)];
  const row = (atY: number, atZ: number): number => blend(hash(left, atY, atZ), hash(left + 1, atY, atZ), x);
  const plane = (atZ: number): number => blend(row(bottom, atZ), row(bottom + 1, atZ), y);
  return blend(plane(front), plane(front + 1), z);
}
