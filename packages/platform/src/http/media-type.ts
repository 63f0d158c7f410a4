import { MIMEType } from 'node:util';
import { JSON_API_TYPE } from '@sweater-weather/contracts/public/document';
import Negotiator from 'negotiator';

export function declaredCharset(contentType: string | undefined): string | undefined {
  return contentType?.includes(';')
    ? (new MIMEType(contentType).params.get('charset') ?? undefined)
    : undefined;
}

export function asksForJsonApi(accept: string | undefined): boolean {
  return accept?.toLowerCase().includes(JSON_API_TYPE) ?? false;
}

/** The one of a route's other formats that the caller would rather have than JSON. */
export function otherFormatAskedFor(
  accept: string | undefined,
  formats: readonly string[] | undefined,
): string | undefined {
  if (!formats) return undefined;
  const best = new Negotiator({ headers: { accept } }).mediaType([
    'application/json',
    JSON_API_TYPE,
    ...formats,
  ]);
  return formats.find((format) => format === best);
}
