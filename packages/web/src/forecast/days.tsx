import type { JSX } from 'preact';
import type { Forecast } from '../api/client.ts';
import { clockTime, degrees, shortDate } from '../locale/format.ts';
import { t } from '../locale/messages.ts';

/** From the API's `07:13 PM` to the reader's clock. */
function sunTime(text: string): string {
  const hour = (Number(text.slice(0, 2)) % 12) + (text.endsWith('PM') ? 12 : 0);
  return clockTime(`2000-01-01T${String(hour).padStart(2, '0')}:${text.slice(3, 5)}`);
}

export function Days({ days }: { days: Forecast['daily_weather'] }): JSX.Element {
  return (
    <ol class="days">
      {days.map(({ date, icon, condition, max_temp, min_temp, sunrise, sunset }, index) => (
        <li key={date}>
          <h3>{index === 0 ? t('time.today') : shortDate(date)}</h3>
          <img class="icon" src={icon} alt="" width="56" height="56" />
          <p class="range">
            <strong>{degrees(max_temp)}</strong> / {degrees(min_temp)}
          </p>
          <p>{condition}</p>
          <p class="quiet">
            {sunrise && sunset
              ? t('weather.daylight', { from: sunTime(sunrise), to: sunTime(sunset) })
              : t('weather.noSunrise')}
          </p>
        </li>
      ))}
    </ol>
  );
}
