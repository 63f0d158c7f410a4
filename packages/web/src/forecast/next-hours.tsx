import { UNIT_NAMES } from '@sweater-weather/geo/units';
import type { JSX } from 'preact';
import type { NextHour, Units } from '../api/client.ts';
import { Icon } from '../controls/icon.tsx';
import { clockTime, degrees, hourOf, MISSING, number, percent } from '../locale/format.ts';
import { t } from '../locale/messages.ts';

const LIKELY_PERCENT = 30;

/** In a zone such as India's, the forecast's hours are not the clock's. */
const headingOf = (at: string): string => (at.slice(14, 16) === '00' ? hourOf(at) : clockTime(at));

export function Wind({
  wind_direction: from,
  wind_speed: speed,
}: Pick<NextHour, 'wind_direction' | 'wind_speed'>): JSX.Element {
  return (
    <span class="wind">
      {from !== null && <Icon name="arrow" turn={from} />}
      {speed === null ? MISSING : number(speed)}
    </span>
  );
}

export function NextHours({ hours, units }: { hours: NextHour[]; units: Units }): JSX.Element {
  const row = (label: string, cell: (hour: NextHour) => JSX.Element | string): JSX.Element => (
    <tr>
      <th scope="row">
        <span>{label}</span>
      </th>
      {hours.map((hour) => (
        <td key={hour.at}>{cell(hour)}</td>
      ))}
    </tr>
  );
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
    <section class="hours" tabIndex={0} aria-label={t('weather.hourByHour')}>
      <table>
        <tbody>
          <tr>
            <td />
            {hours.map(({ at }, index) => (
              <th key={at} scope="col">
                {index === 0 ? t('time.now') : headingOf(at)}
              </th>
            ))}
          </tr>
          {row(t('reading.sky'), ({ icon, condition }) => (
            <img
              class="icon"
              src={icon}
              alt={condition ?? t('risk.unknown')}
              title={condition ?? ''}
              width="44"
              height="44"
            />
          ))}
          {row(UNIT_NAMES[units].temperature, ({ temperature }) => (
            <strong>{degrees(temperature)}</strong>
          ))}
          {row(t('reading.chance'), ({ precipitation_probability: chance }) => (
            <span class={(chance ?? 0) >= LIKELY_PERCENT ? 'likely' : 'quiet'}>{percent(chance)}</span>
          ))}
          {row(`${t('reading.wind')} ${UNIT_NAMES[units].speed}`, (hour) => (
            <Wind {...hour} />
          ))}
        </tbody>
      </table>
    </section>
  );
}
