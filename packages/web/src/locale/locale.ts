import type { Units } from '@sweater-weather/geo/units';
import {
  type ClockFormat,
  DEFAULT_LANGUAGE,
  LANGUAGES,
  type Language,
} from '@sweater-weather/messages/languages';

const STORED = 'language';
const UNITS_BY_REGION: Record<string, Units> = { US: 'imperial', PR: 'imperial', LR: 'imperial', GB: 'uk' };

function browserLocale(): Intl.Locale {
  try {
    return new Intl.Locale(navigator.language);
  } catch {
    // Some systems report a POSIX name, such as en-US@posix.
    return new Intl.Locale('en-US');
  }
}

const browser = browserLocale();
const region = browser.maximize().region ?? '';

const wishes = [
  new URLSearchParams(location.search).get('lang'),
  localStorage.getItem(STORED),
  ...navigator.languages,
];

export const LANGUAGE: Language =
  wishes.flatMap((wish) => LANGUAGES.filter((language) => language === wish?.split('-')[0]))[0] ??
  DEFAULT_LANGUAGE;

const fallbackLocale = LANGUAGE === 'en' && region !== 'US' ? 'en-GB' : LANGUAGE;

/** For dates, the clock and numbers. */
export const LOCALE: string = browser.language === LANGUAGE ? browser.toString() : fallbackLocale;

export const CLOCK: ClockFormat = new Intl.DateTimeFormat(LOCALE, { hour: 'numeric' }).resolvedOptions()
  .hour12
  ? '12h'
  : '24h';

export const LOCAL_UNITS: Units = UNITS_BY_REGION[region] ?? 'metric';

/** The address holds all that a page shows, so it is simply loaded again. */
export function switchLanguage(language: Language): void {
  localStorage.setItem(STORED, language);
  const url = new URL(location.href);
  url.searchParams.delete('lang');
  history.replaceState(null, '', url);
  location.reload();
}
