import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { useLocation } from 'preact-iso';
import { answerOf, api, type Forecast, type Units } from '../api/client.ts';
import { type Credit, creditsIn } from '../api/credits.ts';
import { useRequest } from '../api/use-request.ts';
import { Page } from '../controls/page.tsx';
import { PlaceInput } from '../controls/place-input.tsx';
import { Credits, Status } from '../controls/status.tsx';
import { degrees, shortDate } from '../format.ts';
import { useUnits } from '../shell/use-units.ts';
import { HourlyChart } from './hourly-chart.tsx';
import { PresentWeather } from './present-weather.tsx';

interface Report {
  location: string;
  place: string;
  units: Units;
  forecast: Forecast;
  isStale: boolean;
  credits: Credit[];
}

const EXAMPLES = ['Denver, CO', 'Chicago, IL', 'Seattle, WA', 'Tromsø, Norway'];

const addressOf = (location: string): string => `/?${new URLSearchParams({ location })}`;

async function fetchReport(location: string, units: Units): Promise<Report> {
  const { body, headers } = await answerOf(
    api.GET('/api/v1/forecast', { params: { query: { location, units } } }),
  );
  const place = decodeURIComponent(headers.get('x-resolved-location') ?? '');
  return {
    location,
    place,
    units,
    forecast: body.data.attributes,
    isStale: headers.has('x-data-stale'),
    credits: creditsIn(headers),
  };
}

function Days({ days }: { days: Forecast['daily_weather'] }): JSX.Element {
  return (
    <ol class="days">
      {days.map(({ date, icon, condition, max_temp, min_temp, sunrise, sunset }, index) => (
        <li key={date}>
          <h3>{index === 0 ? 'Today' : shortDate(date)}</h3>
          <img class="icon" src={icon} alt="" width="56" height="56" />
          <p class="range">
            <strong>{degrees(max_temp)}</strong> / {degrees(min_temp)}
          </p>
          <p>{condition}</p>
          <p class="quiet">
            {sunrise && sunset
              ? `Daylight ${sunrise} to ${sunset}`.replace(/ 0/g, ' ')
              : 'No sunrise or sunset'}
          </p>
        </li>
      ))}
    </ol>
  );
}

function ReportView({ location, place, units, forecast, isStale, credits }: Report): JSX.Element {
  return (
    <>
      {isStale && <p class="notice">The weather services cannot be reached, so this is an older forecast.</p>}
      <PresentWeather location={location} place={place} now={forecast.current_weather} units={units} />
      <section class="card">
        <h2>Today, hour by hour</h2>
        <HourlyChart forecast={forecast} />
      </section>
      <section class="card">
        <h2>The days ahead</h2>
        <Days days={forecast.daily_weather} />
      </section>
      <a class="button primary" href={`/plan?${new URLSearchParams({ to: location })}`}>
        Plan a drive to {place}
      </a>
      <Credits credits={credits} />
    </>
  );
}

function Welcome(): JSX.Element {
  return (
    <section class="present welcome">
      <h2>What weather will you meet on the road?</h2>
      <p>See the forecast all along your route, for the hour when you pass, and the best time to leave.</p>
      <a class="button primary" href="/plan">
        Plan a trip
      </a>
      <p class="examples">
        Or look at
        {EXAMPLES.map((place) => (
          <a key={place} href={addressOf(place)}>
            {place}
          </a>
        ))}
      </p>
    </section>
  );
}

export function HomePage(): JSX.Element {
  const { query, route } = useLocation();
  const [units] = useUnits();
  const { location = '' } = query;
  const [text, setText] = useState(location);
  useEffect(() => setText(location), [location]);
  const report = useRequest(location ? `${units} ${location}` : null, () => fetchReport(location, units));

  return (
    <Page title={report.value ? `Weather in ${report.value.place}` : 'Weather'} hidesTitle>
      <form
        class="row search"
        onSubmit={(event) => {
          event.preventDefault();
          route(addressOf(text));
        }}
      >
        <PlaceInput
          label="Weather in"
          value={text}
          onInput={setText}
          onPick={(place) => {
            setText(place);
            route(addressOf(place));
          }}
        />
        <button type="submit" class="primary">
          Search
        </button>
      </form>
      <Status of={report} doing="Fetching the forecast…" />
      {report.value && <ReportView {...report.value} />}
      {!location && <Welcome />}
    </Page>
  );
}
