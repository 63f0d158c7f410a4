import { messagesIn } from '@sweater-weather/messages/api';
import { toCalendar } from '@sweater-weather/plan-exports/calendar';
import { toGpx } from '@sweater-weather/plan-exports/gpx';
import type { Plan } from '../api/client.ts';
import { townOf } from '../locale/format.ts';
import { LANGUAGE } from '../locale/locale.ts';

const FORMATS = {
  gpx: { type: 'application/gpx+xml', write: (plan: Plan) => toGpx(plan, messagesIn(LANGUAGE)) },
  ics: {
    type: 'text/calendar',
    write: (plan: Plan) => toCalendar(plan, location.href, messagesIn(LANGUAGE)),
  },
};

/** The file is made here, so it needs no signal. */
export function download(plan: Plan, extension: keyof typeof FORMATS): void {
  const { type, write } = FORMATS[extension];
  const href = URL.createObjectURL(new Blob([write(plan)], { type }));
  const name = `${townOf(plan.start_city)}-${townOf(plan.end_city)}.${extension}`;
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
