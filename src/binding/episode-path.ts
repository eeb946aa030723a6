/** Where xjc looks for the episode of a jar. */
export const EPISODE_PATH = "META-INF/sun-jaxb.episode";
