/**
 * Hints for users who write a JAXB Maven plugin's option or value in
 * jaxb.config.ts. They are shown with the error that refuses it.
 */

const USE_SCOPE = (key: string) => `Use scope: "test" with ${key}.`;
const ONE_NAME = "Every step calls it sourceExcludeFilters.";
const NO_WORK_FOLDER =
  "Nothing is compiled, so there is no such folder. Remove it.";
const NO_JVM =
  "There is no JVM to set up. Remove it; for a real xjc, use external.";

/**
 * The Maven plugins' options that we do not have, each with advice on what to
 * do instead.
 */
export const REFUSED: Readonly<Record<string, string>> = {
  clearOutputDir:
    "jaxb removes the files that it wrote and no longer writes, and never any other. Remove it.",
  locale: "Messages and comments are in English on every machine. Remove it.",
  generateEpisode: "It is called episode.",
  catalog: 'It is a list: catalogs: ["catalog.xml"].',
  extraFacets:
    "There is no JVM to set up. Call run() from a script, with your own code before and after.",
  staleFileDirectory:
    "Stamps are always kept in .jaxb, beside the config. Remove it.",
  workDirectory: NO_WORK_FOLDER,
  testWorkDirectory: NO_WORK_FOLDER,
  skipXjc: "It is called skip.",
  skipTestXjc: USE_SCOPE("skip"),
  testSources: USE_SCOPE("sources"),
  testXjbSources: USE_SCOPE("xjbSources"),
  testXjbExcludeFilters: USE_SCOPE("xjbExcludeFilters"),
  testSourceExcludeFilters: USE_SCOPE("sourceExcludeFilters"),
  testSchemaSourceExcludeFilters: USE_SCOPE("sourceExcludeFilters"),
  xjcSourceExcludeFilters: ONE_NAME,
  schemaSourceExcludeFilters: ONE_NAME,
  processNullValues: "A path is never null. Remove it.",
  project: NO_JVM,
  settings: NO_JVM,
  schemaDirectory: 'Name it in sources: sources: ["schemas"].',
  schemaFiles: "Name them in sources.",
  schemaIncludes: 'Use a glob in sources: sources: ["schemas/*.xsd"].',
  bindingDirectory: "Name it in xjbSources.",
  bindingFiles: "Name them in xjbSources.",
  bindingIncludes: 'Use a glob in xjbSources: xjbSources: ["bindings/*.xjb"].',
  generateDirectory: "It is called outputDirectory.",
  generatePackage: "It is called packageName.",
  args: "It is called arguments.",
  forceRegenerate: 'Run "jaxb generate --force".',
};

/** Values that the Maven plugin takes, by option, each with what to write. */
export const OTHER_VALUES: Readonly<Record<string, Record<string, string>>> = {
  target: {
    "2.0": 'Write "javax".',
    "2.1": 'Write "javax".',
    "2.2": 'Write "javax".',
    "2.3": 'Write "javax".',
    "3.0": 'Write "jakarta".',
    "4.0": 'Write "jakarta".',
  },
  step: {
    testXjc: 'Write step: "xjc", scope: "test".',
    testSchemagen: 'Write step: "schemagen", scope: "test".',
  },
};
