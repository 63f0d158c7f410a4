import t from 'tap';
import { loadGazetteer } from './gazetteer.ts';
import { placeName } from './names.ts';

const gazetteer = loadGazetteer();

function finds(title, textsByName) {
  t.test(title, async (t) => {
    for (const [name, texts] of Object.entries(textsByName)) {
      for (const text of texts) t.same(gazetteer.find(text, 1).map(placeName), [name], text);
    }
  });
}

finds('a town with its region or country, in any form', {
  'Denver, CO': ['denver,co', 'denver co', 'Denver, Colorado, USA', 'denver colorado united states'],
  'Charleston, WV': ['charleston west virginia'],
  'Helena, MT': ['Helena MT'],
  'Tokyo, Japan': ['tokyo,JP'],
  'Amsterdam, Netherlands': ['Amsterdam, The Netherlands'],
  'Toronto, Canada': ['Toronto, CA', 'Toronto, ON, Canada'],
  'Sydney, Australia': ['Sydney, NSW'],
  'San Juan, Puerto Rico': ['San Juan, PR', 'San Juan, PR 00901, USA'],
  'Prudhoe Bay, AK': ['Prudhoe Bay, AK'],
});

finds('namesakes', {
  'Portland, ME': ['portland,me', 'Portland 04101'],
  'Portland, OR': ['portland,or', 'Portland'],
  'Panama City, Panama': ['Panama City, Panama', 'Panama City'],
  'Panama City, FL': ['Panama City, FL'],
  'Lancaster, PA': ['Lancaster, PA'],
  'London, United Kingdom': ['London, UK', 'London, England'],
  'London, Canada': ['London, ON'],
  'Paris, TX': ['Paris, TX'],
  'Richmond, CA': ['Richmond, CA'],
});

finds('a name alone', {
  'New York, NY': ['New York', 'New York, NY', 'New York City', 'NYC'],
  'Washington, DC': ['Washington, DC', 'Washington D.C.', 'Washington'],
  'Washington, United States': ['Washington State'],
  'Colorado, United States': ['Colorado', 'Colorado, USA', 'CO'],
  'Texas, United States': ['Texas'],
  India: ['India'],
  Mexico: ['Mexico'],
});

finds('spellings and other names', {
  'St. Louis, MO': ['Saint Louis, MO', 'st louis'],
  'Fort Worth, TX': ['Ft. Worth'],
  'Mount Vernon, NY': ['Mt Vernon, NY'],
  'McLean, VA': ['Mc Lean, VA'],
  'São Paulo, Brazil': ['São Paulo', 'São Paulo'.normalize('NFD'), 'Sao Paulo'],
  'Łódź, Poland': ['Łódź', 'Lodz'],
  'Tromsø, Norway': ['Tromsø', 'Tromso'],
  'Munich, Germany': ['München', 'Muenchen, Bayern'],
  'Cologne, Germany': ['Köln'],
  'Rome, Italy': ['Roma'],
  'Vienna, Austria': ['Wien'],
  'Prague, Czechia': ['Praha'],
  'Mumbai, India': ['Bombay'],
  'Panama City, Panama': ['Ciudad de Panamá'],
  'Mexico City, Mexico': ['Ciudad de México'],
  'Los Angeles, CA': ['LA'],
  'San Francisco, CA': ['SF'],
});

finds('names in German, Spanish and French', {
  'London, United Kingdom': ['Londres', 'Londres, Royaume-Uni', 'Londres Inglaterra'],
  'Milan, Italy': ['Mailand', 'Mailand, Italien', 'Milan, Lombardía'],
  'Liège, Belgium': ['Lüttich', 'Luettich', 'luttich', 'Lieja, Belgica'],
  'New York, NY': ['Nueva York', 'Nueva York, Estados Unidos', 'Nueva York, EE. UU.'],
  'Los Angeles, CA': ['Los Ángeles, Californie', 'Los Angeles, Kalifornien, Vereinigte Staaten'],
  'New Orleans, LA': ['La Nouvelle-Orléans', 'Nouvelle Orleans, Louisiane'],
  'Dover, United Kingdom': ['Douvres'],
  Georgia: ['Georgien'],
  Luxembourg: ['Luxemburg'],
});

