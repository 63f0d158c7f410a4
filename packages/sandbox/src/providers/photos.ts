import { hashText } from '../world/noise.ts';
import { pictureName } from '../world/picture.ts';
import type { FakeProvider } from './fake-provider.ts';

const AUTHOR = 'Sweater Weather sandbox';

/** As with the real ones, a narrow search sometimes finds nothing. */
const hasPhoto = (words: string): boolean =>
  !/morning|afternoon|evening|night/.test(words) || hashText(words) > 0.2;

export const unsplash: FakeProvider = {
  id: 'unsplash',
  baseUrlSetting: 'UNSPLASH_BASE_URL',
  paths: /^\/(search\/photos|photos\/[\w-]+\/download)$/,
  key: {
    setting: 'UNSPLASH_ACCESS_KEY',
    value: 'sandbox-unsplash-key',
    sentIn: ({ headers }) => /^Client-ID (.+)$/.exec(headers.authorization ?? '')?.[1],
  },
  refusals: {
    'bad-key': [401, { errors: ['OAuth error: The access token is invalid'] }],
    quota: [403, 'Rate Limit Exceeded'],
  },
  answer({ path, query, sandboxUrl }) {
    if (path.endsWith('/download')) return [200, {}];
    const words = query.get('query') ?? '';
    const id = pictureName(words).replace('.svg', '');
    const url = `${sandboxUrl}/photos/${id}.svg`;
    const photo = {
      id,
      urls: { regular: url },
      links: { html: url, download_location: `${sandboxUrl}/unsplash/photos/${id}/download` },
      user: { name: AUTHOR, username: 'sandbox', links: { html: url } },
    };
    const results = hasPhoto(words) ? [photo] : [];
    return [200, { total: results.length, total_pages: results.length, results }];
  },
};

export const wikimedia: FakeProvider = {
  id: 'wikimedia',
  baseUrlSetting: 'WIKIMEDIA_BASE_URL',
  paths: /^\/w\/api\.php$/,
  refusals: { error: [200, { error: { code: 'internal_api_error', info: 'A simulated failure.' } }] },
  answer({ query, sandboxUrl }) {
    const title = query.get('titles');
    if (title?.startsWith('File:')) {
      const extmetadata = {
        Artist: { value: `<a href="#">${AUTHOR}</a>` },
        LicenseShortName: { value: 'CC0' },
      };
      const url = `${sandboxUrl}/photos/${encodeURIComponent(title.replace('File:', ''))}`;
      const imageinfo = [{ url, descriptionurl: url, extmetadata }];
      return [
        200,
        { batchcomplete: true, query: { pages: [{ title, missing: true, known: true, imageinfo }] } },
      ];
    }
    const words = title ?? query.get('gsrsearch') ?? '';
    const name = pictureName(words);
    const page = {
      title: words,
      index: 1,
      pageimage: name,
      thumbnail: { source: `${sandboxUrl}/photos/${name}` },
    };
    return [200, { batchcomplete: true, query: hasPhoto(words) ? { pages: [page] } : undefined }];
  },
};
