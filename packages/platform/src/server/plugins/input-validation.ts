import fp from 'fastify-plugin';
import type { TSchema } from 'typebox';
import { jsonValidator, textValidator } from '../../formats/validation.ts';

/** `units` is the one value that callers may write in any case. */
function lowerCaseUnits(fields: unknown): void {
  if (
    typeof fields === 'object' &&
    fields !== null &&
    'units' in fields &&
    typeof fields.units === 'string'
  ) {
    fields.units = fields.units.toLowerCase();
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
    lowerCaseUnits(request.query);
    lowerCaseUnits(request.body);
  });
});
