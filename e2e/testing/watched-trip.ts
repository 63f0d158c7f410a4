import { eventually } from './command.ts';
import { CALM } from './weather.ts';

export const TRIP = {
  name: 'South',
  origin: 'Denver, CO',
  destination: 'Pueblo, CO',
  depart_at: '2027-01-16T10:00',
  watch: true,
};
export const FOG = { sky: 'fog', visibilityMetres: 600 };
export const SNOW = {
  sky: 'heavy-snow',
  temperatureCelsius: -5,
  snowfallMillimetres: 30,
  precipitationMillimetres: 3,
};

const isMidway = ({ lat }) => lat > 38.7 && lat < 39.2;

/** Clears the sky and the alerts. The function that it gives puts a storm midway along the trip, or elsewhere. */
export function controlWeather(sandbox) {
  const weather = (storm, where = isMidway) =>
    sandbox.setWeather((point) => ({ ...CALM, ...(where(point) && storm) }));
  sandbox.setAlerts(() => []);
  weather({});
  return weather;
}

/** Notices are mailed only to a confirmed address. */
export async function confirmAddress(api, inbox, driver) {
  await driver.send('POST', 'email_confirmations');
  const mail = await eventually('a confirmation', () => inbox.mails.pop());
  return api.send('PUT', 'email_confirmations', { token: /token=(\S+)/.exec(mail.text)[1] });
}
