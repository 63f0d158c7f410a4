import Type, { type Static } from 'typebox';
import { Instant, Nullable, StringEnum } from './schema.ts';

/** An official warning, in its sender's own words. */
export const Alert = Type.Object({
  id: Type.String(),
  event: Type.String(),
  headline: Nullable(Type.String()),
  instruction: Nullable(Type.String()),
  sender: Nullable(Type.String()),
  severity: StringEnum(['extreme', 'severe', 'moderate', 'minor', 'unknown'], { title: 'AlertSeverity' }),
  /** Canada grades an alert's impact by colour. */
  colour: Type.Optional(StringEnum(['yellow', 'orange', 'red'])),
  startsAt: Nullable(Instant),
  /** Null means until further notice. */
  endsAt: Nullable(Instant),
});
export type Alert = Static<typeof Alert>;
