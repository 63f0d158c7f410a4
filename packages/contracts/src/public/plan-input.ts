import Type, { type Static } from 'typebox';
import { LocationInput } from '../place.ts';
import { Nullable, StringEnum } from '../schema.ts';
import { Avoidable } from '../track.ts';

export const Vehicle = StringEnum(['car', 'motorcycle', 'high_profile'], {
  title: 'Vehicle',
  description: 'It decides how much wind is too much. By default `car`',
});
export type Vehicle = Static<typeof Vehicle>;

function Time(description: string): Type.TOptional<Type.TUnsafe<string | null>> {
  const pattern = String.raw`^\d{4}-\d\d-\d\d[T ]\d\d:\d\d(:\d\d(\.\d{1,9})?)?(Z|[+-]\d\d(:?\d\d)?)?$`;
  return Type.Optional(
    Nullable(Type.String({ pattern, description: `ISO 8601, such as 2027-01-15T08:00. ${description}` })),
  );
}

export const PlanInput = Type.Object({
  origin: LocationInput,
  destination: LocationInput,
  stops: Type.Optional(
    Type.Array(
      Type.Object(
        {
          location: LocationInput,
          stay_minutes: Type.Optional(Type.Integer({ minimum: 0, maximum: 10_080 })),
        },
        { title: 'Stop' },
      ),
      { maxItems: 23 },
    ),
  ),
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
});
export type PlanInput = Static<typeof PlanInput>;
