export const MAX_FILE_MEGABYTES = 20;
export const MAX_UNPACKED_MEGABYTES = 40;
export const MAX_ARCHIVE_ENTRIES = 1000;
/** Several times what a recording of the largest size holds. They keep a phone from running out of memory. */
export const MAX_FILE_POINTS = 1_000_000;
export const MAX_XML_ELEMENTS = 2_000_000;
export const MAX_XML_DEPTH = 200;
/** Well within what the API takes. */
export const MAX_LINE_POINTS = 1500;
