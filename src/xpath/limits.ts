/** The bounds of XPath. Each is far above real use; docs/reference/schematron.md lists them. */

/** Elements, attributes, texts, comments and PIs in one tree. */
export const MAX_TREE_NODES = 5_000_000;
export const MAX_TREE_CHARACTERS = 250_000_000;

export const MAX_EXPRESSION_DEPTH = 200;
export const MAX_CALL_DEPTH = 500;
export const MAX_SEQUENCE_LENGTH = 10_000_000;

/** Items that one evaluation may visit. */
export const MAX_WORK = 200_000_000;

/** The limit on the size of a product: about 300,000 digits. */
export const MAX_NUMBER_BITS = 1_000_000n;

/** Steps of one search with a regular expression. */
export const MAX_REGEX_WORK = 100_000_000;
