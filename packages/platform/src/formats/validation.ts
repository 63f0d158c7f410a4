import { Ajv, type Options, type ValidateFunction } from 'ajv';
import type { Static, TSchema } from 'typebox';

// Our schemas are typed and tested, so checking them again at each start would only slow it.
const OPTIONS: Options = {
  allErrors: true,
  allowUnionTypes: true,
  useDefaults: true,
  verbose: true,
  validateSchema: false,
};

const forJson = new Ajv(OPTIONS);
const forText = new Ajv({ ...OPTIONS, coerceTypes: true, formats: { 'base-url': isBaseUrl } });

function isBaseUrl(text: string): boolean {
  return /^https?:\/\/[^?#\s]+$/.test(text) && URL.canParse(text);
}

export type Validator<Schema extends TSchema> = ValidateFunction<Static<Schema>>;

/** Checks parsed JSON, where a value has to be of the right type. Each schema is compiled once. */
export function jsonValidator<Schema extends TSchema>(schema: Schema): Validator<Schema> {
  return forJson.compile<Static<Schema>>(schema as object);
}

/** Checks values that arrive as text, such as parameters and settings, and converts them in place. */
export function textValidator<Schema extends TSchema>(schema: Schema): Validator<Schema> {
  return forText.compile<Static<Schema>>(schema as object);
}
