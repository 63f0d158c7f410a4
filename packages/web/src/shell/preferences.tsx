import { UNITS, type Units } from '@sweater-weather/geo/units';
import { LANGUAGES, type Language } from '@sweater-weather/messages/languages';
import type { JSX } from 'preact';
import { Select } from '../controls/form.tsx';
import { t } from '../locale/messages.ts';

interface Choice<Value> {
  label?: string;
  value: Value;
  onChange(value: Value): void;
}

/** Each in its own language, so that anybody can find theirs. */
const LANGUAGE_NAMES: Record<Language, string> = {
  en: 'English',
  es: 'Español',
  fr: 'Français',
  de: 'Deutsch',
};

export const UnitsSelect = (choice: Choice<Units>): JSX.Element => (
  <Select label={t('menu.units')} options={UNITS.map((units) => [units, t(`units.${units}`)])} {...choice} />
);

export const LanguageSelect = (choice: Choice<Language>): JSX.Element => (
  <Select
    label={t('menu.language')}
    options={LANGUAGES.map((code) => [code, LANGUAGE_NAMES[code]])}
    {...choice}
  />
);
