import t from 'tap';
import { fold } from './format/fold.ts';
import { countryName, placeName } from './names.ts';

t.test('fold gives one key to the spellings of a name', async (t) => {
  for (const [key, ...spellings] of [
    ['sao paulo', 'São Paulo', 'São Paulo'.normalize('NFD'), '  SAO   PAULO '],
    ['lodz', 'Łódź'],
    ['tromso', 'TROMSØ'],
    ['giessen', 'Gießen'],
    ['istanbul', 'İstanbul'],
    ['washington dc', 'Washington, D.C.', 'washington,dc'],
    ['st johns', 'St. John’s', "St.John's"],
    ['winston salem', 'Winston-Salem'],
    ['москва', 'МОСКВА'],
    ['', ' ,, '],
  ]) {
    for (const spelling of spellings) t.equal(fold(spelling), key, spelling);
  }
});

t.test('fold keeps different places apart', async (t) => {
  for (const [one, other] of [
    ['東京', '京都'],
    ['パリ', 'バリ'],
    ['पुरी', 'पारा'],
    ['1-2 Main St', '12 Main St'],
    ['39.7,-104.9', '39.7,104.9'],
    ['1.2,3', '1,2.3'],
    ['Leon, IA', 'Leonia'],
  ]) {
    t.not(fold(one), fold(other), `${one} and ${other}`);
  }
});

t.test('countries have their everyday names', async (t) => {
  t.same(['US', 'gb', 'HK', 'TT', 'not a code'].map(countryName), [
    'United States',
    'United Kingdom',
    'Hong Kong',
    'Trinidad and Tobago',
    'not a code',
  ]);
});

t.test('a place is named by as much as is known', async (t) => {
  for (const [parts, name] of [
    [{ city: 'Cincinnati', countryCode: 'US', regionCode: 'OH', regionName: 'Ohio' }, 'Cincinnati, OH'],
    [{ city: 'London', countryCode: 'CA', regionCode: 'ON' }, 'London, Canada'],
    [{ city: 'Denver', countryCode: 'US' }, 'Denver, United States'],
    [{ city: 'Denver' }, 'Denver'],
    [{ city: null, countryCode: 'US', regionCode: 'CO', regionName: 'Colorado' }, 'Colorado, United States'],
    [{ city: null, countryCode: 'IN' }, 'India'],
    [{ city: null }, null],
  ]) {
    t.equal(placeName(parts), name);
  }
});
