import { messagesIn } from '@sweater-weather/messages/api';
import { toCalendar } from '@sweater-weather/plan-exports/calendar';
import { identifyTrip } from '@sweater-weather/plan-exports/calendar-trips';
import { toGpx } from '@sweater-weather/plan-exports/gpx';
import { townOf } from '../locale/format.ts';
import { LANGUAGE } from '../locale/locale.ts';
import { keepCalendarTrip, keptCalendarTrips } from '../offline/kept-calendar-trips.ts';
import type { Plans } from '../planner/fetch-plans.ts';

function writeCalendar({ asked, shown, draft }: Plans, tripId: string | undefined): string {
  // A saved trip with no time of its own is a new trip each day.
  const savedId = draft.when === 'now' ? undefined : tripId;
  const trip = identifyTrip({ asked, shown, track: draft.track, savedId }, keptCalendarTrips());
  keepCalendarTrip(trip);
  return toCalendar(shown, { trip, url: location.href, now: Date.now() }, messagesIn(LANGUAGE));
}

const FORMATS = {
  gpx: { type: 'application/gpx+xml', write: ({ shown }: Plans) => toGpx(shown, messagesIn(LANGUAGE)) },
  ics: { type: 'text/calendar', write: writeCalendar },
};

/** The file is made here, so it needs no signal. */
export function download(plans: Plans, extension: keyof typeof FORMATS, tripId: string | undefined): void {
  const { type, write } = FORMATS[extension];
  const href = URL.createObjectURL(new Blob([write(plans, tripId)], { type }));
  const name = `${townOf(plans.shown.start_city)}-${townOf(plans.shown.end_city)}.${extension}`;
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
