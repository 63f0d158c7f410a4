import type en from '../catalogues/app/en.json';
import type { Language } from './languages.ts';

export type AppMessageKey = keyof typeof en;

/** Each is a file of its own in the built app, so a browser fetches only one. */
export const APP_CATALOGUES: Record<Language, () => Promise<{ default: Record<AppMessageKey, string> }>> = {
  en: () => import('../catalogues/app/en.json'),
  es: () => import('../catalogues/app/es.json'),
  fr: () => import('../catalogues/app/fr.json'),
  de: () => import('../catalogues/app/de.json'),
};
