import type { Alert } from '@sweater-weather/contracts/alert';
import { worse } from './rule.ts';
import { HIGH, type Level, LOW, MODERATE, SEVERE } from './thresholds.ts';

const NOT_ABOUT_ROADS =
  /red flag|fire weather|fire danger|(?<!flash )freeze |frost|air quality|air stagnation|heat|cold|chill|avalanche|rip current|beach|surf |marine|small craft|gale|hurricane force|seas|spray|low water|lake wind|^storm (warning|watch)|abduction|blue alert|telephone/i;

/** What a warning of each kind means for a driver. The first that fits counts. */
const WARNING_LEVELS: [RegExp, Level][] = [
  [/blizzard|ice storm|tornado|extreme wind|hurricane|typhoon|storm surge|tsunami/i, SEVERE],
  [/winter storm|lake effect|snow squall|freezing rain|flash freeze|flash flood|thunderstorm/i, HIGH],
  [/high wind|wreckhouse|suêtes|dust|tropical storm|ashfall|volcano/i, HIGH],
  [/^fire|evacuation|shelter in place|civil danger|hazardous materials|nuclear|radiological/i, HIGH],
];

const LEVEL_BY_COLOUR = { yellow: LOW, orange: HIGH, red: SEVERE };

/** Rates an alert by its event. Its severity is no guide: a Red Flag Warning and most watches are `Severe`. */
export function alertLevel({ event, colour }: Pick<Alert, 'event' | 'colour'>): Level {
  if (NOT_ABOUT_ROADS.test(event)) return LOW;
  const asWarning = WARNING_LEVELS.find(([events]) => events.test(event))?.[1] ?? MODERATE;
  if (/warning|emergency|immediate/i.test(event))
    return worse(asWarning, LEVEL_BY_COLOUR[colour ?? 'yellow']);
  if (/watch/i.test(event)) return asWarning > MODERATE ? MODERATE : LOW;
  if (/advisory/i.test(event)) return /flood/i.test(event) ? LOW : MODERATE;
  return LOW;
}
