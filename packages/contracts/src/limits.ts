// Apart from the schemas, so that the web app can import them without the schema library.
export const MAX_STOPS = 23;
