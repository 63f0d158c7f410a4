import { distanceMetres, formatLatLng } from '@sweater-weather/geo/geometry';
import { pointAt } from '@sweater-weather/geo/measured-line';
import t from 'tap';
import { buildTrack } from './build-track.ts';

function trackAlong(line) {
  const metres = line.reduce((sum, point, index) => sum + distanceMetres(line[index - 1] ?? point, point), 0);
  return buildTrack(
    line,
    [[{ endIndex: line.length - 1, metres, seconds: metres / 25 }]],
    [line[0], line.at(-1)],
  );
}

/** About 1,200 km of bending road, with a corner every 300 m or so. */
const roadHeading = (degrees, start = { lat: 38, lng: -100 }) =>
  Array.from({ length: 4000 }, (_, index) => {
    const [along, across, angle] = [
      index * 0.0025,
      0.05 * Math.sin(index / 70) + 0.003 * Math.sin(index / 5),
      (degrees * Math.PI) / 180,
    ];
    const lng = start.lng + 1.3 * (along * Math.sin(angle) + across * Math.cos(angle));
    return {
      lat: start.lat + along * Math.cos(angle) - across * Math.sin(angle),
      lng: lng > 180 ? lng - 360 : lng,
    };
  });

for (const heading of [0, 20, 45, 90, 135]) {
  t.test(`trips on one road at ${heading}° share their samples`, async (t) => {
    const road = roadHeading(heading);
    const towns = Array.from({ length: 12 }, (_, index) => index * 363);
    const trips = towns.flatMap((from) =>
      towns.filter((to) => to > from).map((to) => road.slice(from, to + 1)),
    );
    const tracks = trips.flatMap((line) => [trackAlong(line), trackAlong(line.toReversed())]);

    const cacheKey = ({ lat, lng }) => `${lat.toFixed(3)},${lng.toFixed(3)}`;
    const lookUps = new Set(tracks.flatMap(({ samples }) => samples.map(cacheKey))).size + towns.length;
    const perSection = lookUps / (trackAlong(road).vertices.at(-1).metres / 25_000);
    t.ok(perSection <= 1.5, `${perSection.toFixed(2)} look-ups for each 25 km`);

    const gaps = tracks.flatMap(({ samples, vertices }) =>
      [...samples, vertices.at(-1)].map(({ metres }, index) => metres - (samples[index - 1]?.metres ?? 0)),
    );
    t.ok(Math.max(...gaps) <= 35_001);
  });
}

t.test('samples are on the road, and the thinned line stays close to it', async (t) => {
  const road = roadHeading(60);
  const { samples, vertices } = trackAlong(road);
  t.ok(samples.every((sample) => road.some((corner) => distanceMetres(corner, sample) < 250)));
  t.ok(vertices.length < road.length);
  let metres = 0;
  const strays = road.map((corner, index) => {
    metres += distanceMetres(road[index - 1] ?? corner, corner);
    return distanceMetres(corner, pointAt(vertices, metres));
  });
  t.ok(Math.max(...strays) < 150);
});

t.test('samples cross the date line the short way', async (t) => {
  const { samples } = trackAlong(roadHeading(90, { lat: -17, lng: 179 }).slice(0, 600));
  t.ok(samples.length > 4);
  t.same(samples.filter(({ lng }) => Math.abs(lng) < 179 || Math.abs(lng) > 180).map(formatLatLng), []);
});

t.test('the stretches of one crossing are one ferry, with no samples aboard', async (t) => {
  const line = [0, 1, 2, 3, 4].map((lng) => ({ lat: 0, lng }));
  const stretch = (endIndex, hours, ferry?) => ({ endIndex, metres: 111_000, seconds: hours * 3600, ferry });
  const stretches = [
    stretch(1, 1),
    stretch(2, 3, { name: null }),
    stretch(3, 3, { name: 'Night boat' }),
    stretch(4, 1),
  ];
  const { ferries, samples, offRoadMetres } = buildTrack(line, [stretches], [line[0], { lat: 0.07, lng: 4 }]);
  t.match(ferries, [
    { name: 'Night boat', from: { lng: 1, seconds: 3600 }, to: { lng: 3, seconds: 7 * 3600 } },
  ]);
  t.same(
    [ferries.length, samples.filter(({ lng }) => lng > 1 && lng < 3), offRoadMetres],
    [1, [], [0, 7784]],
  );
});
