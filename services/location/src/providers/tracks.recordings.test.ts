import { findTrack } from '@sweater-weather/contracts/internal/location';
import { distanceMetres } from '@sweater-weather/geo/geometry';
import { fixedServer } from '@sweater-weather/platform/testing/local-server';
import { readRecording, recordingNames } from '@sweater-weather/platform/testing/suite-inputs';
import t from 'tap';
import { locationService, onMapQuestAt } from '../testing/location-kit.ts';

async function checkTrack(t, response, settingsFor, { waypoints, seconds, metres }) {
  const service = await locationService(t, settingsFor((await fixedServer(t, response)).url));
  const { vertices, arrivals } = (await service.call(findTrack, { waypoints, avoid: [] })).track;

  t.ok(Math.abs(vertices.at(-1).seconds - seconds) < 1, 'it takes the recorded time');
  t.ok(Math.abs(vertices.at(-1).metres - metres) <= 1 + metres / 1000, 'it has the recorded length');
  t.ok(
    vertices.slice(1).every((vertex, index) => vertex.seconds >= vertices[index].seconds),
    'time runs forwards',
  );
  t.equal(arrivals.length, waypoints.length - 1);
  t.ok(
    arrivals.every((index, leg) => distanceMetres(vertices[index], waypoints[leg + 1]) < 10_000),
    'each leg ends at its waypoint',
  );
}

for (const name of recordingNames('mapquest-directions')) {
  const { response } = readRecording(`mapquest-directions/${name}`);
  const { time, distance, locations } = response.body.route ?? {};
  if (!time) continue;
  const expected = {
    waypoints: locations.map(({ latLng }) => latLng),
    seconds: time,
    metres: distance * 1609.344,
  };
  t.test(`MapQuest: ${name}`, (t) => checkTrack(t, response, onMapQuestAt, expected));
}

for (const name of recordingNames('osrm').filter((name) => !name.startsWith('error'))) {
  const { response } = readRecording(`osrm/${name}`);
  const [{ duration, distance }] = response.body.routes;
  const waypoints = response.body.waypoints.map(({ location: [lng, lat] }) => ({ lat, lng }));
  t.test(`OSRM: ${name}`, (t) =>
    checkTrack(t, response, (url) => ({ OSRM_BASE_URL: url }), {
      waypoints,
      seconds: duration,
      metres: distance,
    }),
  );
}
