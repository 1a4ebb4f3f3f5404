export const maxMegabytes = 10;
export const maxBytes = maxMegabytes * 1024 * 1024;

/** Brackets, tags and whatever else makes the tree deeper count. Every phase may recurse this far. */
export const maxNesting = 500;
