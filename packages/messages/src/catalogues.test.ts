import { readdirSync, readFileSync } from 'node:fs';
import { IntlMessageFormat } from 'intl-messageformat';
import t from 'tap';
import { messagesIn } from './api.ts';
import { LANGUAGES } from './languages.ts';

const FOLDER = new URL('../catalogues/', import.meta.url);

const argumentsOf = (elements) =>
  elements.flatMap(({ type, value, options = {} }) => [
    ...(type !== 0 && value ? [value] : []),
    ...Object.values(options).flatMap((option) => argumentsOf(option.value)),
  ]);

/** Each key, with the names of the values that its message takes. */
function outlineOf(area, language) {
  const catalogue = JSON.parse(readFileSync(new URL(`${area}/${language}.json`, FOLDER), 'utf8'));
  const outline = (message) =>
    message.trim() && [...new Set(argumentsOf(new IntlMessageFormat(message, language).getAst()))].sort();
  return Object.fromEntries(Object.entries(catalogue).map(([key, message]) => [key, outline(message)]));
}

for (const area of readdirSync(FOLDER)) {
  for (const language of LANGUAGES.slice(1)) {
    t.test(`${area} in ${language} has every key of the English, with the same values`, async (t) => {
      t.strictSame(outlineOf(area, language), outlineOf(area, 'en'));
    });
  }
}

t.test('a value stays text, whatever it holds', async (t) => {
  const place = "<b>{x}</b> l'{y}";
  t.equal(messagesIn('fr').t('place.taken', { place }), `Nous avons retenu ${place}.`);
});
