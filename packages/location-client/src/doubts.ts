import type { FoundPlace } from '@sweater-weather/contracts/internal/location';

/** A sentence for each place that may not be the one meant. */
export function doubtWarnings(places: Pick<FoundPlace, 'doubt'>[]): string[] {
  return places.flatMap(({ doubt }) => {
    if (!doubt) return [];
    const { taken, runnerUp, isGuess } = doubt;
    const sentences = [
      isGuess ? `${taken} is a guess, since a geocoder could not be reached.` : `We took ${taken}.`,
      runnerUp && `You may have meant ${runnerUp}.`,
    ];
    return sentences.filter(Boolean).join(' ');
  });
}

/** For routes whose body has no room for warnings. */
export function doubtHeaders(places: Pick<FoundPlace, 'doubt'>[]): Record<string, string> {
  const text = doubtWarnings(places).join(' ');
  return text ? { 'x-location-warning': encodeURIComponent(text.toWellFormed()) } : {};
}
