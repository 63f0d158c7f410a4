import { loadGazetteer } from '@sweater-weather/gazetteer/gazetteer';
import fc from 'fast-check';
import t from 'tap';
import { parseLocation } from './parse-location.ts';

const parse = (input) => parseLocation(input, loadGazetteer());
const holds = (t, property) => t.doesNotThrow(() => fc.assert(property, { seed: 7, numRuns: 500 }));

const degrees = (limit) =>
  fc.integer({ min: -limit * 1e5, max: limit * 1e5 }).map((value) => value / 1e5 + 0);
const part = fc.option(fc.string({ unit: 'binary', maxLength: 20 }), { nil: undefined });

t.test('any text is a point on Earth, a line of text or a reason, and never an error', async (t) => {
  const anything = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.json(),
    fc.stringMatching(/^(geo:|google\.com\/maps\/(@|dir\/\/|\?q=))-?\d{1,3},-?\d{1,4}[?(/@a-z%0]{0,6}$/),
    fc.stringMatching(/^[2-9CFX0]{0,9}\+[2-9CFX]{0,8}( Chur)?$/),
    fc.stringMatching(/^[-+0-9., ]{0,12}$/),
  );
  holds(
    t,
    fc.property(anything, (text) => {
      const query = parse(text);
      if (query.kind === 'point') return Math.abs(query.point.lat) <= 90 && Math.abs(query.point.lng) <= 180;
      if (query.kind === 'too_long') return text.length > 200;
      return query.kind === 'text' ? !/\p{Cc}/u.test(query.text) : query.reason.length > 0;
    }),
  );
});

t.test('coordinates mean the same in every form', async (t) => {
  holds(
    t,
    fc.property(degrees(90), degrees(180), (lat, lng) => {
      const forms = [
        `${lat},${lng}`,
        ` ${lat} , ${lng} `,
        { latLng: { lat, lng } },
        JSON.stringify({ latLng: { lat, lng } }),
        { street: `${lat},${lng}` },
      ];
      return forms.map(parse).every(({ point }) => point.lat === lat && point.lng === lng);
    }),
  );
});

t.test("an object's fields mean the same under either name", async (t) => {
  holds(
    t,
    fc.property(part, part, part, part, (city, county, state, country) => {
      const aliased = parse({ adminArea5: city, adminArea4: county, adminArea3: state, adminArea1: country });
      return JSON.stringify(parse({ city, county, state, country })) === JSON.stringify(aliased);
    }),
  );
});
