import { localServer, sendReply } from '@sweater-weather/platform/testing/local-server';
import t from 'tap';
import { startProduct } from './testing/product.ts';

const GOOGLE = 'https://www.google.com/maps';
const OVER_RENO = '@39.53,-119.81';

async function reader(t, options) {
  const product = await startProduct(t, { keys: false, ...options });
  async function taken(location) {
    const { headers, error, status } = await product.api.get('forecast', { location });
    if (error) return `${status} ${error.detail}`;
    const said = [headers['x-resolved-location'], headers['x-location-warning']];
    return said.filter(Boolean).map(decodeURIComponent).join(' / ');
  }
  return { ...product, taken };
}

t.test('what a link names beats its view, which only tells namesakes apart', async (t) => {
  const { taken } = await reader(t);
  t.equal(await taken(`${GOOGLE}/dir//Moab,+UT/${OVER_RENO},9z`), 'Moab, UT');
  t.equal(
    await taken(`${GOOGLE}/place/Boise/${OVER_RENO},17z`),
    'Boise, ID / We took “Boise” to mean Boise, ID.',
  );
  t.equal(await taken(`${GOOGLE}/search/Portland/@43.5,-70.5,9z`), 'Portland, ME');
  t.equal(await taken(`${GOOGLE}/search/Portland,+OR/@43.5,-70.5,9z`), 'Portland, OR');
  t.equal(await taken(`${GOOGLE}/${OVER_RENO},9z`), 'Reno, NV');
  t.match(await taken(`${GOOGLE}/search/Qzxwv,+Utah,+USA/${OVER_RENO},9z`), /^404 /);
  t.match(await taken(`${GOOGLE}/search/Jaksn,+WY/${OVER_RENO},9z`), /^404 /);
});

t.test('the view stands in for a place that cannot be found, and a warning says so', async (t) => {
  const { taken } = await reader(t);
  const links = [
    `${GOOGLE}/search/qzxwv+kkjq/${OVER_RENO},12z`,
    `${GOOGLE}/search/parking/${OVER_RENO},13z`,
    `${GOOGLE}/search/pizza/${OVER_RENO},13z`,
    `${GOOGLE}/place/Bellagio/${OVER_RENO},17z`,
    'https://www.openstreetmap.org/node/1#map=15/39.53/-119.81',
  ];
  for (const link of links)
    t.equal(
      await taken(link),
      'Reno, NV / We could not find the place in your link, so we took the middle of its map: Reno, NV.',
    );
});

t.test("a landmark's namesake far from the view is never taken silently", async (t) => {
  const museum = {
    geometry: { coordinates: [-122.33, 47.61] },
    properties: {
      name: 'Toy Museum',
      type: 'house',
      osm_key: 'tourism',
      osm_value: 'museum',
      city: 'Seattle',
      state: 'Washington',
      countrycode: 'US',
    },
  };
  const photon = await localServer(t, (_, response) => sendReply(response, { body: { features: [museum] } }));
  const { taken } = await reader(t, { settings: { PHOTON_BASE_URL: photon.url } });
  t.match(await taken(`${GOOGLE}/place/Toy+Museum/${OVER_RENO},17z`), /^Reno, NV \/ We could not find/);
  t.match(
    await taken(`${GOOGLE}/search/Toy+Museum/${OVER_RENO},9z`),
    /We took “Toy Museum” to mean Toy Museum, Seattle, WA/,
  );
  t.equal(await taken(`${GOOGLE}/search/Toy+Museum/@47.6,-122.3,9z`), 'Toy Museum, WA');
});

t.test('a bare name out of view, or a business that is not found, gets a warning', async (t) => {
  const { taken } = await reader(t);
  t.match(await taken(`${GOOGLE}/search/gas/${OVER_RENO},13z`), /We took “gas” to mean Gas, KS/);
  for (const text of ['hotels near Moab, UT', 'Qzx Diner, 12 Main St, Moab, UT 84532'])
    t.equal(
      await taken(`${GOOGLE}?q=${encodeURIComponent(text)}`),
      `Moab, UT / We took “${text}” to mean Moab, UT.`,
    );
});

t.test('a short plus code is the spot nearest to its town', async (t) => {
  const { api, taken } = await reader(t);
  // In full it is 84CWX2G2+22, over a whole degree's line from the town.
  const { json } = await api.get('geocode', { location: 'X2G2+22 Placerville, California' });
  const { lat, lng } = json.data[0].attributes;
  t.same([lat.toFixed(4), lng.toFixed(4)], ['38.9751', '-120.9999']);
  t.equal(await taken(`${GOOGLE}/place/G5HQ%2BRX+Reno,+NV/@45,-100,9z`), 'Reno, NV');
  t.match(await taken('G5HQ+RX Nevada, USA'), /^400 .*with its town/);
  t.match(await taken('G5HQ+RX Qzxwv'), /^404/);
});

t.test(
  'a link to a whole route, or a shortened one, is refused with its reason, and reaches no geocoder',
  async (t) => {
    const { api, sandbox } = await reader(t);
    const driver = await api.signUp();
    const refusals = {
      [`${GOOGLE}/dir/?api=1&origin=Reno,NV&destination=Moab,UT`]: /^origin: this link is to a whole route/,
      'https://maps.app.goo.gl/a1': /^origin: a short link .* Open it, and paste .*the full address/,
    };
    for (const [link, detail] of Object.entries(refusals))
      t.match(await driver.roadTrip(link, 'Boise, ID'), {
        status: 400,
        error: { code: 'malformed_location', detail },
      });
    t.same(sandbox.calls('photon'), []);
  },
);
