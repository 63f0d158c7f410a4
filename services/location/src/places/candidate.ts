import type { Quality } from '@sweater-weather/contracts/public/places';
import type { LatLng } from '@sweater-weather/geo/geometry';

/** Something that a location may mean. */
export interface Candidate extends LatLng {
  quality: Quality;
  street: string | null;
  city: string | null;
  county: string | null;
  regionCode: string | null;
  regionName: string | null;
  countryCode: string | null;
  postcode: string | null;
  /** The own name of anything but a town or an address. */
  landmark?: string | undefined;
  /** A national park or a state, or a lesser feature such as a peak or an island, that can outrank a town of its name. */
  prominence?: 'major' | 'minor' | undefined;
  isFromGazetteer?: true;
  /** The text is its German, Spanish or French name, which may be another place's own. */
  isTranslated?: true;
  /** It was found by words that are not in its name: a former name, a translation or a slip. */
  isNamedOtherwise?: true;
  /** The text has a slip in it, if it means this. */
  isCorrected?: true;
  qualityCode?: string;
  displayPoint?: LatLng | undefined;
  sideOfStreet?: 'left' | 'right' | 'none' | undefined;
}
