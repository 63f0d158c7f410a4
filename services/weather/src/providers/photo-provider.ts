import type { PhotoCredit } from '@sweater-weather/contracts/public/backgrounds';
import type { ProviderClient, Sourced } from '@sweater-weather/platform/providers/provider-client';
import Type from 'typebox';

export interface Photo {
  url: string;
  credit: PhotoCredit;
}

export interface PhotoSearch {
  words: string;
  /** What the photo has to be of, for a provider whose hits can be about anything that mentions the words. */
  subject?: string;
}

export interface PhotoProvider {
  client: ProviderClient;
  findPhoto(search: PhotoSearch, signal?: AbortSignal): Promise<Sourced<Photo | null>>;
}

/** These links end up in web pages, so nothing like `javascript:` may pass. */
export const WebUrl = Type.String({ pattern: String.raw`^https?://[^\s"<>]+$` });
