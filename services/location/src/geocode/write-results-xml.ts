import type { GeocodeResult, geocode, geocodeMany } from '@sweater-weather/contracts/public/places';
import { element, fieldElements, type XmlElement, xmlDocument } from '@sweater-weather/platform/formats/xml';
import type { Static } from 'typebox';

function resultElement({ index, candidates, error }: GeocodeResult): XmlElement {
  return element(
    'result',
    { index },
    ...candidates.map((candidate) => element('candidate', {}, ...fieldElements(candidate))),
    error && element('error', { status: error.status, code: error.code }, error.detail),
  );
}

export function writeResultsXml({ data, meta }: Static<typeof geocodeMany.reply>): string {
  const results = data.map(({ attributes }) => resultElement(attributes));
  const sources = meta.sources.map(({ id, url, credit }) => element('source', { id, url }, credit));
  return xmlDocument(element('results', {}, ...results, ...sources));
}

/** One location's candidates, in the same form as a batch of one. */
export function writeCandidatesXml({ data, meta }: Static<typeof geocode.reply>): string {
  const attributes = { index: 0, candidates: data.map((each) => each.attributes), error: null };
  return writeResultsXml({ data: [{ id: null, type: 'geocode', attributes }], meta });
}
