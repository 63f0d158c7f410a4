import type { FoundPlace } from '@sweater-weather/contracts/internal/location';
import { type Messages, messagesIn } from '@sweater-weather/messages/api';

/** A sentence for each place that may not be the one meant. */
export function doubtWarnings(places: Pick<FoundPlace, 'doubt'>[], { t }: Messages = messagesIn()): string[] {
  return places.flatMap(({ doubt }) => {
    if (!doubt) return [];
    const { taken, runnerUp, isGuess, typed, isViewOnly } = doubt;
    if (isViewOnly) return t('place.viewOnly', { place: taken });
    const sentences = [
      typed
        ? t('place.takenFor', { place: taken, typed })
        : t(isGuess ? 'place.guess' : 'place.taken', { place: taken }),
      runnerUp && t('place.runnerUp', { place: runnerUp }),
    ];
    return sentences.filter(Boolean).join(' ');
  });
}

/** For routes whose body has no room for warnings. */
export function doubtHeaders(
  places: Pick<FoundPlace, 'doubt'>[],
  messages?: Messages,
): Record<string, string> {
  const text = doubtWarnings(places, messages).join(' ');
  return text ? { 'x-location-warning': encodeURIComponent(text.toWellFormed()) } : {};
}
