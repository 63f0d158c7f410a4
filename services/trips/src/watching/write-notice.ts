import type { Notice } from '@sweater-weather/contracts/internal/trips';
import { UNITS } from '@sweater-weather/geo/units';
import { LANGUAGES } from '@sweater-weather/messages/languages';
import { momentPhrase } from '../advice/phrases.ts';
import { optionReason } from '../advice/sentences.ts';
import { RANK } from '../hazards/ranks.ts';
import { findStretches, worstStretch } from '../planning/stretches.ts';
import { imageUrl } from '../trip-plans/image-url.ts';
import type { Plan } from '../trip-plans/planner.ts';
import { showHazard } from '../trip-plans/show-point.ts';
import { confidenceOf } from '../trip-plans/show-stretches.ts';
import { type View, viewFor } from '../trip-plans/view.ts';
import { destinationOf } from '../trip-plans/waypoints.ts';

function headlineOf({ asked }: Plan, isWorse: boolean, { t }: View): string {
  return isWorse ? t('notice.worse', { risk: t(`risk.${asked.risk}`) }) : t('notice.cleared');
}

function paragraphsOf(plan: Plan, isWorse: boolean, view: View): string[] {
  const {
    asked,
    options: [best],
    waypoints,
    now,
    provenance,
  } = plan;
  const { t } = view;
  const reader = { ...view, now };
  const stretches = findStretches(asked, view);
  const { finding, worst } = worstStretch(stretches) ?? {};
  const trip = {
    from: waypoints[0].place.name,
    to: destinationOf(waypoints).place.name,
    moment: momentPhrase({ at: asked.departAt, timeZone: asked.course.origin.timeZone }, reader),
  };
  return [
    isWorse
      ? t('notice.riskRose', { ...trip, risk: t(`risk.${asked.risk}`) })
      : t('notice.riskCleared', trip),
    finding &&
      worst &&
      t('notice.worst', {
        place: worst.point.place.name,
        moment: momentPhrase({ at: worst.at, timeZone: worst.point.place.timeZone }, reader),
        reason: showHazard(finding, view).reason,
      }),
    // "Do not go" is no option, and needs no introduction.
    best &&
      (best.trip.rank >= RANK.high
        ? optionReason(best.advice, reader)
        : t('notice.best', { reason: optionReason(best.advice, reader) })),
    confidenceOf(stretches, asked, now) !== 'high' && t('notice.mayChange'),
    provenance.sources.map(({ credit }) => credit).join(' · '),
  ].filter((paragraph) => typeof paragraph === 'string');
}

/** What changed and the best option now, in every language and system of units. */
export function wordNotice(plan: Plan, isWorse: boolean): Notice['versions'] {
  const versions = LANGUAGES.map((lang) => {
    const view = viewFor({ lang }, '');
    const paragraphs = UNITS.map((units) => [
      units,
      paragraphsOf(plan, isWorse, viewFor({ lang, units }, '')),
    ]);
    const imagePath = imageUrl(plan, findStretches(plan.asked, view), view);
    return [
      lang,
      { headline: headlineOf(plan, isWorse, view), imagePath, paragraphs: Object.fromEntries(paragraphs) },
    ];
  });
  return Object.fromEntries(versions);
}
