import createClient from 'openapi-fetch';
import type { components, operations, paths } from '../../generated/api.d.ts';

type Content<Operation extends keyof operations> = operations[Operation]['responses'] extends {
  200: { content: { 'application/json': infer Body } };
}
  ? Body
  : never;

export type Forecast = Content<'getForecast'>['data']['attributes'];
export type Plan = Content<'planTrip'>['data']['attributes'];
export type PlanPoint = Plan['points'][number];
export type Risk = Plan['risk'];
export type Units = Plan['units'];
export type Profile = Content<'getProfile'>['data']['attributes'];
export type SavedTrip = Content<'listTrips'>['data'][number];
export type PlanInput = Omit<
  operations['planTrip']['requestBody']['content']['application/json'],
  'api_key' | 'units'
>;

type Errors = components['schemas']['Errors'];

export const api = createClient<paths, 'application/json'>();

/** A failure, in words that say what to do. */
export class ApiFailure extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

/** Replaces the API's field names with the labels that a driver sees. */
const LABELS: [RegExp, string][] = [
  [/^origin:?/, 'From:'],
  [/^destination:?/, 'To:'],
  [/^stops\.\d+\.location:?/, 'A stop:'],
  [/^location: no/, 'No'],
  [/^depart_at/, 'That departure'],
  [/^arrive_by/, 'That arrival'],
  [/^password_challenge/, 'That'],
  [/^password_confirmation does not match password/, 'The two passwords differ'],
  [/^password/, 'The password'],
  [/^email/, 'The email'],
];

function inPlainWords({ errors }: Errors, status: number): string {
  const details = errors.map(({ detail }) =>
    LABELS.reduce((text, [field, label]) => text.replace(field, label), detail),
  );
  const advice = status >= 500 && !details.join().includes('Try again') ? ['Try again in a moment.'] : [];
  return [...new Set(details), ...advice].join(' ');
}

/** A call's body and headers. Anything but a success is thrown as an `ApiFailure`. */
export async function answerOf<Body>(
  call: Promise<{ data?: Body; error?: Errors; response: Response }>,
): Promise<{ body: Body; headers: Headers }> {
  const { data, error, response } = await call.catch(() => {
    throw new ApiFailure(0, 'We cannot reach the server. Check your connection, and try again.');
  });
  if (response.ok) return { body: data as Body, headers: response.headers };
  throw new ApiFailure(
    response.status,
    error?.errors ? inPlainWords(error, response.status) : 'The server failed. Try again in a moment.',
  );
}

export const bodyOf = async <Body>(call: Parameters<typeof answerOf<Body>>[0]): Promise<Body> =>
  (await answerOf(call)).body;
