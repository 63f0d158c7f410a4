import { HOUR_MS, MINUTE_MS } from '@sweater-weather/geo/time';
import type { Units } from '@sweater-weather/geo/units';
import type { Plan, Risk } from '../api/client.ts';
import { clockTime, dayAndTime, distanceIn, townOf } from '../locale/format.ts';
import { LOCALE } from '../locale/locale.ts';
import { t } from '../locale/messages.ts';
import type { Action, Ahead, Outlook, Trouble } from './outlook.ts';

/** An outlook as it is shown and spoken. */
export interface Glance {
  risk: Risk;
  headline: string;
  /** How long until it, and how far. */
  when: string | null;
  action: string | null;
  /** How far to where the action is taken. */
  actionWhen: string | null;
  later: string | null;
  doubt: string | null;
  /** It stays the same while there is nothing new to say aloud. */
  news: string;
}

/** From here on a time needs its day. */
const SAME_DAY_MS = 10 * HOUR_MS;
/** Trouble is announced a second time when it is this near. */
const IMMINENT_MS = 15 * MINUTE_MS;

/** In whole words, to be read aloud, and no finer than a drive can be timed. */
function roughly(ms: number): string {
  const step = ms > 20 * MINUTE_MS ? 5 : 1;
  const minutes = Math.max(1, Math.round(ms / MINUTE_MS / step) * step);
  return Object.entries({ hour: Math.floor(minutes / 60), minute: minutes % 60 })
    .filter(([, count]) => count > 0)
    .map(([unit, count]) => count.toLocaleString(LOCALE, { style: 'unit', unit, unitDisplay: 'long' }))
    .join(' ');
}

export const howFar = ({ metres, ms }: Ahead, units: Units): string =>
  t('drive.in', { duration: roughly(ms), distance: distanceIn(metres, units) });

function troubleWords({ stretch: { name: hazard, from, to }, metres }: Trouble): string {
  return metres > 0
    ? t('drive.from', { hazard, place: townOf(from.place) })
    : t('drive.within', { hazard, place: townOf(to.place) });
}

function actionWords(action: Action, now: number): string {
  if (action.kind === 'turn') return t('drive.turn', { via: action.via });
  if (action.kind === 'stopBefore') return t('drive.stopBefore', { place: townOf(action.place) });
  if (!('until' in action)) return t(`drive.${action.kind}`);
  const format = Date.parse(action.until) - now < SAME_DAY_MS ? clockTime : dayAndTime;
  return t(`drive.${action.kind}`, { place: townOf(action.place), time: format(action.until) });
}

function headlineOf({ next, doubt, action }: Outlook): Pick<Glance, 'risk' | 'headline'> {
  if (next) return { risk: next.stretch.level, headline: troubleWords(next) };
  if (doubt) return { risk: 'unknown', headline: t('drive.cannotTell') };
  return { risk: 'none', headline: t(action ? 'drive.clearIf' : 'drive.clear') };
}

export function glanceOf(outlook: Outlook, { units, end_city }: Plan, now: number): Glance {
  const { hasArrived, next, later, action, doubt, delayMs } = outlook;
  if (hasArrived) {
    const headline = t('drive.arrived', { place: townOf(end_city) });
    const nothing = { when: null, action: null, actionWhen: null, later: null, doubt: null };
    return { risk: next?.metres === 0 ? next.stretch.level : 'none', headline, ...nothing, news: headline };
  }
  const { risk, headline } = headlineOf(outlook);
  return {
    risk,
    headline,
    when: next && next.metres > 0 ? howFar(next, units) : null,
    action: action && actionWords(action, now),
    actionWhen: action && 'ahead' in action && action.ahead.metres > 0 ? howFar(action.ahead, units) : null,
    later: later && t('drive.later', { trouble: troubleWords(later), duration: roughly(later.ms) }),
    doubt: doubt && t(`drive.doubt.${doubt}`, { duration: roughly(Math.abs(delayMs)) }),
    news: [risk, next?.stretch.name, next && next.ms < IMMINENT_MS, later?.stretch.name, action?.kind].join(),
  };
}
