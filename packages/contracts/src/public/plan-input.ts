import Type, { type Static } from 'typebox';
import { MAX_STOPS } from '../limits.ts';
import { LatLng, LocationInput, LocationText } from '../place.ts';
import { Nullable, StringEnum } from '../schema.ts';
import { Avoidable } from '../track.ts';
import { UnitsField } from './fields.ts';
import { AreaInput, Pin, TrackInput } from './geometry-input.ts';

export const Vehicle = StringEnum(['car', 'motorcycle', 'high_profile', 'trailer'], {
  title: 'Vehicle',
  description:
    'It decides how much wind is too much, and which chain laws count. A `trailer` is slower too. By default `car`',
});
export type Vehicle = Static<typeof Vehicle>;

const TIME_PATTERN = String.raw`^\d{4}-\d\d-\d\d[T ]\d\d:\d\d(:\d\d(\.\d{1,9})?)?(Z|[+-]\d\d(:?\d\d)?)?$`;

const TimeText = (description: string): Type.TString =>
  Type.String({ pattern: TIME_PATTERN, description: `ISO 8601, such as 2027-01-15T08:00. ${description}` });

const Time = (description: string): Type.TOptional<Type.TUnsafe<string | null>> =>
  Type.Optional(Nullable(TimeText(description)));

const TimeOfDay = Type.String({
  pattern: String.raw`^(([01]\d|2[0-3]):[0-5]\d|24:00)$`,
  description: 'A time of day, such as 06:00',
});

export const DrivingHoursInput = Type.Object(
  { from: TimeOfDay, to: TimeOfDay },
  {
    title: 'DrivingHours',
    description:
      'The local hours in which advice may have you at the wheel; by default 06:00 to 22:00. They may span midnight, and equal times mean all day',
  },
);
export type DrivingHoursInput = Static<typeof DrivingHoursInput>;

export const RouteChoice = Type.Object(
  {
    kind: StringEnum(['fastest', 'alternative', 'detour'], {
      description: "The router's first choice, another of its routes, or a route made to pass `through`",
    }),
    through: Type.Optional(LatLng),
    leg: Type.Optional(
      Type.Integer({ minimum: 0, maximum: MAX_STOPS, description: 'How many stops come before `through`' }),
    ),
  },
  { title: 'RouteChoice', description: "Pins one route. Take it from an option's `input`" },
);
export type RouteChoice = Static<typeof RouteChoice>;

export const BreakKind = StringEnum(['wait', 'night'], {
  title: 'BreakKind',
  description: 'A night is a rest of 8 hours or more. In a reply, a rest by day is a wait',
});

export const BreakInput = Type.Object(
  {
    kind: BreakKind,
    place: Type.String({ minLength: 1, maxLength: 200, description: 'As the plan names it' }),
    route_metres: Type.Optional(
      Type.Number({ minimum: 0, description: 'From the origin. It tells two visits to one place apart' }),
    ),
    depart_at: TimeText('With no offset it is local to the place'),
  },
  { title: 'BreakInput' },
);
export type BreakInput = Static<typeof BreakInput>;

export const DriverPosition = Type.Object(
  {
    ...LatLng.properties,
    remaining_metres: Type.Optional(
      Type.Number({
        minimum: 0,
        description: 'About how far there is still to go. It tells two passes of one spot apart',
      }),
    ),
  },
  {
    title: 'DriverPosition',
    description:
      'Where the driver is now. The plan is the rest of the trip from there, leaving now, so `depart_at` may be past. It is never stored',
  },
);
export type DriverPosition = Static<typeof DriverPosition>;

const Stop = Type.Object(
  { location: LocationInput, stay_minutes: Type.Optional(Type.Integer({ minimum: 0, maximum: 10_080 })) },
  { title: 'Stop' },
);

/** As it is stored and shown. */
export const PlanInput = Type.Object({
  origin: LocationInput,
  destination: LocationInput,
  stops: Type.Optional(Type.Array(Stop, { maxItems: MAX_STOPS })),
  depart_at: Time('With no offset it is local to the origin. By default, now'),
  arrive_by: Time('With no offset it is local to the destination. Not with `depart_at`'),
  flexible_hours: Type.Optional(
    Type.Integer({
      minimum: 0,
      maximum: 48,
      description: 'How far either side to look for a better departure. By default 12',
    }),
  ),
  max_drive_hours_per_day: Type.Optional(Nullable(Type.Number({ minimum: 1, maximum: 24 }))),
  vehicle: Type.Optional(Vehicle),
  avoid: Type.Optional(Type.Array(Avoidable, { maxItems: 3 })),
  avoid_areas: Type.Optional(
    Nullable(Type.Array(AreaInput, { maxItems: 10, description: 'To keep out of' })),
  ),
  track: Type.Optional(Nullable(TrackInput)),
  average_speed: Type.Optional(
    Nullable(
      Type.Number({
        minimum: 5,
        maximum: 200,
        description: "mph or km/h, by `units`. It replaces the router's pace",
      }),
    ),
  ),
  units: Type.Optional(UnitsField),
  pins: Type.Optional(Nullable(Type.Array(Pin, { maxItems: 20 }))),
  driving_hours: Type.Optional(Nullable(DrivingHoursInput)),
  route: Type.Optional(Nullable(RouteChoice)),
  breaks: Type.Optional(
    Nullable(
      Type.Array(BreakInput, {
        maxItems: 400,
        description:
          "Pins the waits and nights, so an empty list means none. Take it from an option's `input`",
      }),
    ),
  ),
});
export type PlanInput = Static<typeof PlanInput>;

const { minLength, maxLength } = LocationText as { minLength?: number; maxLength?: number };
const StopOrText = Type.Unsafe<Static<typeof Stop> | string>({
  ...Stop,
  type: ['string', 'object'],
  minLength,
  maxLength,
});

/** As it may be sent. */
export const PlanRequest = Type.Object({
  ...PlanInput.properties,
  stops: Type.Optional(
    Type.Array(StopOrText, {
      maxItems: MAX_STOPS,
      description: 'Each is an object, or just a place as text',
    }),
  ),
});
export type PlanRequest = Static<typeof PlanRequest>;
