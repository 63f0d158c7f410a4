import fc from 'fast-check';
import t from 'tap';
import { readMapLink } from './read-map-link.ts';

const GOOGLE = 'https://www.google.com/maps';
const OVER_BERN = '@46.95,7.45,9z';
const BERN = { lat: 46.95, lng: 7.45 };

function read(text) {
  const link = readMapLink(text);
  if (link?.kind === 'place') return link.location;
  if (link?.kind === 'view') return `view ${link.view.lat},${link.view.lng}${link.hasId ? ' and an id' : ''}`;
  if (link?.kind !== 'route') return link?.kind ?? null;
  const places = link.places.map(({ location, label }) => (label ? `${location} (${label})` : location));
  return [places.join(' > '), ...link.avoid].join(', no ');
}

const allRead = (t, expected, texts) => {
  for (const text of texts) t.equal(read(text), expected, text);
};

t.test("a link's name beats its view", async (t) => {
  const moved = [
    `${GOOGLE}/dir//Chur,+Schweiz/${OVER_BERN}`,
    `${GOOGLE}/dir/My+Location/Chur,+Schweiz/${OVER_BERN}`,
    `${GOOGLE}/dir/Chur,+Schweiz//${OVER_BERN}/data=!4m2!4m1!3e0`,
    `${GOOGLE}/search/Chur,+Schweiz/${OVER_BERN}/data=!3m1!4b1`,
    `google.ch/maps/place/Chur%2C%20Schweiz/${OVER_BERN}?hl=de`,
    'http://maps.google.de/maps?q=Chur,+Schweiz&amp;ll=46.95,7.45&amp;z=9',
    'https://maps.google.com/?daddr=Chur,+Schweiz+(Hotel)&saddr=&sll=46.95,7.45',
    'https://maps.apple.com/?q=Chur,+Schweiz&sll=46.95,7.45',
    'https://maps.apple.com/search?query=Chur,%20Schweiz&center=46.95,7.45',
    'https://www.openstreetmap.org/search?query=Chur%2C%20Schweiz#map=9/46.95/7.45',
    'https://www.bing.com/maps?q=Chur%2C+Schweiz&cp=46.95%7E7.45&lvl=9',
    'https://bing.com/maps/default.aspx?where1=Chur,%20Schweiz&cp=46.95~7.45',
    'https://waze.com/ul?q=Chur%2C%20Schweiz&ll=46.95,7.45',
    'geo:46.95,7.45?q=Chur,+Schweiz',
  ];
  for (const text of moved)
    t.hasStrict(readMapLink(text), { kind: 'place', location: 'Chur, Schweiz', view: BERN }, text);
  allRead(t, 'Chur, Schweiz', [
    `${GOOGLE}/dir/?api=1&destination=Chur%2C+Schweiz&travelmode=driving`,
    `${GOOGLE}/search/?api=1&query=Chur,+Schweiz&query_place_id=ChIJ`,
    `https://consent.google.com/ml?continue=${encodeURIComponent(`${GOOGLE}/place/Chur,+Schweiz/`)}`,
    'https://maps.apple.com/?address=Chur,%20Schweiz&q=Home',
    'https://maps.apple.com/directions?destination=Chur,%20Schweiz',
    'https://www.bing.com/maps?rtp=~adr.Chur,%20Schweiz',
    'https://www.waze.com/live-map/directions/Schweiz/Chur?to=place.w.1.2.3',
    'geo:0,0?q=Chur,%20Schweiz',
    'google.navigation:q=Chur,+Schweiz',
  ]);
  t.equal(read(`${GOOGLE}?q=Frankfurt+(Oder)`), 'Frankfurt (Oder)');
});

