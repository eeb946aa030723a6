/**
 * Where xjc looks for the episode of a jar: the binding file that lists the
 * jar's generated classes, so that a later run reuses them.
 */
export const EPISODE_PATH = "META-INF/sun-jaxb.episode";

/** The file, in the output folder, that lists the TypeScript that was generated there. */
export const TYPESCRIPT_EPISODE = "episode.json";
