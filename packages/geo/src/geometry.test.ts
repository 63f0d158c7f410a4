import fc from 'fast-check';
import t from 'tap';
import {
  angleBetween,
  bearingDegrees,
  distanceMetres,
  formatLatLng,
  interpolate,
  wrapLongitude,
} from './geometry.ts';

const west = { lat: -16.8, lng: 179.95 };
const east = { lat: -16.8, lng: -179.95 };

t.test('measures New York to Los Angeles', async (t) => {
  const metres = distanceMetres({ lat: 40.7128, lng: -74.006 }, { lat: 34.0522, lng: -118.2437 });
  t.equal(Math.round(metres / 1000), 3936);
});

t.test('takes the short way over the date line', async (t) => {
  t.equal(Math.round(distanceMetres(west, east) / 1000), 11);
  const staysNearTheLine = fc.property(
    fc.double({ min: 0, max: 1, noNaN: true }),
    (fraction) => Math.abs(interpolate(west, east, fraction).lng) > 179.9,
  );
  t.doesNotThrow(() => fc.assert(staysNearTheLine, { seed: 1 }));
});

t.test('gives headings by the compass', async (t) => {
  t.equal(Math.round(bearingDegrees(west, east)), 90);
  t.equal(bearingDegrees({ lat: 1, lng: 0 }, { lat: 0, lng: 0 }), 180);
  t.equal(angleBetween(350, 10), 20);
});

t.test('wraps longitudes', async (t) => {
  t.same([190, -190, 720, 180].map(wrapLongitude), [-170, 170, 0, 180]);
});

t.test('writes coordinates without exponents or negative zero', async (t) => {
  t.equal(formatLatLng({ lat: 1e-7, lng: -1e-7 }), '0,0');
  t.equal(formatLatLng({ lat: 39.740012, lng: -104.99202 }), '39.74001,-104.99202');
});
