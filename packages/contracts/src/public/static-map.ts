import Type, { type Static } from 'typebox';
import { LocationText } from '../place.ts';
import { publicRoute } from '../route.ts';
import { StringEnum } from '../schema.ts';

const text = (description: string): Type.TOptional<Type.TString> =>
  Type.Optional(Type.String({ description }));

const markers = (what: string): Type.TOptional<Type.TString> =>
  text(`${what}, as \`label,lat,lng[,dx,dy]|…\``);
const marker = (what: string): Type.TOptional<Type.TString> => text(`${what}, at \`lat,lng[,dx,dy]\``);

function figures(points: string): Type.TOptional<Type.TUnsafe<string | string[]>> {
  const description = `\`color:0xAARRGGBB|width:n|fill:0xAARRGGBB|${points}\`, where alpha and each style are optional. Under \`shapeformat=cmp\` or \`cmp6\` the points may be encoded. It can repeat`;
  return Type.Optional(
    Type.Unsafe<string | string[]>({
      type: ['string', 'array'],
      items: Type.String(),
      maxItems: 50,
      description,
    }),
  );
}

export const StaticMapQuery = Type.Object({
  size: Type.String({ default: '600,400', description: '`width,height`, each at most 3840' }),
  center: text('`lat,lng`'),
  location: Type.Optional(LocationText),
  zoom: Type.Optional(Type.Integer({ minimum: 0, maximum: 20 })),
  scale: Type.Optional(Type.Number({ minimum: 1, description: 'The n of 1:n. `zoom` wins over it' })),
  bestfit: text('`lat,lng,lat,lng`: the upper left and the lower right. It wins over `center`'),
  margin: Type.Integer({ minimum: 0, maximum: 1920, default: 50 }),
  type: StringEnum(['map', 'sat', 'hyb'], { default: 'map' }),
  imagetype: StringEnum(['jpg', 'jpeg', 'png', 'gif'], { default: 'jpg' }),
  scalebar: Type.Boolean({ default: true }),
  scalebarPos: StringEnum(['top', 'bottom'], { default: 'bottom' }),
  pois: markers(
    "Pins. A label is a short text, a colour, `colour-text`, a weather icon such as `snow` or `clear-night`, or `icon:name` for one of the operator's",
  ),
  stops: markers('Stops'),
  vias: markers('Points passed through'),
  mcenter: marker('A star'),
  pcenter: marker('A search marker'),
  scenter: marker('The start'),
  ecenter: marker('The end'),
  showicon: text('`true`, or a label, to mark `location`'),
  declutter: Type.Boolean({
    default: false,
    description: 'Moves markers that overlap apart, with leader lines',
  }),
  shape: text('A route, written as `shapeformat` says'),
  shapeformat: StringEnum(['raw', 'delta', 'cmp', 'cmp6'], { default: 'raw' }),
  polyline: figures('lat,lng,lat,lng,…'),
  polygon: figures('lat,lng,lat,lng,…'),
  ellipse: figures('two corners of its box'),
  caption: Type.Optional(Type.String({ maxLength: 120, description: 'A line of small print' })),
  session: text('Not supported: it gets a 422'),
  xis: text('Not supported: it gets a 422'),
  key: text('Ignored'),
});
export type StaticMapQuery = Static<typeof StaticMapQuery>;

export const getStaticMap = publicRoute({
  operationId: 'getStaticMap',
  method: 'GET',
  path: '/api/v1/static_map',
  service: 'location',
  access: 'anyone',
  rateLimit: 'heavy',
  summary: 'Draw a map image',
  description:
    "It takes the parameters of MapQuest's retired Open Static Map service. With no view given, it fits what is drawn.",
  query: StaticMapQuery,
  status: 200,
  otherFormats: ['image/jpeg', 'image/png', 'image/gif'],
  timeoutMs: 10_000,
  errors: {
    404: 'No such place',
    422: 'Input is past a limit, or asks for what this server has no source of',
  },
});
