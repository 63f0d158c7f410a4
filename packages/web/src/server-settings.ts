import type { AppSettings } from '@sweater-weather/contracts/app-settings';

export const SERVER: AppSettings = JSON.parse(
  document.querySelector<HTMLMetaElement>('meta[name="settings"]')?.content ?? '{}',
);
