import type { PlanAttributes, PlanPoint } from '@sweater-weather/contracts/public/trip-plans';
import { SECOND_MS } from '@sweater-weather/geo/time';
import type { Messages } from '@sweater-weather/messages/api';
import ical, { type ICalEventData, ICalEventStatus } from 'ical-generator';
import { v4 as randomId } from 'uuid';
import type { CalendarTrip } from './calendar-trips.ts';
import { describeSurface } from './road-words.ts';

export interface CalendarOptions {
  trip: Pick<CalendarTrip, 'id' | 'drives'>;
  /** Where the plan can be checked again. */
  url: string;
  now: number;
}

// The library calls this even for an event that has an id, and a page served over plain HTTP lacks it.
crypto.randomUUID ??= (): ReturnType<typeof crypto.randomUUID> =>
  randomId({}) as ReturnType<typeof crypto.randomUUID>;

/** SEQUENCE counts seconds from here, so a later download wins on any device. It has 31 bits, which last until 2088. */
const SEQUENCE_EPOCH = Date.UTC(2020, 0, 1);

/** iCalendar text has no way to write a control character, other than a tab or a line break. */
const printable = (text: string): string => text.replace(/[^\P{Cc}\t\r\n]/gu, '');

const noteAt = ({ at, place }: Pick<PlanPoint, 'at' | 'place'>, text: string): string =>
  `${at.slice(11, 16)} ${place}: ${text}`;

/** A line for the first point, and for each at which the surface changes. */
function surfaceChanges(points: PlanPoint[], messages: Messages): string[] {
  const surfaces = points.map(({ road }) => describeSurface(road, messages));
  return points.flatMap((point, index) => {
    const surface = surfaces[index];
    return surface && surface !== surfaces[index - 1] ? noteAt(point, surface) : [];
  });
}

/** Each drive between two breaks, with the bad stretches and road surfaces on it. */
function drivesOf(plan: PlanAttributes, url: string, messages: Messages): ICalEventData[] {
  const { t } = messages;
  const starts = [{ place: plan.start_city, depart_at: plan.depart_at }, ...plan.breaks];
  return starts.map(({ place, depart_at }, index) => {
    const next = plan.breaks[index] ?? { place: plan.end_city, arrive_at: plan.arrive_at };
    const [start, end] = [Date.parse(depart_at), Date.parse(next.arrive_at)];
    const hazards = plan.stretches
      .filter(({ from, to }) => Date.parse(from.at) <= end && Date.parse(to.at) >= start)
      .map(({ from, reason }) => noteAt(from, reason));
    const passed = plan.points.filter(({ at }) => Date.parse(at) >= start && Date.parse(at) <= end);
    const surfaces = surfaceChanges(passed, messages);
    const credits = plan.sources.map(({ credit }) => credit).join(' · ');
    return {
      summary: printable(t('route.name', { from: place, to: next.place })),
      description: printable([...hazards, ...surfaces, t('export.checkAgain', { url }), credits].join('\n')),
      start: new Date(start),
      end: new Date(end),
      // Said outright, since an earlier download may have cancelled it.
      status: ICalEventStatus.CONFIRMED,
    };
  });
}

/** A file cannot delete an event, so this takes its place. The title is for calendars that ignore the status. */
const droppedDrive = ({ arrive_at }: PlanAttributes, { t }: Messages): ICalEventData => ({
  summary: t('export.droppedDrive'),
  start: new Date(arrive_at),
  status: ICalEventStatus.CANCELLED,
});

/** iCalendar, with an event for each drive. It replaces the events of the trip's earlier downloads. */
export function toCalendar(
  plan: PlanAttributes,
  { trip, url, now }: CalendarOptions,
  messages: Messages,
): string {
  const drives = drivesOf(plan, url, messages);
  const events = Array.from({ length: Math.max(drives.length, trip.drives) }, (_, index) => ({
    ...(drives[index] ?? droppedDrive(plan, messages)),
    id: `${trip.id}-${index + 1}`,
    sequence: Math.floor((now - SEQUENCE_EPOCH) / SECOND_MS),
    stamp: new Date(now),
    lastModified: new Date(now),
  }));
  // The library leaves the last line without its line break.
  return `${ical({ prodId: { company: 'Sweater Weather', product: 'Trip plan' }, events })}\r\n`;
}
