import { Nullable } from '@sweater-weather/contracts/schema';
import type { Alert } from '@sweater-weather/contracts/weather';
import { HOUR_MS } from '@sweater-weather/geo/time';
import { createProviderClient } from '@sweater-weather/platform/providers/provider-client';
import type { ProviderContext } from '@sweater-weather/platform/providers/provider-context';
import Type, { type Static } from 'typebox';
import type { AlertProvider } from '../alert-provider.ts';

const SOURCE = {
  id: 'nws',
  credit: 'Alerts from the US National Weather Service',
  url: 'https://www.weather.gov/',
};

const Text = Type.Optional(Nullable(Type.String()));

const Properties = Type.Object({
  id: Type.String(),
  event: Type.String(),
  headline: Text,
  instruction: Text,
  senderName: Text,
  severity: Text,
  messageType: Text,
  effective: Text,
  onset: Text,
  expires: Text,
  ends: Text,
});

const AlertsReply = Type.Object({ features: Type.Array(Type.Object({ properties: Properties })) });

const SEVERITIES = ['extreme', 'severe', 'moderate', 'minor'] as const;
const OUTSIDE_ITS_AREA = 400;

const toInstant = (iso: string | null | undefined): number | null => Date.parse(iso ?? '') || null;

function toAlert(alert: Static<typeof Properties>): Alert {
  return {
    id: alert.id,
    event: alert.event,
    headline: alert.headline ?? null,
    instruction: alert.instruction ?? null,
    sender: alert.senderName ?? null,
    severity: SEVERITIES.find((severity) => severity === alert.severity?.toLowerCase()) ?? 'unknown',
    startsAt: toInstant(alert.onset) ?? toInstant(alert.effective),
    // `expires` is only when the message will be renewed, often long before the weather ends.
    endsAt: toInstant(alert.ends) ?? toInstant(alert.expires),
  };
}

export function nationalWeatherService(context: ProviderContext, baseUrl: string): AlertProvider {
  const client = createProviderClient(
    // Its limit is not published, so this one is our own.
    {
      name: 'The National Weather Service',
      source: SOURCE,
      baseUrl,
      isKeyless: true,
      limits: [{ count: 600, seconds: 60 }],
    },
    context,
  );
  return {
    client,
    keepForMs: HOUR_MS,
    async fetchAlerts({ lat, lng }) {
      const query = { point: `${Number(lat.toFixed(4))},${Number(lng.toFixed(4))}`, status: 'actual' };
      const reply = await client.get({
        path: '/alerts/active',
        query,
        headers: { accept: 'application/geo+json' },
      });
      const features = reply.status === OUTSIDE_ITS_AREA ? [] : client.read(reply, AlertsReply).features;
      const inForce = features
        .map(({ properties }) => properties)
        .filter(({ messageType }) => messageType !== 'Cancel');
      return { value: inForce.map(toAlert), source: reply.source };
    },
  };
}
