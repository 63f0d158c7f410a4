import type { Avoidable } from '@sweater-weather/contracts/avoidable';
import type { LatLng } from '@sweater-weather/geo/geometry';

export interface LinkedPlace {
  /** Coordinates, or a name to look up. Empty where a route leaves the place open, as for "Your location". */
  location: string;
  /** What the link calls those coordinates. */
  label?: string;
  /** It is empty because the link gives only an id, or a word such as "Home", which none but its own map can look up. */
  isId?: boolean;
}

/** What one map's reader finds in an address. */
export interface LinkParts {
  /** A route's places in their order, or the one place that the link names. */
  places: LinkedPlace[];
  avoid?: Avoidable[];
  /** The middle of the map, which may have been moved far from any of them. */
  view?: LatLng | undefined;
  /** Links of this form are nearly always centred on their place. */
  isCloseUp?: boolean;
}

export interface LinkedRoute {
  kind: 'route';
  places: LinkedPlace[];
  avoid: Avoidable[];
}

export type MapLink =
  | { kind: 'place'; location: string; view: LatLng | undefined; isCloseUp: boolean }
  | { kind: 'view'; view: LatLng; hasId: boolean }
  | LinkedRoute
  | { kind: 'shortened' }
  | { kind: 'noPlace' };
