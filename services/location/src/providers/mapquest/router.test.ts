import { fixedServer } from '@sweater-weather/platform/testing/local-server';
import t from 'tap';
import { locationService, onMapQuestAt } from '../../testing/location-kit.ts';

const LINE = [0, 0.1, 0.2, 0.3].map((lng) => ({ lat: 0, lng }));
const ROAD = { transportMode: 'car', streets: ['Ferry Way'], time: 600, distance: 7 };
const BOAT = { transportMode: 'ferry', streets: ['Night Boat'], time: 3600, distance: 7 };
const ARRIVAL = { transportMode: 'car', time: 0, distance: 0 };

/** A road, a ferry and a road, east along the equator. */
async function trackWhen(t, fields, avoid = [], destination = LINE[3]) {
  const maneuvers = [ROAD, BOAT, ROAD, ARRIVAL].map((each, index) => ({ ...each, startPoint: LINE[index] }));
  const shape = { shapePoints: LINE.flatMap(({ lat, lng }) => [lat, lng]) };
  const route = { time: 4800, distance: 21, shape, legs: [{ maneuvers }], ...fields };
  const server = await fixedServer(t, { body: { info: { statuscode: 0, messages: [] }, route } });
  const service = await locationService(t, onMapQuestAt(server.url));
  return (await service.track([LINE[0], destination], avoid)).track;
}

const crossingsOf = ({ ferries }) => ferries.map(({ name, from, to }) => [name, from.seconds, to.seconds]);

t.test('a ferry is told by its mode, not by its name', async (t) => {
  t.same(crossingsOf(await trackWhen(t, {})), [['Night Boat', 600, 4200]]);
});

t.test('traffic in the turns is taken off the roads, not off the crossing', async (t) => {
  const track = await trackWhen(t, { time: 4600 });
  t.same(crossingsOf(track), [['Night Boat', 500, 4100]]);
  t.equal(track.vertices.at(-1).seconds, 4600);
});

t.test('a total shorter than the crossing is shared by all', async (t) => {
  t.same(crossingsOf(await trackWhen(t, { time: 2400 })), [['Night Boat', 300, 2100]]);
});

t.test('a kind of road counts as avoided only where the reply says so', async (t) => {
  const flags = { hasFerry: false, hasHighway: false };
  const { unavoided } = await trackWhen(t, flags, ['ferries', 'highways', 'tolls']);
  t.same(unavoided, ['ferries', 'tolls']);
});

t.test('a place off the road is measured from the end of the line', async (t) => {
  t.same((await trackWhen(t, {}, [], { lat: 0.07, lng: 0.3 })).offRoadMetres, [0, 7784]);
});
