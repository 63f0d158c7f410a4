import { createHash } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { normaliseEmail } from '@sweater-weather/contracts/credentials';
import type { Identity } from '@sweater-weather/contracts/pass';
import type { Allowance, PublicRoute } from '@sweater-weather/contracts/route';
import { createCounter, type Tally } from '@sweater-weather/platform/counter';
import { ApiError, problem } from '@sweater-weather/platform/errors';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Redis } from 'ioredis';
import type { ServiceReply } from '../proxy/service-reply.ts';
import { addressKey, type TrustProxy } from './client-address.ts';

export interface Limits {
  /** Counts a request against its caller's allowance, and throws a 429 past it. */
  admit(reply: FastifyReply, route: PublicRoute, user: Identity | null): Promise<void>;
  /** The same for a caller with no credential, giving the headers. It is absent where there are no limits. */
  admitStranger?(request: IncomingMessage): Promise<Record<string, string>>;
  /** Sends a request on unless its caller has guessed too many passwords, and counts it if it was a wrong guess. */
  countingGuesses(
    request: FastifyRequest,
    route: PublicRoute,
    user: Identity | null,
    send: () => Promise<ServiceReply>,
  ): Promise<ServiceReply>;
}

/** Each allowance is RATE_LIMIT_PER_MINUTE divided by this. */
const DIVISORS: Record<Allowance, number> = { general: 1, 'log-in': 10, 'sign-up': 10, heavy: 10, mail: 60 };
/** An account is free to make, so these go by address, whoever is calling. */
const BY_ADDRESS: Allowance[] = ['log-in', 'sign-up', 'mail'];

const WRONG_PASSWORDS = { perAccountAndAddress: 10, perAddress: 30 };

const NO_LIMITS: Limits = {
  admit: async () => undefined,
  countingGuesses: (_request, _route, _user, send) => send(),
};

/** Spends one use, and gives the headers that tell of it; past the limit it throws them. */
interface Policy {
  spend(key: string): Promise<Record<string, string>>;
  refund(key: string): Promise<unknown>;
}

function createPolicy(name: string, count: number, what: string, redis: Redis | undefined): Policy {
  const { spend, refund } = createCounter(name, { count, seconds: 60 }, redis);
  const secondsLeft = ({ resetsInMs }: Tally): number => Math.max(1, Math.ceil(resetsInMs / 1000));
  return {
    refund,
    async spend(key) {
      const tally = await spend(key);
      const seconds = secondsLeft(tally);
      const headers = {
        ratelimit: `"${name}";r=${tally.remaining};t=${seconds}`,
        'ratelimit-policy': `"${name}";q=${count};w=60`,
      };
      if (tally.isAllowed) return headers;
      const detail = `The limit is ${count} ${what} a minute. Try again in ${seconds} seconds.`;
      throw new ApiError([problem(429, 'rate_limited', detail)], {
        ...headers,
        'retry-after': String(seconds),
      });
    },
  };
}

/** The email whose password a request tries, if it tries one. */
function accountTried(
  { body }: FastifyRequest,
  { passwordField, access }: PublicRoute,
  user: Identity | null,
): string | undefined {
  const fields = Object(body) as Record<string, unknown>;
  if (!passwordField || fields[passwordField] === undefined) return undefined;
  const email = access === 'anyone' ? fields.email : user?.email;
  return typeof email === 'string' ? normaliseEmail(email) : undefined;
}

export function createLimits(perMinute: number, trustProxy: TrustProxy, redis: Redis | undefined): Limits {
  if (perMinute === 0) return NO_LIMITS;

  const allowances = Object.fromEntries(
    Object.entries(DIVISORS).map(([name, divisor]) => [
      name,
      createPolicy(name, Math.ceil(perMinute / divisor), 'requests of this kind', redis),
    ]),
  ) as Record<Allowance, Policy>;
  // There is no count for an account alone: with one, a stranger could lock the owner out.
  const guessesAtAccount = createPolicy(
    'account-guesses',
    WRONG_PASSWORDS.perAccountAndAddress,
    'wrong passwords for an account',
    redis,
  );
  const guessesFromAddress = createPolicy(
    'address-guesses',
    WRONG_PASSWORDS.perAddress,
    'wrong passwords',
    redis,
  );

  return {
    admitStranger: (request) => allowances.general.spend(addressKey(request, trustProxy)),

    async admit(reply, { allowance = 'general' }, user) {
      const caller =
        user && !BY_ADDRESS.includes(allowance)
          ? `user ${user.id}`
          : addressKey(reply.request.raw, trustProxy);
      reply.headers(await allowances[allowance].spend(caller));
    },

    async countingGuesses(request, route, user, send) {
      const email = accountTried(request, route, user);
      if (email === undefined) return send();

      const address = addressKey(request.raw, trustProxy);
      const account = `${address} ${createHash('sha256').update(email).digest('base64url')}`;
      // Counted first and refunded after, so that guesses sent all at once cannot slip past the limit.
      await guessesAtAccount.spend(account);
      await guessesFromAddress.spend(address);
      const answer = await send();
      if (answer.status !== 401 && answer.status !== 403) {
        await Promise.all([guessesAtAccount.refund(account), guessesFromAddress.refund(address)]);
      }
      return answer;
    },
  };
}