t.test("a link's pin beats its name and its view", async (t) => {
  allRead(t, '46.85,9.53', [
    `${GOOGLE}/place/Chur/${OVER_BERN}/data=!4m10!1m5!3m4!8m2!3d47.37!4d8.54!3m3!8m2!3d46.85!4d9.53!16s`,
    `${GOOGLE}/dir//Chur/${OVER_BERN}/data=!4m9!4m8!1m0!1m5!1m1!1s0x1:0x2!2m2!1d9.53!2d46.85!3e0`,
    `${GOOGLE}/dir//'46.85,9.53'/${OVER_BERN}`,
    `${GOOGLE}/search/46.85,+9.53`,
    'https://maps.google.com/maps?q=46.85,9.53(Parked+car)&ll=46.95,7.45',
    'https://maps.google.com/maps?q=loc:46.85,9.53%20(Hut%20(upper))',
    'https://maps.google.com/maps?q=Hut@46.85,9.53',
    'https://maps.apple.com/?ll=46.85,9.53&q=Dropped%20Pin',
    'maps.apple.com/place?address=Bahnhofplatz&coordinate=46.85%2C9.53&place-id=I1',
    'https://www.openstreetmap.org/?mlat=46.85&mlon=9.53#map=9/46.95/7.45',
    'https://www.openstreetmap.org/query?lat=46.85&lon=9.53#map=9/46.95/7.45',
    'https://www.openstreetmap.org/directions?route=%3B46.85%2C9.53#map=9/46.95/7.45',
    'https://ul.waze.com/ul?ll=46.85000%2C9.53000&navigate=yes',
    'https://www.waze.com/de/live-map/directions?to=ll.46.85%2C9.53&latlng=46.95,7.45',
    'waze://?ll=46.85,9.53',
    'https://www.bing.com/maps?cp=46.95~7.45&sp=point.46.85_9.53_Hut',
    'https://www.bing.com/maps?q=Chur&ppois=46.85_9.53_Chur_~&cp=46.95~7.45',
    'https://www.bing.com/maps/directions?cp=46.95~7.45&rtp=~pos.46.85_9.53____',
    'geo:0,0?q=46.85,9.53(Hut)',
    'Meet me here: <https://maps.google.com/?q=46.85,9.53> at nine',
  ]);
  // The usual example of a geohash, in Jutland.
  for (const text of [
    'Use Waze to drive there: https://waze.com/ul/hu4pruydqqvj',
    'https://www.waze.com/live-map?h=u4pruydqqvj',
  ])
    t.same(
      read(text)
        .split(',')
        .map((degrees) => Number(degrees).toFixed(5)),
      ['57.64911', '10.40744'],
    );
  allRead(t, '8FRFVG2J+22', [
    'https://plus.codes/8FRFVG2J+22',
    `${GOOGLE}?q=8FRFVG2J+22`,
    `${GOOGLE}/place/8FRFVG2J%2B22/${OVER_BERN}`,
  ]);
});

t.test('the view counts where a link names nothing that we can read', async (t) => {
  allRead(t, 'view 46.95,7.45', [
    `${GOOGLE}/${OVER_BERN}`,
    `${GOOGLE}/dir///${OVER_BERN}`,
    `${GOOGLE}/@?api=1&map_action=pano&viewpoint=46.95,7.45`,
    'https://maps.apple.com/frame?center=46.95,7.45',
    'https://www.openstreetmap.org/#map=9/46.95/7.45&layers=C',
    'https://www.bing.com/maps?cp=46.95~7.45',
    'geo: 46.95, 7.45',
    'GEO:46.95,7.45,540;u=35',
    'geo:46.95,7.45?q=(Bern)',
  ]);
  allRead(t, 'view 46.95,7.45 and an id', [
    `${GOOGLE}/place//${OVER_BERN}/data=!4m2!3m1!1s0x1:0x2`,
    `${GOOGLE}/d/viewer?mid=1a&ll=46.95,7.45`,
    'https://www.openstreetmap.org/relation/1#map=9/46.95/7.45',
    'https://www.bing.com/maps?osid=1a&cp=46.95~7.45',
  ]);
});

t.test('a link to a whole route gives all of its places', async (t) => {
  allRead(t, 'Bern > Andermatt > Chur', [
    `${GOOGLE}/dir/Bern/Andermatt/Chur/`,
    `${GOOGLE}/dir/Bern/Andermatt/Chur/${OVER_BERN}/am=t/data=!3m1!4b1`,
    `${GOOGLE}/dir/?api=1&origin=Bern&waypoints=Andermatt&destination=Chur`,
    'https://maps.google.com/maps?saddr=Bern&daddr=Andermatt+to:Chur',
    'https://maps.google.com/maps?q=from:Bern+to:Andermatt+to:Chur',
    'https://maps.apple.com/directions?source=Bern&destination=Chur&waypoint=Andermatt',
    'https://www.bing.com/maps?rtp=adr.Bern~adr.Andermatt~adr.Chur',
  ]);
  allRead(t, '46.95,7.45 > 46.85,9.53', [
    'https://www.openstreetmap.org/directions?engine=fossgis_osrm_car&route=46.95%2C7.45%3B46.85%2C9.53#map=8/46/8',
    'https://www.openstreetmap.org/directions?from=46.95,7.45&to=46.85,9.53',
    'https://www.waze.com/ul?to=ll.46.85%2C9.53&from=ll.46.95%2C7.45',
    'https://maps.apple.com/?saddr=46.95,7.45&daddr=46.85,9.53',
    'https://www.bing.com/maps?rtp=pos.46.95_7.45~pos.46.85_9.53',
  ]);
  t.equal(read(`${GOOGLE}/dir/Home/Chur`), ' > Chur');
  t.equal(read(`${GOOGLE}/dir//Andermatt/Chur`), ' > Andermatt > Chur');
  t.equal(read('https://waze.com/ul?from=place.ChIJ&to=ll.46.85,9.53'), ' > 46.85,9.53');
  t.equal(
    read(`${GOOGLE}/dir/?api=1&origin=Bern&waypoints=Thun%7CSpiez&destination=Chur&avoid=ferries,tolls`),
    'Bern > Thun > Spiez > Chur, no tolls, no ferries',
  );
});

