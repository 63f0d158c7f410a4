import Type from 'typebox';
import { Nullable, OneOfWords } from '../schema.ts';

export const UnitsField = OneOfWords(['imperial', 'metric'], {
  description: '`imperial` (the default: °F, miles, mph, inches) or `metric` (°C, km, km/h, mm), in any case',
});

export const UnitsQuery = Type.Object({ units: Type.Optional(UnitsField) });

/** The gateway reads this field and takes it out; no service sees it. */
export const ApiKeyField = Type.Optional(
  Type.String({ description: 'Your key, unless you send `Authorization: Bearer <key>`' }),
);

export const Temperature = Nullable(Type.Number({ description: '°F or °C' }));

export const Condition = Nullable(Type.String({ examples: ['Partly cloudy'] }));

export const Icon = Type.String({ description: 'The absolute URL of a PNG' });
