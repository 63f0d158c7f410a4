import type { PlanAttributes } from '@sweater-weather/contracts/public/trip-plans';
import type { Messages } from '@sweater-weather/messages/api';
import { createEvents, type EventAttributes } from 'ics';

/** The library escapes line feeds, but not a carriage return on its own. */
const withLineFeeds = (text: string): string => text.replace(/\r\n?/g, '\n');

/** iCalendar, with an event for each drive between two breaks, and the bad stretches on it. */
export function toCalendar(plan: PlanAttributes, url: string, { t }: Messages): string {
  const starts = [{ place: plan.start_city, depart_at: plan.depart_at }, ...plan.breaks];
  const events = starts.map(({ place, depart_at }, index): EventAttributes => {
    const next = plan.breaks[index] ?? { place: plan.end_city, arrive_at: plan.arrive_at };
    const [start, end] = [Date.parse(depart_at), Date.parse(next.arrive_at)];
    const hazards = plan.stretches
      .filter(({ from, to }) => Date.parse(from.at) <= end && Date.parse(to.at) >= start)
      .map(({ from, reason }) => `${from.at.slice(11, 16)} ${from.place}: ${reason}`);
    const credits = plan.sources.map(({ credit }) => credit).join(' · ');
    return {
      title: withLineFeeds(t('route.name', { from: place, to: next.place })),
      description: withLineFeeds([...hazards, t('export.checkAgain', { url }), credits].join('\n')),
      productId: 'Sweater Weather',
      start,
      end,
      startInputType: 'utc',
      endInputType: 'utc',
    };
  });
  const { value, error } = createEvents(events);
  if (!value) throw error;
  return value;
}
