import fp from 'fastify-plugin';
import type { TSchema } from 'typebox';
import { jsonValidator, textValidator } from '../../formats/validation.ts';

/** The values that callers may write in any case. */
const CASELESS_FIELDS = ['units', 'lang'];

function lowerCaseFields(input: unknown): void {
  const fields = (input ?? {}) as Record<string, unknown>;
  for (const name of CASELESS_FIELDS) {
    const value = fields[name];
    if (typeof value === 'string') fields[name] = value.toLowerCase();
  }
}

/** Fastify's own validator coerces types everywhere. Ours does so only for parameters, which arrive as text. */
export const inputValidation = fp(async (app) => {
  app.setValidatorCompiler<TSchema>(({ schema, httpPart }) =>
    httpPart === 'body' ? jsonValidator(schema) : textValidator(schema),
  );

  app.addHook('preValidation', async (request) => {
    // With an empty object for no body, the error lists the required fields.
    if (request.body === undefined) request.body = {};
    lowerCaseFields(request.query);
    lowerCaseFields(request.body);
  });
});
