// Apart from the schemas, so that the web app can import it without the schema library.
export const AVOIDABLE = ['tolls', 'highways', 'ferries'] as const;
export type Avoidable = (typeof AVOIDABLE)[number];
