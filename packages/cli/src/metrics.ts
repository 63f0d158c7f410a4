import { buildMetricsApp } from '@sweater-weather/platform/metrics-server';
import { type Environment, readSettings } from '@sweater-weather/platform/settings';
import Type from 'typebox';
import { AddressSettings, listen, type Running } from './parts.ts';

const Settings = Type.Object({
  METRICS_HOST: AddressSettings.properties.HOST,
  METRICS_PORT: Type.Optional(
    Type.Integer({ minimum: 0, maximum: 65_535, description: 'a whole number from 0 to 65535' }),
  ),
});

/** The server of metrics, if a port is set for it. */
export async function startMetrics(environment: Environment): Promise<Running[]> {
  const { METRICS_HOST: host, METRICS_PORT: port } = readSettings(Settings, environment);
  return port === undefined
    ? []
    : [await listen(buildMetricsApp(), 'metrics', { host, port }, 'METRICS_PORT or METRICS_HOST')];
}
