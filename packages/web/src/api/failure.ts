import type { AppMessageKey } from '@sweater-weather/messages/app';
import type { components } from '../../generated/api.d.ts';
import { LANGUAGE } from '../locale/locale.ts';
import { t } from '../locale/messages.ts';

export type Problem = components['schemas']['Problem'];

/** The API's errors are English, for developers. A driver gets ours, by the error's code. */
const MESSAGES: Record<string, AppMessageKey> = {
  impossible_route: 'error.noRoad',
  off_track: 'error.offTrack',
  too_many_watched: 'error.tooManyWatched',
  nothing_to_watch: 'watch.needsTime',
  not_an_administrator: 'error.notAdministrator',
  no_such_user: 'error.noSuchUser',
  bad_pin: 'error.optionGone',
  guests_refused: 'error.guestsRefused',
  no_such_invitation: 'error.noSuchInvitation',
  no_such_trip: 'error.noSuchTrip',
  invalid_token: 'error.deadLink',
  wrong_password: 'error.wrongPassword',
  wrong_email_or_password: 'error.wrongLogIn',
  account_disabled: 'error.disabled',
  email_taken: 'error.emailTaken',
  invalid_email: 'error.invalidEmail',
  password_mismatch: 'error.passwordsDiffer',
  password_too_short: 'error.unfitPassword',
  password_too_long: 'error.unfitPassword',
};

/** The label of the form field that a problem is about. */
function fieldOf({ source }: Problem): string {
  const [, name, index] = source?.pointer?.split('/') ?? [];
  if (name === 'stops') return t('form.stop', { number: Number(index) + 1 });
  return t(name === 'origin' ? 'form.from' : name === 'destination' ? 'form.to' : 'form.place');
}

function inPlainWords(problem: Problem): string {
  const { code, detail, source } = problem;
  const known = MESSAGES[code];
  if (known) return t(known);
  if (code === 'unknown_location') return t('error.unknownPlace', { field: fieldOf(problem) });
  if (code === 'malformed_location') return t('error.unreadablePlace', { field: fieldOf(problem) });
  if (code === 'too_late')
    return t(source?.pointer === '/arrive_by' ? 'error.cannotArrive' : 'error.timePassed');
  return LANGUAGE === 'en' ? detail : `${t('error.refused')} (${detail})`;
}

function describe(response: Response | undefined, problems: Problem[]): string {
  if (!response) return t('error.offline');
  if (response.status === 429) {
    const minutes = Math.ceil(Number(response.headers.get('retry-after')) / 60) || 1;
    const isGuest = response.headers.get('ratelimit')?.startsWith('"guest-plans"');
    return t(isGuest ? 'error.guestLimit' : 'error.tooMany', { minutes });
  }
  if (response.status >= 500 || problems.length === 0) return t('error.server');
  return [...new Set(problems.map(inPlainWords))].join(' ');
}

/** A failure, in words that say what to do. With no response, the server could not be reached. */
export class ApiFailure extends Error {
  readonly status: number;
  readonly problems: Problem[];

  constructor(response?: Response, problems: Problem[] = []) {
    super(describe(response, problems));
    this.status = response?.status ?? 0;
    this.problems = problems;
  }
}

export const problemsOf = (error: unknown): Problem[] => (error instanceof ApiFailure ? error.problems : []);

export const hasCode = (error: unknown, code: string): boolean =>
  problemsOf(error).some((problem) => problem.code === code);

/** Whether the same request may work a moment later. */
export const isTransient = (error: Error): boolean =>
  !(error instanceof ApiFailure) || error.status === 0 || error.status >= 500;
