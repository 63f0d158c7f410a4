import type { Doubt } from '@sweater-weather/contracts/internal/location';
import type { Described } from './describe.ts';
import { isInView, type LinkView } from './link-view.ts';

export interface Uncertainty {
  isGuess: boolean;
  namesUsState?: boolean;
  text?: string;
  /** Where a link was looking, if it gave no state or country. */
  view?: LinkView | undefined;
  /** The place is the middle of a link's map, for want of the place that the link names. */
  isViewOnly?: boolean | undefined;
}

/** `Brandenburg Gate, Berlin, Germany`, since Potsdam has one too. */
const withTown = (name: string, { landmark, city }: Described): string =>
  landmark && city && city !== landmark && name.startsWith(landmark)
    ? `${landmark}, ${city}${name.slice(landmark.length)}`
    : name;

/** Why the place taken may not be the one meant, if there is a reason to say so. */
export function doubtOf(
  best: Described,
  rival: Described | undefined,
  { isGuess, namesUsState, text, view, isViewOnly }: Uncertainty,
): Doubt | undefined {
  const withRegion = ({ name, regionName }: Described): string =>
    regionName ? name.replace(/(, [^,]+)$/, `, ${regionName}$1`) : name;
  const [taken, runnerUp] =
    rival?.name === best.name && best.countryCode !== 'US'
      ? [withRegion(best), withRegion(rival)]
      : [best.name, rival?.name];
  const isClose = runnerUp !== undefined && runnerUp !== taken;
  // `Salem, TN` in Tamil Nadu may surprise whoever meant Tennessee.
  const isAbroad = namesUsState && best.countryCode !== 'US';
  const doubt = { taken, runnerUp: isClose ? runnerUp : null, isGuess };
  if (isViewOnly) return { ...doubt, isViewOnly };
  const needsNaming = best.isNamedOtherwise || (view && !isInView(best, view));
  if (needsNaming && text) return { ...doubt, taken: withTown(taken, best), typed: text };
  return isClose || isGuess || isAbroad ? doubt : undefined;
}
