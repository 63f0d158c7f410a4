import { type Environment, readSettings } from '@sweater-weather/platform/runtime/settings';
import { buildMetricsApp } from '@sweater-weather/platform/server/metrics-server';
import Type from 'typebox';
import { AddressSettings, listen, type Running } from './servers.ts';

const Settings = Type.Object({
  METRICS_HOST: AddressSettings.properties.HOST,
  METRICS_PORT: Type.Optional(
    Type.Integer({ minimum: 0, maximum: 65_535, description: 'a whole number from 0 to 65535' }),
  ),
});

/** Starts the metrics server, if METRICS_PORT is set. */
export async function startMetrics(environment: Environment): Promise<Running[]> {
  const { METRICS_HOST: host, METRICS_PORT: port } = readSettings(Settings, environment);
  return port === undefined
    ? []
    : [await listen(buildMetricsApp(), 'metrics', { host, port }, 'METRICS_PORT or METRICS_HOST')];
}
