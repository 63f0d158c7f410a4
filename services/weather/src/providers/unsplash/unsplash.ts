import { Nullable } from '@sweater-weather/contracts/schema';
import { createProviderClient } from '@sweater-weather/platform/providers/provider-client';
import type { ProviderContext } from '@sweater-weather/platform/providers/provider-context';
import Type, { type Static } from 'typebox';
import { type Photo, type PhotoProvider, WebUrl } from '../photo-provider.ts';
import { plainText } from '../plain-text.ts';

const Result = Type.Object({
  id: Type.String({ pattern: String.raw`^[\w-]+$` }),
  urls: Type.Object({ regular: WebUrl }),
  links: Type.Object({ html: WebUrl, download_location: WebUrl }),
  user: Type.Object({
    name: Nullable(Type.String()),
    username: Type.String(),
    links: Type.Object({ html: WebUrl }),
  }),
});
type Result = Static<typeof Result>;

const SearchReply = Type.Object({ results: Type.Array(Result) });

/** Unsplash asks for these on every link back to it. */
function referral(link: string): string {
  const url = new URL(link);
  url.searchParams.set('utm_source', 'sweater_weather');
  url.searchParams.set('utm_medium', 'referral');
  return url.href;
}

const SOURCE = { id: 'unsplash', credit: 'Photos from Unsplash', url: referral('https://unsplash.com/') };

const TAKEN_FOR_SPAM = 410;

function toPhoto({ urls, links, user }: Result): Photo {
  return {
    url: urls.regular,
    credit: {
      source: 'Unsplash',
      author: plainText(user.name || user.username),
      logo: 'https://unsplash.com/favicon.ico',
      source_url: SOURCE.url,
      author_url: referral(user.links.html),
      photo_url: referral(links.html),
      license: 'Unsplash License',
      license_url: referral('https://unsplash.com/license'),
    },
  };
}

export function unsplash(context: ProviderContext, baseUrl: string, key: string): PhotoProvider {
  const client = createProviderClient(
    { name: 'Unsplash', source: SOURCE, baseUrl, limits: [{ count: 50, seconds: 3600 }] },
    context,
  );
  const headers = { authorization: `Client-ID ${key}`, 'accept-version': 'v1' };

  /** Its terms require a call for each photo that is used. The key goes only to our own base URL, not to one in a reply. */
  function reportUse({ id, links }: Result): void {
    const query = Object.fromEntries(new URL(links.download_location).searchParams);
    client.get({ path: `/photos/${id}/download`, query, headers }).catch((error: Error) => {
      context.logger.warn({ provider: SOURCE.id }, `A photo's use went unreported: ${error.message}`);
    });
  }

  return {
    client,
    async findPhoto({ words }, signal) {
      const query = { query: words, per_page: 1, orientation: 'landscape', content_filter: 'high' };
      const reply = await client.get({ path: '/search/photos', query, headers, signal });
      // A bad key is a 401; a 403 means that the hour's calls are spent.
      if (reply.status === 403) throw client.failure('quota', 'HTTP 403');
      const [result] = reply.status === TAKEN_FOR_SPAM ? [] : client.read(reply, SearchReply).results;
      if (result) reportUse(result);
      return { value: result ? toPhoto(result) : null, source: reply.source };
    },
  };
}
