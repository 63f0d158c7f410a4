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
}
