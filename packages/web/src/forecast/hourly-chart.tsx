import type { JSX } from 'preact';
import type { Forecast } from '../api/client.ts';
import { linePath, scaleOver, useWidth } from '../charts/scales.ts';
import { degrees, hourOf } from '../format.ts';

const HEIGHT = 190;
const SIDE = 22;
const LABEL_WIDTH = 52;

export function HourlyChart({ forecast }: { forecast: Forecast }): JSX.Element {
  const [frame, width] = useWidth();
  const hours = forecast.hourly_weather;
  const temperatures = hours.map(({ temperature }) => temperature);
  const x = (hour: number): number => SIDE + (hour * (width - 2 * SIDE)) / (hours.length - 1);
  const y = scaleOver(temperatures, 140, 74, 6);
  const every = Math.ceil((hours.length * LABEL_WIDTH) / width);
  const now = forecast.current_weather.last_updated;
  const nowX = now && x(Math.min(23, Number(now.slice(11, 13)) + Number(now.slice(14, 16)) / 60));
  const labelOf = (time: string): string => hourOf(`2000-01-01 ${time}`);

  return (
    <div ref={frame}>
      <svg class="chart" width={width} height={HEIGHT} aria-hidden="true">
        {nowX && <line class="cursor" x1={nowX} x2={nowX} y1={46} y2={162} />}
        <path class="temperature" d={linePath(temperatures, x, y)} />
        {hours.map(
          ({ time, temperature, conditions, icon }, hour) =>
            hour % every === 0 && (
              <g key={time} transform={`translate(${x(hour)} 0)`}>
                <title>{conditions}</title>
                <circle class="icon-disc" cy={21} r={19} />
                <image href={icon} x={-19} y={2} width={38} height={38} />
                {temperature !== null && <circle class="reading" cy={y(temperature)} r={3.5} />}
                <text class="value middle" y={temperature === null ? 110 : y(temperature) - 11}>
                  {degrees(temperature)}
                </text>
                <text class="middle" y={180}>
                  {labelOf(time)}
                </text>
              </g>
            ),
        )}
      </svg>
      <ul class="unseen">
        {hours.map(({ time, temperature, conditions }) => (
          <li key={time}>{`${labelOf(time)}: ${degrees(temperature)}, ${conditions ?? 'no forecast'}`}</li>
        ))}
      </ul>
    </div>
  );
}
