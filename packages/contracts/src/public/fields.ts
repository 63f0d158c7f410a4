import Type from 'typebox';
import { Nullable, StringEnum } from '../schema.ts';

export const UnitsField = StringEnum(['imperial', 'metric'], {
  title: 'Units',
  description:
    "`imperial` (°F, miles, mph, inches) or `metric` (°C, km, km/h, mm), in any case. Left out, it is the account's choice where a route needs a credential, and else `imperial`",
});

export const UnitsQuery = Type.Object({ units: Type.Optional(UnitsField) });

/** The gateway reads this field and takes it out; no service sees it. */
export const ApiKeyField = Type.Optional(
  Type.String({ description: 'Your key, unless you send `Authorization: Bearer <key>`' }),
);

export const Temperature = Nullable(Type.Number({ description: '°F or °C' }));

export const Condition = Nullable(Type.String({ examples: ['Partly cloudy'] }));

export const Icon = Type.String({ description: 'The absolute URL of a PNG' });

export const Timestamp = Type.String({ description: 'ISO 8601', examples: ['2027-01-15T16:00:00.000Z'] });

export const IdParameter = Type.Object({ id: Type.String() });
