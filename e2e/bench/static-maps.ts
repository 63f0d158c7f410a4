import { andorraTileServer } from '../testing/andorra-tiles.ts';
import { benchProduct, median, report, timed } from './kit.ts';

const RUNS = 40;

/** It needs `tilemaker`, and the path of an OpenStreetMap extract of Andorra in ANDORRA_EXTRACT. */
export async function streetMaps(run) {
  if (!process.env.ANDORRA_EXTRACT)
    return report('NOT RUN', 'set ANDORRA_EXTRACT to the path of andorra.osm.pbf');
  const { url } = await andorraTileServer(run, process.env.ANDORRA_EXTRACT);
  const { api } = await benchProduct(run, { settings: { OPENFREEMAP_BASE_URL: url } });
  for (const zoom of [12, 15]) {
    const [full, tiny] = [[], []];
    for (let key = 0; key < RUNS; key++) {
      const query = { key, zoom, center: '42.5075,1.5255', imagetype: 'png' };
      full.push(await timed(() => api.get('static_map', { ...query, size: '800,600' })));
      tiny.push(await timed(() => api.get('static_map', { ...query, size: '1,1' })));
    }
    const figure = `${median(full).toFixed(0)} ms, ${(median(full) / median(tiny)).toFixed(1)} times one pixel of it`;
    report(`Warm 800×600 png of Andorra at zoom ${zoom}`, figure, '250 ms');
  }
}

export async function staticMaps(run) {
  const { api } = await benchProduct(run, { keys: false });
  const driver = await api.signUp();
  const { image_url } = (
    await driver.send('POST', 'trip_plans', { origin: 'New York, NY', destination: 'Los Angeles, CA' })
  ).attributes;

  for (const imagetype of ['jpg', 'png']) {
    const [full, tiny] = [[], []];
    for (let index = 0; index < RUNS; index++) {
      // Each has a key of its own, which is ignored but keeps it out of the gateway's cache.
      const query = { ...Object.fromEntries(new URL(image_url).searchParams), imagetype, key: index };
      full.push(await timed(() => api.get('static_map', { ...query, size: '800,600' })));
      tiny.push(
        await timed(() => api.get('static_map', { key: index, imagetype, center: '0,-30', size: '1,1' })),
      );
    }
    report(
      `Warm 800×600 ${imagetype} of a coast-to-coast plan`,
      `${median(full).toFixed(0)} ms, ${(median(full) / median(tiny)).toFixed(1)} times an empty one`,
      '100 ms',
    );
  }

  const [few, many] = [[], []];
  const crowd = (count, key) => () =>
    api.get('static_map', {
      key,
      zoom: 5,
      declutter: true,
      ...Object.fromEntries(
        ['pois', 'stops', 'vias'].map((list) => [
          list,
          Array(count / 3)
            .fill('1,40,-100')
            .join('|'),
        ]),
      ),
    });
  for (let index = 0; index < 9; index++) {
    few.push(await timed(crowd(60, index)));
    many.push(await timed(crowd(600, index)));
  }
  report(
    'Decluttering 600 markers on one spot',
    `${median(many).toFixed(0)} ms, ${(median(many) / median(few)).toFixed(1)} times 60`,
    '12 times',
  );
}
