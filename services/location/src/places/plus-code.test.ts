import { destinationPoint, distanceMetres } from '@sweater-weather/geo/geometry';
import fc from 'fast-check';
import plusCodes from 'pluscodes';
import t from 'tap';
import { plusCodeNear, readPlusCode } from './plus-code.ts';

t.test('a short code is told from its town, wherever that stands', async (t) => {
  const texts = [
    'VG2J+22 Chur, Schweiz',
    'vg2j+22r, Chur, Schweiz',
    'Chur, Schweiz VG2J+22',
    'Kiosk, VG2J+22, Chur, Schweiz',
  ];
  for (const text of texts) t.same(readPlusCode(text), { shortCode: 'VG2J+22', town: 'Chur, Schweiz' }, text);
  t.same(['B+B Hotel, Chur', 'Park+Ride', '+46.85 +9.53', '80202+1234'].map(readPlusCode), [
    null,
    null,
    null,
    null,
  ]);
});

t.test('a short code is found from any town within 20 km', async (t) => {
  const degrees = (limit) => fc.integer({ min: -limit * 1e4, max: limit * 1e4 }).map((value) => value / 1e4);
  const spots = fc.record({ lat: degrees(65), lng: degrees(180) });
  const property = fc.property(
    spots,
    fc.nat(360),
    fc.nat(20_000),
    fc.constantFrom(2, 4),
    (spot, heading, metres, cut) => {
      const code = plusCodes.encode({ latitude: spot.lat, longitude: spot.lng }, 11);
      const { shortCode } = readPlusCode(`${code.slice(cut)} Town`);
      return distanceMetres(plusCodeNear(shortCode, destinationPoint(spot, heading, metres)), spot) < 30;
    },
  );
  t.doesNotThrow(() => fc.assert(property, { seed: 7, numRuns: 2000 }));
});
