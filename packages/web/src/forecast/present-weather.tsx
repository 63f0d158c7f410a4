import type { JSX } from 'preact';
import { api, bodyOf, type Forecast, type Units } from '../api/client.ts';
import { useRequest } from '../api/use-request.ts';
import { Facts } from '../controls/facts.tsx';
import { clockTime, degrees, MISSING, measure, number, percent } from '../locale/format.ts';
import { t } from '../locale/messages.ts';

interface Props {
  location: string;
  place: string;
  now: Forecast['current_weather'];
  units: Units;
}

const linked = (text: string | null, url: string | null): JSX.Element | string | null =>
  text && url ? <a href={url}>{text}</a> : text;

export function PresentWeather({ location, place, now, units }: Props): JSX.Element {
  // The weather does not wait for its photo, and does without one.
  const background = useRequest(location, () =>
    bodyOf(api.GET('/api/v1/backgrounds', { params: { query: { location } } })),
  );
  const photo = background.isLoading ? undefined : background.value?.data.attributes.image;
  const facts: [string, string][] = [
    [t('reading.feelsLike'), degrees(now.feels_like)],
    [t('reading.humidity'), percent(now.humidity)],
    [t('reading.visibility'), measure(now.visibility, 'distance', units)],
    [t('reading.uv'), now.uvi === null ? MISSING : number(now.uvi)],
  ];

  return (
    <section class="present" aria-label={t('time.now')}>
      {photo && (
        <img
          class="photo"
          src={photo.image_url}
          alt=""
          onError={({ currentTarget }) => currentTarget.toggleAttribute('hidden', true)}
        />
      )}
      <div class="reading-now">
        <h2>{place}</h2>
        {now.last_updated && <p>{t('weather.asOf', { time: clockTime(now.last_updated) })}</p>}
        <p class="now">
          <img src={now.icon} alt="" width="104" height="104" />
          <strong>{degrees(now.temperature)}</strong>
        </p>
        <p class="condition">{now.condition}</p>
        <Facts facts={facts} />
      </div>
      {photo && (
        <p class="photo-credit">
          {linked(t('weather.photo'), photo.credit.photo_url)}
          {photo.credit.author && <> · {linked(photo.credit.author, photo.credit.author_url)}</>} ·{' '}
          {linked(photo.credit.source, photo.credit.source_url)}
          {photo.credit.license && <> · {linked(photo.credit.license, photo.credit.license_url)}</>}
        </p>
      )}
    </section>
  );
}
