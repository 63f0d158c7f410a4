import type { Overlay } from '@sweater-weather/contracts/app-settings';
import { jsonValidator } from '@sweater-weather/platform/formats/validation';
import { SetupError } from '@sweater-weather/platform/runtime/errors';
import Type from 'typebox';

const Address = Type.String({ pattern: String.raw`^https?://[\w.-]+(:\d{1,5})?/\S*$` });
const Zoom = Type.Optional(Type.Number({ minimum: 0, maximum: 24 }));
const common = {
  name: Type.String({ minLength: 1, maxLength: 30 }),
  minzoom: Zoom,
  maxzoom: Zoom,
  opacity: Type.Optional(Type.Number({ minimum: 0, maximum: 1 })),
  credit: Type.Optional(Type.String()),
};
const Bounds = Type.Array(Type.Number({ minimum: -180, maximum: 180 }), { minItems: 4, maxItems: 4 });
const EXACT = { additionalProperties: false };

const Overlays = Type.Array(
  Type.Union([
    Type.Object({ ...common, tiles: Address }, EXACT),
    Type.Object({ ...common, image: Address, bounds: Bounds }, EXACT),
  ]),
);

export function readOverlays(text: string): Overlay[] {
  try {
    const overlays: unknown = JSON.parse(text);
    if (jsonValidator(Overlays)(overlays)) return overlays as Overlay[];
  } catch {
    // Text that is not JSON gets the same advice.
  }
  throw new SetupError(
    'MAP_OVERLAYS must be a JSON list. Each entry has a name, and either tiles, or image and bounds; and may have minzoom, maxzoom, opacity and credit.',
  );
}
