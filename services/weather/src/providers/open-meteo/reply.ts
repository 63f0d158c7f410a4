import { Nullable } from '@sweater-weather/contracts/schema';
import Type, { type Static } from 'typebox';

/** Epoch seconds, as we ask; or a local time with no offset. Any weather value can be null. */
const Value = Type.Unsafe<number | string | null>({ type: ['number', 'string', 'null'] });
const UnitNames = Type.Optional(Type.Record(Type.String(), Nullable(Type.String())));
const Columns = Type.Optional(Type.Record(Type.String(), Type.Array(Value)));

const PointReply = Type.Object({
  timezone: Type.String(),
  utc_offset_seconds: Type.Number(),
  current: Type.Optional(Type.Record(Type.String(), Value)),
  current_units: UnitNames,
  hourly: Columns,
  hourly_units: UnitNames,
  daily: Columns,
  daily_units: UnitNames,
});
export type PointReply = Static<typeof PointReply>;

/** One point gives an object, and several give a list. */
export const ForecastReply = Type.Union([PointReply, Type.Array(PointReply)]);
