import type { LatLng } from '@sweater-weather/geo/geometry';
import type { Area } from '../src/types.ts';

/** A town as read from the sources, before it is written to the data set. */
export interface Place extends LatLng, Area {
  name: string;
  aliases: string[];
  /** Its German, Spanish and French names. */
  translations: string[];
  /** 0 where unknown. */
  population: number;
  isCapital: boolean;
  standsAlone: boolean;
}

export interface Postcode extends LatLng {
  code: string;
  county: string;
  place: Place;
}
