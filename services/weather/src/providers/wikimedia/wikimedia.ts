import {
  createProviderClient,
  type ProviderReply,
} from '@sweater-weather/platform/providers/provider-client';
import type { ProviderContext } from '@sweater-weather/platform/providers/provider-context';
import Type, { type Static } from 'typebox';
import { type Photo, type PhotoProvider, type PhotoSearch, WebUrl } from '../photo-provider.ts';
import { plainText } from '../plain-text.ts';

const SOURCE = {
  id: 'wikimedia',
  credit: 'Photos from Wikimedia Commons',
  url: 'https://commons.wikimedia.org/',
};

const ImageInfo = Type.Object({
  descriptionurl: Type.Optional(WebUrl),
  // An empty one comes as a list.
  extmetadata: Type.Optional(
    Type.Unsafe<Record<string, { value?: unknown } | undefined>>({ type: ['object', 'array'] }),
  ),
});

const Page = Type.Object({
  title: Type.String(),
  index: Type.Optional(Type.Number()),
  pageimage: Type.Optional(Type.String()),
  thumbnail: Type.Optional(Type.Object({ source: WebUrl })),
  imageinfo: Type.Optional(Type.Array(ImageInfo)),
});
type Page = Static<typeof Page>;

const QueryReply = Type.Object({
  error: Type.Optional(Type.Unknown()),
  batchcomplete: Type.Optional(Type.Unknown()),
  query: Type.Optional(Type.Object({ pages: Type.Optional(Type.Array(Page)) })),
});

interface Picture {
  file: string;
  url: string;
}

/** One of the few widths that are served. */
const WIDTH_PIXELS = 1280;
const NOT_A_VIEW =
  /(^|[^a-z])(flag|map|seal|logo|locator|location|montage|collage|coat_of_arms)([^a-z]|$)|\.(png|gif)$/i;

function pictureOf({ thumbnail, pageimage }: Page): Picture | undefined {
  if (!thumbnail) return undefined;
  // A thumbnail's path ends with its file's name and then the size.
  const inPath = thumbnail.source.split('/').at(thumbnail.source.includes('/thumb/') ? -2 : -1);
  const file = pageimage ?? decodeURIComponent(inPath ?? '');
  return NOT_A_VIEW.test(file) || /\.svg\.png/i.test(thumbnail.source)
    ? undefined
    : { file, url: thumbnail.source };
}

function bestPicture(pages: Page[], { subject = '' }: PhotoSearch): Picture | undefined {
  return pages
    .filter(({ title }) => title.toLowerCase().includes(subject.toLowerCase()))
    .sort((first, second) => (first.index ?? 0) - (second.index ?? 0))
    .map(pictureOf)
    .find(Boolean);
}

function toPhoto({ file, url }: Picture, { descriptionurl, extmetadata }: Static<typeof ImageInfo>): Photo {
  // Anyone may have written these, in HTML.
  const field = (name: string): string | null => plainText(String(extmetadata?.[name]?.value ?? ''));
  const licenseUrl = field('LicenseUrl');
  return {
    url,
    credit: {
      source: 'Wikimedia Commons',
      author: field('Artist') ?? field('Attribution') ?? field('Credit'),
      logo: 'https://commons.wikimedia.org/static/favicon/commons.ico',
      source_url: SOURCE.url,
      author_url: null,
      photo_url: descriptionurl ?? `${SOURCE.url}wiki/File:${encodeURIComponent(file)}`,
      license: field('LicenseShortName'),
      license_url: licenseUrl && /^https?:\/\/[^\s"]+$/.test(licenseUrl) ? licenseUrl : null,
    },
  };
}

export function wikimedia(context: ProviderContext, baseUrl: string): PhotoProvider {
  const limits = [{ count: context.contact ? 200 : 10, seconds: 60 }];
  const client = createProviderClient(
    { name: 'Wikimedia', source: SOURCE, baseUrl, isKeyless: true, limits },
    context,
  );

  async function ask(
    query: Record<string, string | number>,
    signal?: AbortSignal,
  ): Promise<ProviderReply & { pages: Page[] }> {
    const reply = await client.get({
      path: '/w/api.php',
      signal,
      query: { action: 'query', format: 'json', formatversion: 2, ...query },
    });
    const body = client.read(reply, QueryReply);
    if (body.error) throw client.failure('error');
    if (!body.query && body.batchcomplete === undefined) throw client.failure('invalid-reply');
    return { ...reply, pages: body.query?.pages ?? [] };
  }

  return {
    client,
    async findPhoto(search, signal) {
      const { pages, source } = await ask(
        {
          generator: 'search',
          // Quotes, colons and the like are operators in its search.
          gsrsearch: search.words.replace(/[^\p{L}\p{M}\p{N}]+/gu, ' '),
          gsrlimit: 20,
          prop: 'pageimages',
          piprop: 'thumbnail|name',
          pithumbsize: WIDTH_PIXELS,
        },
        signal,
      );
      const picture = bestPicture(pages, search);
      if (!picture) return { value: null, source };

      const described = await ask(
        {
          titles: `File:${picture.file}`,
          prop: 'imageinfo',
          iiprop: 'url|extmetadata',
        },
        signal,
      );
      const info = described.pages[0]?.imageinfo?.[0];
      // Without its credit we may not show it.
      return { value: info ? toPhoto(picture, info) : null, source };
    },
  };
}
