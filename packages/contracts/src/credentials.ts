// What the gateway and the users service have to agree on.

export const SESSION_COOKIE = 'sweater_weather_session';

export function normaliseEmail(typed: string): string {
  return typed.trim().toLowerCase().normalize('NFC');
}
