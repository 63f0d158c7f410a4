import { createCanvas, loadImage } from '@napi-rs/canvas';

/** Gives a function that counts an image's pixels of one colour, such as `cf3f24`. */
export async function colourCounter(bytes) {
  const image = await loadImage(bytes);
  const context = createCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  const pixels = Buffer.from(context.getImageData(0, 0, image.width, image.height).data);
  const counts = new Map();
  for (let index = 0; index < pixels.length; index += 4) {
    const colour = pixels.readUIntBE(index, 3);
    counts.set(colour, (counts.get(colour) ?? 0) + 1);
  }
  return (colour) => counts.get(Number.parseInt(colour, 16)) ?? 0;
}
