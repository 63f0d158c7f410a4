import { distanceMetres, formatLatLng } from '@sweater-weather/geo/geometry';
import { pointAt, vertexAt } from '@sweater-weather/geo/measured-line';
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

const cacheKey = ({ lat, lng }) => `${lat.toFixed(3)},${lng.toFixed(3)}`;

const gapsOf = ({ samples, vertices }) =>
  [...samples, vertices.at(-1)].map(({ metres }, index) => metres - (samples[index - 1]?.metres ?? 0));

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

    const lookUps = new Set(tracks.flatMap(({ samples }) => samples.map(cacheKey))).size + towns.length;
    const perSection = lookUps / (trackAlong(road).vertices.at(-1).metres / 25_000);
    t.ok(perSection <= 1.5, `${perSection.toFixed(2)} look-ups for each 25 km`);

    t.ok(Math.max(...tracks.flatMap(gapsOf)) <= 35_001);
  });
}

/** About 1,200 km of hairpins, which take far more than 35 km to get from one grid line to the next. */
const mountainRoad = (degrees) =>
  Array.from({ length: 4000 }, (_, index) => {
    const [along, across] = [index * 0.0012, 0.05 * Math.sin(index / 70) + 0.012 * Math.sin(index / 3)];
    const angle = (degrees * Math.PI) / 180;
    return {
      lat: 38 + along * Math.cos(angle) - across * Math.sin(angle),
      lng: -100 + 1.3 * (along * Math.sin(angle) + across * Math.cos(angle)),
    };
  });

for (const heading of [0, 40, 65, 90]) {
  t.test(`trips on a winding road at ${heading}° share their samples, wherever they end`, async (t) => {
    const road = mountainRoad(heading);
    const tracks = Array.from({ length: 40 }, (_, index) => {
      const line = road.slice(index * 61, index * 90 + 400);
      return trackAlong(index % 2 ? line : line.toReversed());
    });
    const lookUps = new Set(tracks.flatMap(({ samples }) => samples.map(cacheKey))).size;
    const perSection = lookUps / (trackAlong(road).vertices.at(-1).metres / 25_000);
    t.ok(perSection <= 1.35, `${perSection.toFixed(2)} look-ups for each 25 km`);
    t.ok(Math.max(...tracks.flatMap(gapsOf)) <= 35_001);

    const [there, back] = [road, road.toReversed()].map((line) => trackAlong(line).samples.map(cacheKey));
    t.same(there, back.toReversed());
  });
}

t.test('a line from coast to coast is thinned, but keeps its bends and short slow stretches', async (t) => {
  const road = Array.from({ length: 45_000 }, (_, index) => ({
    lat: 38 + 0.05 * Math.sin(index / 200) + 0.002 * Math.sin(index / 12),
    lng: -122 + index * 0.0011,
  }));
  const stretches = road.slice(1).map((corner, index) => {
    const metres = distanceMetres(road[index], corner);
    return { endIndex: index + 1, metres, seconds: index % 2000 < 10 ? 60 : metres / 30 };
  });
  const { vertices } = buildTrack(road, [stretches], [road[0], road.at(-1)]);
  t.ok(vertices.length < 3000, `${vertices.length} vertices`);

  let [metres, seconds, worstSeconds, worstMetres] = [0, 0, 0, 0];
  for (const stretch of stretches) {
    metres += stretch.metres;
    seconds += stretch.seconds;
    const thinned = vertexAt(vertices, metres);
    worstSeconds = Math.max(worstSeconds, Math.abs(thinned.seconds - seconds));
    worstMetres = Math.max(worstMetres, distanceMetres(thinned, road[stretch.endIndex]));
  }
  t.ok(worstMetres <= 125, `${Math.round(worstMetres)} m off at most`);
  t.ok(worstSeconds <= 60, `${Math.round(worstSeconds)} s off at most`);
});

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