t.test("Google's data makes a route exact: its pins, where it was dragged, and what it avoids", async (t) => {
  const pin = (lng, lat) => `!1m1!1s0x1:0x2!2m2!1d${lng}!2d${lat}`;
  const dragged = '!3m4!1m2!1d8.41!2d46.57!3s0x3:0x4';
  const data = `!3m1!4b1!4m22!4m21!1m10${pin(7.45, 46.95)}${dragged}!1m0!1m5${pin(9.53, 46.85)}!2m1!1b1!3e0`;
  t.equal(
    read(`${GOOGLE}/dir/Biel%2FBienne/46.63,8.59/Caf%C3%A9+Chur/${OVER_BERN}/data=${data}?entry=ttu`),
    '46.95,7.45 (Biel/Bienne) > 46.57,8.41 > 46.63,8.59 > 46.85,9.53 (Café Chur), no highways',
  );
});

t.test('tells a shortened link, a link with no place, and a text that is no link', async (t) => {
  allRead(t, 'shortened', [
    'https://maps.app.goo.gl/a1?g_st=ic',
    'Chur · Graubünden https://maps.app.goo.gl/a1',
    'goo.gl/maps/a1',
    'https://share.google/a1',
    'https://maps.apple/p/a1',
    'https://maps.apple/r/a1',
    'https://osm.org/go/0CZ1--',
    'https://binged.it/a1',
    'bit.ly/a1',
  ]);
  allRead(t, 'noPlace', [
    'https://',
    `https://example.com/maps/${OVER_BERN}`,
    `https://google.com.example.com/maps/${OVER_BERN}`,
    `${GOOGLE}/place/?q=place_id:ChIJ`,
    `${GOOGLE}?cid=1`,
    'https://www.bing.com/search?q=Chur',
    'https://www.waze.com/ul?venue_id=1.2.3',
    'geo:46.95,7.45;crs=moon-2011',
  ]);
  allRead(t, null, [
    'Biel/Bienne',
    'St.Gallen/Winkeln',
    'lat:46.95 lon:7.45',
    '39:44:21N 104:59:25W',
    'Geo: a shop',
    '',
  ]);
});

const holds = (t, property) => t.doesNotThrow(() => fc.assert(property, { seed: 7, numRuns: 2000 }));

t.test('any link gives a place, a route or a reason, and never an error', async (t) => {
  const start = fc.constantFrom(
    GOOGLE,
    `${GOOGLE}/dir/`,
    'https://maps.apple.com',
    'https://osm.org/directions',
    'https://waze.com/ul',
    'https://bing.com/maps',
    'https://plus.codes/',
    'geo:',
  );
  const piece = fc.oneof(
    fc.constantFrom(
      ...'/ ? & # @ , ; ~ _ | + % %E0 ( ) /h /place/ /data= !4m9 !1m5 !2m2 !1d !2d !3d !4d pos. adr. ll. to:'.split(
        ' ',
      ),
    ),
    fc
      .constantFrom(...'q ll saddr daddr origin destination waypoints route rtp sp cp from to h'.split(' '))
      .map((name) => `&${name}=`),
    fc.double().map(String),
    fc.string({ unit: 'binary', maxLength: 4 }),
  );
  holds(
    t,
    fc.property(start, fc.array(piece, { maxLength: 25, size: 'max' }), (base, pieces) => {
      const link = readMapLink(base + pieces.join(''));
      if (link?.kind === 'route')
        return link.places.length > 1 && link.places.some(({ location }) => location);
      if (link?.kind === 'view') return Number.isFinite(link.view.lat + link.view.lng);
      return link?.kind === 'place' ? link.location !== '' : link === null || link.kind === 'noPlace';
    }),
  );
});

t.test('wherever the map was moved, the place stays the same', async (t) => {
  const degrees = (limit) =>
    fc.integer({ min: -limit * 1e5, max: limit * 1e5 }).map((value) => value / 1e5 + 0);
  const pair = fc.tuple(degrees(90), degrees(180));
  holds(
    t,
    fc.property(
      fc.oneof(pair.map(String), fc.stringMatching(/^[A-Zé][a-z]{4,8}, [A-Z]{2}$/)),
      pair,
      (place, [lat, lng]) => {
        const text = encodeURIComponent(place);
        const links = [
          `${GOOGLE}/search/${text}/@${lat},${lng},9z`,
          `${GOOGLE}/dir//${text}/@${lat},${lng},9z`,
          `https://maps.apple.com/?q=${text}&sll=${lat},${lng}`,
          `https://osm.org/search?query=${text}#map=9/${lat}/${lng}`,
          `https://bing.com/maps?q=${text}&cp=${lat}~${lng}`,
        ];
        return links.every((link) => read(link) === place);
      },
    ),
  );
});
