import { PART_SETTINGS, STORE_SETTINGS } from '@sweater-weather/platform/settings';
import Type from 'typebox';

export const Settings = Type.Object({
  ...PART_SETTINGS,
  ...STORE_SETTINGS,
  BCRYPT_COST: Type.Integer({
    minimum: 4,
    maximum: 20,
    default: 12,
    description: 'a whole number from 4 to 20',
  }),
});
