import { PAGES } from '@sweater-weather/contracts/pages';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { useLocation } from 'preact-iso';
import { answerOf, api, type Forecast, type Units } from '../api/client.ts';
import { type Credit, creditsIn } from '../api/credits.ts';
import { nearQuery } from '../api/near.ts';
import { useRequest } from '../api/use-request.ts';
import { DidYouMean } from '../controls/did-you-mean.tsx';
import { Page } from '../controls/page.tsx';
import { PlaceInput } from '../controls/place-input.tsx';
import { Credits, Status } from '../controls/status.tsx';
import { LANGUAGE } from '../locale/locale.ts';
import { t } from '../locale/messages.ts';
import { useUnits } from '../shell/use-units.ts';
import { Days } from './days.tsx';
import { NextHours } from './next-hours.tsx';
import { PresentWeather } from './present-weather.tsx';

interface Report {
  query: { location: string; units: Units; lang: typeof LANGUAGE; near?: string };
  place: string;
  forecast: Forecast;
  warnings: string[];
  credits: Credit[];
}

const EXAMPLES = ['Denver, CO', 'Chicago, IL', 'Seattle, WA', 'Tromsø, Norway'];

const addressOf = (location: string): string => `${PAGES.weather}?${new URLSearchParams({ location })}`;

async function fetchReport(location: string, units: Units): Promise<Report> {
  const query = { location, units, lang: LANGUAGE, ...nearQuery() };
  const { body, headers } = await answerOf(api.GET('/api/v1/forecast', { params: { query } }));
  const textOf = (header: string): string => decodeURIComponent(headers.get(header) ?? '');
  return {
    query,
    place: textOf('x-resolved-location'),
    forecast: body.data.attributes,
    warnings: [textOf('x-location-warning'), headers.has('x-data-stale') ? t('weather.stale') : ''].filter(
      Boolean,
    ),
    credits: creditsIn(headers),
  };
}

function ReportView({ query, place, forecast, warnings, credits }: Report): JSX.Element {
  const { location, units } = query;
  const hours = useRequest(JSON.stringify(query), () =>
    answerOf(api.GET('/api/v1/hourly_forecast', { params: { query } })),
  );
  return (
    <>
      {warnings.map((warning) => (
        <p key={warning} class="notice">
          {warning}
        </p>
      ))}
      <PresentWeather location={location} place={place} now={forecast.current_weather} units={units} />
      <section class="card next-hours">
        <h2>{t('weather.nextHours')}</h2>
        <Status of={hours} />
        {hours.value && <NextHours hours={hours.value.body.data.attributes.hours} units={units} />}
      </section>
      <section class="card">
        <h2>{t('weather.days')}</h2>
        <Days days={forecast.daily_weather} />
      </section>
      <a class="button primary" href={`${PAGES.plan}?${new URLSearchParams({ to: location })}`}>
        {t('weather.planDrive', { place })}
      </a>
      <Credits credits={[...credits, ...(hours.value ? creditsIn(hours.value.headers) : [])]} />
    </>
  );
}

export function WeatherPage(): JSX.Element {
  const { query, route } = useLocation();
  const [units] = useUnits();
  const { location = '' } = query;
  const [text, setText] = useState(location);
  useEffect(() => setText(location), [location]);
  const report = useRequest(location ? `${units} ${location}` : null, () => fetchReport(location, units));
  const shown = report.error ? undefined : report.value;

  function search(place: string): void {
    setText(place);
    route(addressOf(place));
  }

  return (
    <Page title={shown ? t('weather.title', { place: shown.place }) : t('page.weather')} hidesTitle>
      <form
        class="row search"
        onSubmit={(event) => {
          event.preventDefault();
          search(text);
        }}
      >
        <PlaceInput label={t('weather.search')} value={text} onInput={setText} onPick={search} />
        <button type="submit" class="primary">
          {t('action.search')}
        </button>
      </form>
      <Status of={report}>
        <DidYouMean error={report.error} onPick={search} />
      </Status>
      {shown && <ReportView key={JSON.stringify(shown.query)} {...shown} />}
      {!location && (
        <p class="buttons">
          {EXAMPLES.map((place) => (
            <a key={place} class="button" href={addressOf(place)}>
              {place}
            </a>
          ))}
        </p>
      )}
    </Page>
  );
}
