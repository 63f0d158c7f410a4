import type { WebAppSettings } from './web-app-settings.ts';

const PHOTO_ORIGINS = [
  'https://images.unsplash.com',
  'https://upload.wikimedia.org',
  'https://thumb.wikimedia.org',
];

const originsOf = (...urls: (string | undefined)[]): string[] => [
  ...new Set(urls.flatMap((url) => (url ? new URL(url).origin : []))),
];

export function policyFor({ app, mapOrigins, sandboxUrl }: WebAppSettings, publicUrl: string): string {
  const overlays = app.overlays?.map((overlay) => ('tiles' in overlay ? overlay.tiles : overlay.image)) ?? [];
  const map = originsOf(app.mapStyles?.light, app.mapStyles?.dark, app.radarUrl, ...overlays, ...mapOrigins);
  const directives = {
    'default-src': ["'none'"],
    'script-src': ["'self'"],
    'style-src': ["'self'"],
    'worker-src': ["'self'"],
    'manifest-src': ["'self'"],
    'connect-src': ["'self'", ...map],
    'img-src': ["'self'", 'data:', 'blob:', ...originsOf(publicUrl, sandboxUrl), ...map, ...PHOTO_ORIGINS],
    'form-action': ["'self'"],
    'base-uri': ["'none'"],
    'frame-ancestors': ["'none'"],
  };
  return Object.entries(directives)
    .map(([name, sources]) => `${name} ${sources.join(' ')}`)
    .join('; ');
}
