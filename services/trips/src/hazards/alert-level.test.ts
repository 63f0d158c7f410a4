import t from 'tap';
import { alertLevel } from './alert-level.ts';
import { RISK_BY_LEVEL } from './ranks.ts';

const EVENTS = {
  severe: ['Blizzard Warning', 'Ice Storm Warning', 'Tornado Warning', 'Hurricane Warning'],
  high: [
    'Winter Storm Warning',
    'Flash Flood Warning',
    'High Wind Warning',
    'Lake Effect Snow Warning',
    'Freezing rain warning',
    'Flash freeze warning',
    'Tropical Storm Warning',
    'Evacuation Immediate',
  ],
  moderate: [
    'Winter Storm Watch',
    'Tornado Watch',
    'High Wind Watch',
    'Flood Warning',
    'Winter Weather Advisory',
    'Dense Smoke Advisory',
    'Wind Advisory',
    'Snowfall warning',
    'Some New Warning',
  ],
  low: [
    'Red Flag Warning',
    'Fire Weather Watch',
    'Freeze Warning',
    'Flood Watch',
    'Flood Advisory',
    'Air Quality Alert',
    'Air Stagnation Advisory',
    'Extreme Heat Warning',
    'High Surf Warning',
    'Storm Warning',
    'Hurricane Force Wind Warning',
    'Special Weather Statement',
    'Hydrologic Outlook',
  ],
};

t.test('an alert is rated by its event', async (t) => {
  for (const [risk, events] of Object.entries(EVENTS))
    for (const event of events) t.equal(RISK_BY_LEVEL[alertLevel({ event })], risk, event);
});

t.test("Canada's colour raises a warning about the road", async (t) => {
  const risks = (event) =>
    ['yellow', 'orange', 'red'].map((colour) => RISK_BY_LEVEL[alertLevel({ event, colour })]);
  t.same(risks('Snowfall warning'), ['moderate', 'high', 'severe']);
  t.same(risks('Air quality warning'), ['low', 'low', 'low']);
});
