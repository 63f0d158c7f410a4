import type { JSX } from 'preact';
import type { PlanPoint, Units } from '../api/client.ts';
import { dayAndTime, measure } from '../format.ts';
import { RISKS, RiskBadge } from './risk.tsx';

export function summarise({ place, at, weather, risk }: PlanPoint, units: Units): string {
  const readings = weather ? [weather.condition, measure(weather.temperature, 'temperature', units)] : [];
  return [place, dayAndTime(at), ...readings, RISKS[risk].name].filter(Boolean).join(', ');
}

export function PointDetails({ point, units }: { point: PlanPoint; units: Units }): JSX.Element {
  const { place, at, distance, weather, hazards, risk } = point;
  return (
    <div class="point-details">
      {weather && <img class="icon" src={weather.icon} alt="" width="48" height="48" />}
      <div>
        <p>
          <strong>{place}</strong>{' '}
          <span class="quiet">{`${dayAndTime(at)} · ${measure(distance, 'distance', units)}`}</span>
        </p>
        {weather && (
          <p>
            {weather.condition}, {measure(weather.temperature, 'temperature', units)} · wind{' '}
            {measure(weather.wind_speed, 'speed', units)}
            {weather.precipitation ? ` · ${measure(weather.precipitation, 'precipitation', units)}/h` : ''}
          </p>
        )}
        <p>
          <RiskBadge risk={risk} />{' '}
          <span class="quiet">{hazards.map(({ reason }) => reason).join('. ')}</span>
        </p>
      </div>
    </div>
  );
}
