import { PAGES } from '@sweater-weather/contracts/pages';
import type { Units } from '@sweater-weather/geo/units';
import type { PlanInput } from '../api/client.ts';
import {
  decodeArea,
  decodeLine,
  encodeArea,
  encodeLine,
  type Pin,
  readPin,
  readSpeed,
  writePin,
  writeSpeed,
} from './encoded-marks.ts';

type Vehicle = NonNullable<PlanInput['vehicle']>;
export type Avoidable = NonNullable<PlanInput['avoid']>[number];

/** One of the options or departures that a plan offered. */
export type Choice = Pick<PlanInput, 'route' | 'breaks'> & { depart_at: string };

/** A trip as its form and its address hold it. */
export interface TripDraft {
  from: string;
  to: string;
  stops: { place: string; stayMinutes: string }[];
  when: 'now' | 'depart' | 'arrive';
  /** ISO 8601, on the place's own clock. */
  time: string;
  flexibleHours: string;
  /** `0` for no limit. */
  dailyHours: string;
  /** `06:00-22:00` */
  drivingHours: string;
  vehicle: Vehicle;
  avoid: Avoidable[];
  /** Polygons to keep out of, encoded. */
  areas: string[];
  pins: Pin[];
  /** The driver's own line, encoded; or empty. */
  track: string;
  /** `80kmh` or `50mph`, so that it means the same in any units; or empty for the router's pace. */
  speed: string;
  /** It is kept apart from the rest, so that picking one loses neither the other options nor a deadline. */
  choice: Choice | null;
}

const DEFAULTS = { flexible: '12', daily: '10', hours: '06:00-22:00', vehicle: 'car' };

function readChoice(text: string | null): Choice | null {
  try {
    const { depart_at, route, breaks } = JSON.parse(text ?? '');
    return typeof depart_at === 'string'
      ? { depart_at, ...(route && { route }), ...(breaks && { breaks }) }
      : null;
  } catch {
    return null;
  }
}

export function draftFromQuery(query: URLSearchParams): TripDraft {
  const stays = query.getAll('stay');
  const when = (['depart', 'arrive'] as const).find((name) => query.get(name));
  return {
    from: query.get('from') ?? '',
    to: query.get('to') ?? '',
    stops: query.getAll('stop').map((place, index) => ({ place, stayMinutes: stays[index] ?? '0' })),
    when: when ?? 'now',
    time: (when && query.get(when)) || '',
    flexibleHours: query.get('flexible') ?? DEFAULTS.flexible,
    dailyHours: query.get('daily') ?? DEFAULTS.daily,
    drivingHours: query.get('hours') ?? DEFAULTS.hours,
    vehicle: (query.get('vehicle') ?? DEFAULTS.vehicle) as Vehicle,
    avoid: query.getAll('avoid') as Avoidable[],
    areas: query.getAll('area'),
    pins: query.getAll('pin').flatMap(readPin),
    track: query.get('track') ?? '',
    speed: query.get('speed') ?? '',
    choice: readChoice(query.get('choice')),
  };
}

export const draftFromAddress = ({ search, hash }: Pick<URL, 'search' | 'hash'>): TripDraft =>
  draftFromQuery(new URLSearchParams(`${search}&${hash.slice(1)}`));

/** `tripId` names the saved trip that the draft is a change to. */
export function plannerAddress(draft: TripDraft, tripId?: string): string {
  const unlessDefault = (name: keyof typeof DEFAULTS, value: string): string[] => [
    name,
    value === DEFAULTS[name] ? '' : value,
  ];
  const pairs = [
    ['from', draft.from],
    ...draft.stops.flatMap(({ place, stayMinutes }) => [
      ['stop', place],
      ['stay', stayMinutes],
    ]),
    ['to', draft.to],
    [draft.when, draft.when === 'now' ? '' : draft.time],
    unlessDefault('flexible', draft.flexibleHours),
    unlessDefault('daily', draft.dailyHours),
    unlessDefault('hours', draft.drivingHours),
    unlessDefault('vehicle', draft.vehicle),
    ...draft.avoid.map((kind) => ['avoid', kind]),
    ['speed', draft.speed],
    ...draft.areas.map((area) => ['area', area]),
    ...draft.pins.map((pin) => ['pin', writePin(pin)]),
    ['choice', draft.choice ? JSON.stringify(draft.choice) : ''],
    ['trip', tripId ?? ''],
  ];
  // A track is longer than servers allow an address to be, so it goes where they never see it.
  const fragment = draft.track && `#${new URLSearchParams({ track: draft.track })}`;
  return `${PAGES.plan}?${new URLSearchParams(pairs.filter(([, value]) => value))}${fragment}`;
}

