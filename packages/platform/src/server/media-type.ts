import { MIMEType } from 'node:util';
import { JSON_API_TYPE } from '@sweater-weather/contracts/public/document';

export function declaredCharset(contentType: string | undefined): string | undefined {
  return contentType?.includes(';')
    ? (new MIMEType(contentType).params.get('charset') ?? undefined)
    : undefined;
}

export function asksForJsonApi(accept: string | undefined): boolean {
  return accept?.toLowerCase().includes(JSON_API_TYPE) ?? false;
}
