import { Settings as gateway } from '@sweater-weather/gateway/settings';
import { Settings as location } from '@sweater-weather/location/settings';
import { type Environment, readSettings } from '@sweater-weather/platform/runtime/settings';
import { Settings as trips } from '@sweater-weather/trips/settings';
import { Settings as users } from '@sweater-weather/users/settings';
import { Settings as weather } from '@sweater-weather/weather/settings';
import Type from 'typebox';

/** With all servers in one process, these are not the operator's to set. */
const SERVICE_URLS = ['LOCATION_URL', 'WEATHER_URL', 'TRIPS_URL', 'USERS_URL'];

/** Names every wrong setting of every server at once, before any server starts. */
export function checkSettings(environment: Environment): void {
  const settings = [location, weather, trips, users, gateway].flatMap(({ properties }) =>
    Object.entries(properties),
  );
  readSettings(
    Type.Object(Object.fromEntries(settings.filter(([name]) => !SERVICE_URLS.includes(name)))),
    environment,
  );
}
