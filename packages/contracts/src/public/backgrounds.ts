import Type, { type Static } from 'typebox';
import { LocationText } from '../place.ts';
import { publicRoute } from '../route.ts';
import { Nullable } from '../schema.ts';
import { Unstored } from './document.ts';

const Link = Nullable(Type.String());

export const PhotoCredit = Type.Object(
  {
    source: Type.String({ examples: ['Unsplash'] }),
    author: Nullable(Type.String({ description: 'Plain text' })),
    logo: Type.String({ description: "The URL of the source's logo" }),
    source_url: Type.String(),
    author_url: Link,
    photo_url: Nullable(Type.String({ description: "The photo's own page" })),
    license: Nullable(Type.String()),
    license_url: Link,
  },
  { description: 'Show the author, the source and the licence, with their links, beside the photo' },
);
export type PhotoCredit = Static<typeof PhotoCredit>;

export const getBackground = publicRoute({
  operationId: 'getBackground',
  method: 'GET',
  path: '/api/v1/backgrounds',
  service: 'weather',
  access: 'anyone',
  summary: 'A photo of a place',
  description: 'Where there is one, it matches the time of day and the weather there now.',
  query: Type.Object({ location: LocationText }),
  status: 200,
  reply: Type.Object({
    data: Unstored(
      'image',
      Type.Object(
        {
          image: Type.Object({
            location: Type.String({ description: 'As typed' }),
            image_url: Type.String(),
            credit: PhotoCredit,
          }),
        },
        { title: 'BackgroundAttributes' },
      ),
    ),
  }),
  errors: { 404: 'No such place, or no photo of it' },
});
