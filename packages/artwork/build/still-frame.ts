const TAG = /<(\/?)(\w+)[^>]*?(\/?)>/g;
const FALLS = /type="translate" values="-?[\d.]+ -[\d.]+; -?[\d.]+ [\d.]+"/;

/** The drawings are animated, and at rest their drops and flakes hide in the cloud. This lets those fall a little. */
export function stillFrame(svg: string): string {
  const openNameEnds: number[] = [];
  const falling = new Set<number>();
  for (const { 0: tag, 1: closes, 2: name = '', 3: isEmpty, index } of svg.matchAll(TAG)) {
    if (FALLS.test(tag)) falling.add(openNameEnds.at(-1) ?? 0);
    if (closes) openNameEnds.pop();
    else if (!isEmpty) openNameEnds.push(index + 1 + name.length);
  }
  return [...falling]
    .sort((first, second) => second - first)
    .reduce((text, at) => `${text.slice(0, at)} transform="translate(0 8)"${text.slice(at)}`, svg);
}