finds("a translation that is another place's own name", {
  'Florence, Italy': ['Florencia'],
  'Cologne, Germany': ['Colonia'],
  'Vienna, Austria': ['Vienne'],
  'Londres, Argentina': ['Londres, Argentina'],
  'Colonia, NJ': ['Colonia, NJ'],
  'Valence, France': ['Valence'],
  'Valencia, Spain': ['Valence, Espagne'],
  'Granada, Spain': ['Granada'],
  'Puerto de la Cruz, Spain': ['Puerto de la Cruz'],
  'Canton, MI': ['Canton'],
  'Brunswick, OH': ['Brunswick'],
  'Cleves, OH': ['Cleves'],
  'Havre, MT': ['Havre'],
});

t.test('every country is known by its standard name in each language', async (t) => {
  const codes = new Set(gazetteer.townsOfAtLeast(0).map(({ countryCode }) => countryCode));
  const unknown = ['de', 'es', 'fr'].flatMap((language) => {
    const names = new Intl.DisplayNames(language, { type: 'region' });
    const isFound = (code) =>
      gazetteer
        .find(names.of(code), Infinity)
        .some(({ kind, countryCode }) => kind === 'country' && countryCode === code);
    return [...codes].filter((code) => !isFound(code)).map((code) => names.of(code));
  });
  t.same(unknown, []);
});

t.test('translations are suggested, but after the towns whose own name fits', async (t) => {
  const first = (text) => gazetteer.suggest(text, 1)[0].name;
  t.same(['Maila', 'Vened', 'Londres, Roy', 'Nueva Y', 'Canto', 'Canton'].map(first), [
    'Milan',
    'Venice',
    'London',
    'New York',
    'Canton',
    'Canton',
  ]);
});

finds('postcodes', {
  'Boston, MA': ['02108', '02108-1234', '02108, USA'],
  'Holtsville, NY': ['00501'],
  'Lakewood, CO': ['Lakewood, CO 80226'],
});

t.test('a postcode sharpens the town that it lies in', async (t) => {
  for (const text of ['Denver, CO 80202', 'Denver, CO, 80202', 'CO 80202']) {
    t.match(gazetteer.find(text), [
      { kind: 'postcode', city: 'Denver', county: 'Denver', postcode: '80202' },
    ]);
  }
});

t.test('a postcode from elsewhere never moves the town', async (t) => {
  t.match(gazetteer.find('Denver, CO 10001'), [{ kind: 'city', regionCode: 'CO', postcode: null }]);
  t.match(gazetteer.find('10115 Berlin'), [{ kind: 'city', countryCode: 'DE' }]);
});

t.test('what is no place matches nothing', async (t) => {
  for (const text of [
    'NonExistentCity',
    'cinncinati,oh',
    'Denver, France',
    'Denver, Colorado, Canada',
    '1600 Broadway, Denver, CO 80202',
    '99999',
    'CO 10001',
    '75001, France',
    '39.7,-104.9',
    '__proto__',
    'constructor',
    '',
    ',,,',
    'a '.repeat(100),
  ]) {
    t.same(gazetteer.find(text), [], text.slice(0, 40));
  }
});

t.test('every sizeable town is found by the name that it is given', async (t) => {
  const lost = gazetteer
    .townsOfAtLeast(100_000)
    .filter(
      (town) => !gazetteer.find(placeName({ ...town, city: town.name })).some(({ lat }) => lat === town.lat),
    );
  t.same(lost, []);
});

t.test('a code can mean several areas', async (t) => {
  t.same(gazetteer.areasNamed('ca'), [
    { countryCode: 'US', regionCode: 'CA', regionName: 'California' },
    { countryCode: 'CA', regionCode: null, regionName: null },
  ]);
  t.same(gazetteer.areasNamed('constructor'), []);
});
