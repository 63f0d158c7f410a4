export interface Credit {
  credit: string;
  url: string;
}

/** The credits that a reply carries as `Link` headers. */
export function creditsIn(headers: Headers): Credit[] {
  const links = headers.get('link')?.matchAll(/<([^>]*)>; rel="via"; title\*=UTF-8''([^,\s]*)/g) ?? [];
  return [...links].map(([, url = '', title = '']) => ({ url, credit: decodeURIComponent(title) }));
}
