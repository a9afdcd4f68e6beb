export const MAX_TEMPLATE_LENGTH = 10_000;
export const MAX_FIELD_WIDTH = 1_024;
export const MAX_EXPANSION_DEPTH = 16;
export const MAX_EXPANSION_PARTS = 10_000;
/** Without this, 10,000 parts of 10,000 characters each would be 100 MB of text. */
export const MAX_EXPANSION_TEXT = 1_000_000;
export const DEFAULT_TEXT_LIMIT = 128;

/** `Date` reaches this many days to either side of 1970. */
export const MAX_EPOCH_DAYS = 1e8;
export const MAX_EPOCH_SECONDS = 864e10;

/** How many zones a cache holds: room for every IANA name. */
export const MAX_ZONES = 640;

/** In one list, of which each is tried in turn. */
export const MAX_TEMPLATES = 256;

/** From which one template is inferred. */
export const MAX_EXAMPLES = 10_000;
