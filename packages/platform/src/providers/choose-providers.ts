import { SetupError } from '../runtime/errors.ts';
import { commaList } from '../runtime/settings.ts';

interface Keyed<Provider> {
  keySetting: string;
  key: string | undefined;
  create(key: string): Provider;
}

export type ProviderFactories<Provider> = Record<string, (() => Provider) | Keyed<Provider>>;

/** The chain that a setting names; or else the default one, less the providers whose keys are not set. */
export function chooseProviders<Provider>(
  menu: ProviderFactories<Provider>,
  setting: { name: string; value: string | undefined; fallback: string[] },
): Provider[] {
  const names = setting.value ? commaList(setting.value) : setting.fallback;
  return [...new Set(names)].flatMap((name) => {
    const choice = menu[name];
    if (typeof choice === 'function') return choice();
    if (choice?.key) return choice.create(choice.key);
    if (setting.value)
      throw new SetupError(`${setting.name} names ${name}, so ${choice?.keySetting} must be set.`);
    return [];
  });
}
