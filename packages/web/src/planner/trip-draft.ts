import type { PlanInput } from '../api/client.ts';

type Vehicle = NonNullable<PlanInput['vehicle']>;
export type Avoidable = NonNullable<PlanInput['avoid']>[number];

/** A trip as its form and its address hold it. */
export interface TripDraft {
  from: string;
  to: string;
  stops: { place: string; stayMinutes: string }[];
  when: 'now' | 'depart' | 'arrive';
  /** ISO 8601, on the place's own clock. */
  time: string;
  flexibleHours: string;
  dailyHours: string;
  vehicle: Vehicle;
  avoid: Avoidable[];
}

const DEFAULT_FLEXIBLE_HOURS = '12';

export function draftFromQuery(query: URLSearchParams): TripDraft {
  const stays = query.getAll('stay');
  const when = (['depart', 'arrive'] as const).find((name) => query.get(name));
  return {
    from: query.get('from') ?? '',
    to: query.get('to') ?? '',
    stops: query.getAll('stop').map((place, index) => ({ place, stayMinutes: stays[index] ?? '0' })),
    when: when ?? 'now',
    time: (when && query.get(when)) || '',
    flexibleHours: query.get('flexible') ?? DEFAULT_FLEXIBLE_HOURS,
    dailyHours: query.get('daily') ?? '',
    vehicle: (query.get('vehicle') ?? 'car') as Vehicle,
    avoid: query.getAll('avoid') as Avoidable[],
  };
}

/** `tripId` names the saved trip that the draft is a change to. */
export function plannerAddress(draft: TripDraft, tripId?: string): string {
  const pairs = [
    ['from', draft.from],
    ...draft.stops.flatMap(({ place, stayMinutes }) => [
      ['stop', place],
      ['stay', stayMinutes],
    ]),
    ['to', draft.to],
    [draft.when, draft.when === 'now' ? '' : draft.time],
    ['flexible', draft.flexibleHours === DEFAULT_FLEXIBLE_HOURS ? '' : draft.flexibleHours],
    ['daily', draft.dailyHours],
    ['vehicle', draft.vehicle === 'car' ? '' : draft.vehicle],
    ...draft.avoid.map((kind) => ['avoid', kind]),
    ['trip', tripId ?? ''],
  ];
  return `/plan?${new URLSearchParams(pairs.filter(([, value]) => value))}`;
}

export function toInput(draft: TripDraft): PlanInput {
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
  };
}

/** The API takes a location object as JSON text too. */
const asText = (location: PlanInput['origin']): string =>
  typeof location === 'string' ? location : JSON.stringify(location);

export function draftFromInput(input: PlanInput): TripDraft {
  return {
    from: asText(input.origin),
    to: asText(input.destination),
    stops: (input.stops ?? []).map(({ location, stay_minutes = 0 }) => ({
      place: asText(location),
      stayMinutes: String(stay_minutes),
    })),
    when: input.depart_at ? 'depart' : input.arrive_by ? 'arrive' : 'now',
    time: input.depart_at ?? input.arrive_by ?? '',
    flexibleHours: String(input.flexible_hours ?? DEFAULT_FLEXIBLE_HOURS),
    dailyHours: String(input.max_drive_hours_per_day ?? ''),
    vehicle: input.vehicle ?? 'car',
    avoid: input.avoid ?? [],
  };
}

/** Waypoints count from 0 for the origin. */
export function withWaypointAt(draft: TripDraft, waypoint: number, place: string): TripDraft {
  if (waypoint === 0) return { ...draft, from: place };
  if (waypoint > draft.stops.length) return { ...draft, to: place };
  return {
    ...draft,
    stops: draft.stops.map((stop, index) => (index === waypoint - 1 ? { ...stop, place } : stop)),
  };
}
