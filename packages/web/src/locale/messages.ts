import { APP_CATALOGUES, type AppMessageKey } from '@sweater-weather/messages/app';
import { createTranslator, type Translate } from '@sweater-weather/messages/translator';
import { LANGUAGE, LOCALE } from './locale.ts';

/** It is set before anything is rendered. */
export let t: Translate<AppMessageKey>;

export async function loadMessages(): Promise<void> {
  t = createTranslator((await APP_CATALOGUES[LANGUAGE]()).default, LOCALE);
  document.documentElement.lang = LANGUAGE;
}
