import type { CandidateAttributes } from '@sweater-weather/contracts/public/places';
import type { Described } from '../places/describe.ts';

export function showCandidate(candidate: Described): CandidateAttributes {
  const { name, lat, lng, street, city, county, regionCode, regionName, countryCode, postcode, quality } =
    candidate;
  const state = countryCode === 'US' ? (regionCode ?? regionName) : (regionName ?? regionCode);
  return {
    name,
    lat,
    lng,
    time_zone: candidate.timeZone,
    street,
    city,
    county,
    state,
    country: countryCode,
    postcode,
    quality,
    quality_code: candidate.qualityCode ?? null,
    display_lat: candidate.displayPoint?.lat ?? null,
    display_lng: candidate.displayPoint?.lng ?? null,
    side_of_street: candidate.sideOfStreet ?? null,
  };
}