export const driveAddress = (draft: TripDraft): string =>
  plannerAddress(draft).replace(PAGES.plan, PAGES.drive);

export function toInput(draft: TripDraft, units: Units): PlanInput & { units: Units } {
  const [from = '', to = ''] = draft.drivingHours.split('-');
  return {
    origin: draft.from,
    destination: draft.to,
    stops: draft.stops.map(({ place, stayMinutes }) => ({
      location: place,
      stay_minutes: Number(stayMinutes),
    })),
    depart_at: draft.when === 'depart' ? draft.time : null,
    arrive_by: draft.when === 'arrive' ? draft.time : null,
    flexible_hours: Number(draft.flexibleHours),
    max_drive_hours_per_day: Number(draft.dailyHours) || null,
    vehicle: draft.vehicle,
    avoid: draft.avoid,
    driving_hours: { from, to },
    avoid_areas: draft.areas.map((area) => ({ type: 'Polygon', coordinates: decodeArea(area) })),
    pins: draft.pins,
    track: draft.track ? { type: 'LineString', coordinates: decodeLine(draft.track) } : null,
    average_speed: readSpeed(draft.speed, units),
    units,
    route: null,
    breaks: null,
    ...(draft.choice && { arrive_by: null, ...draft.choice }),
  };
}

/** The API takes a location object as JSON text too. */
const asText = (location: PlanInput['origin']): string =>
  typeof location === 'string' ? location : JSON.stringify(location);

export function draftFromInput(input: PlanInput & { units?: Units }): TripDraft {
  const { depart_at, route, breaks, driving_hours: hours } = input;
  return {
    from: asText(input.origin),
    to: asText(input.destination),
    stops: (input.stops ?? []).map(({ location, stay_minutes = 0 }) => ({
      place: asText(location),
      stayMinutes: String(stay_minutes),
    })),
    when: input.depart_at ? 'depart' : input.arrive_by ? 'arrive' : 'now',
    time: input.depart_at ?? input.arrive_by ?? '',
    flexibleHours: String(input.flexible_hours ?? DEFAULTS.flexible),
    dailyHours: String(input.max_drive_hours_per_day ?? 0),
    drivingHours: hours ? `${hours.from}-${hours.to}` : DEFAULTS.hours,
    vehicle: input.vehicle ?? 'car',
    avoid: input.avoid ?? [],
    areas: (input.avoid_areas ?? []).map(({ coordinates }) => encodeArea(coordinates)),
    pins: input.pins ?? [],
    track: input.track ? encodeLine(input.track.coordinates) : '',
    speed: writeSpeed(input.average_speed, input.units ?? 'imperial'),
    choice:
      depart_at && (route || breaks) ? { depart_at, route: route ?? null, breaks: breaks ?? null } : null,
  };
}

/** A trip from the first of the places to the last, with no stay at those between. */
export const throughPlaces = (places: string[]): Pick<TripDraft, 'from' | 'stops' | 'to'> => ({
  from: places[0] ?? '',
  stops: places.slice(1, -1).map((place) => ({ place, stayMinutes: '0' })),
  to: places.at(-1) ?? '',
});

/** Waypoints count from 0 for the origin. */
export function withWaypointAt(draft: TripDraft, waypoint: number, place: string): TripDraft {
  return {
    ...draft,
    from: waypoint === 0 ? place : draft.from,
    stops: draft.stops.map((stop, index) => (index === waypoint - 1 ? { ...stop, place } : stop)),
    to: waypoint > draft.stops.length ? place : draft.to,
    choice: null,
  };
}

export const reversed = (draft: TripDraft): TripDraft => ({
  ...draft,
  from: draft.to,
  stops: draft.stops.toReversed(),
  to: draft.from,
  track: draft.track && encodeLine(decodeLine(draft.track).reverse()),
});

export const leavingNow = (draft: TripDraft): TripDraft => ({
  ...draft,
  when: 'now',
  time: '',
  choice: null,
});
