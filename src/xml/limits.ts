/** The parser's bounds. Each is far above real use; docs/reference/limits.md lists them. */

export const MAX_ELEMENT_DEPTH = 2_000;
export const MAX_ENTITY_DEPTH = 64;

/** Entities may add this many characters, plus ten for each one read so far. */
export const EXPANSION_ALLOWANCE = 10_000_000;
export const EXPANSION_RATIO = 10;

/**
 * A tag or run of text is held as one string, and JavaScript engines cap a
 * string near 2^29 characters.
 */
export const MAX_TOKEN_LENGTH = 250_000_000;

/** The groups of a DTD are walked by recursion, so their nesting is limited. */
export const MAX_GROUP_DEPTH = 200;
