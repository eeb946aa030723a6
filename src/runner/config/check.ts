import type { RemoteOptions } from "../../io/remote/options.ts";
import type { NameFilter, PatternFilter } from "../filters/types.ts";
import {
  code,
  either,
  type Fault,
  faultsOf,
  flag,
  innerPath,
  listOf,
  matching,
  oneOf,
  type Rule,
  type Rules,
  shape,
  text,
  when,
  wholeNumber,
  word,
  words,
} from "../../api/rules.ts";
import {
  SCHEMAGEN_SETTINGS,
  VALIDATION_SETTINGS,
  XJC_SETTINGS,
} from "../../api/settings.ts";
import type {
  CommonOptions,
  Config,
  OutputOptions,
  SchemagenExecution,
  ValidateExecution,
  XjcExecution,
} from "./types.ts";

const step = oneOf("xjc", "schemagen", "validate");
const folder = matching(
  /^(?!(?!file:)[a-z][\w+.-]+:\/)[^\0]+$/i,
  "a folder on disk",
);

const filters = listOf(either(
  "a filter: { patterns }, a function, or an object with accept()",
  code,
  when(({ accept }) => typeof accept === "function"),
  when(
    (members) => "fileNames" in members,
    shape<NameFilter>({ fileNames: words, folderNames: words }, "fileNames"),
  ),
  when(
    (members) => !(members instanceof RegExp),
    shape<PatternFilter>({
      patterns: listOf(text),
      patternPrefix: text,
      acceptCandidateOnPatternMatch: flag,
      converter: code,
    }, "patterns"),
  ),
));

const COMMON: Rules<CommonOptions & { step: string }> = {
  id: word,
  step,
  skip: flag,
  dependsOn: words,
  scope: oneOf("main", "test"),
  sourceExcludeFilters: filters,
  quiet: flag,
  verbose: flag,
};

const OUTPUT: Rules<OutputOptions> = {
  outputDirectory: folder,
  episodeFileName: matching(/^[^\\/:\0]+$/, "a name without a folder"),
  readOnly: flag,
  external: {
    ...words,
    expected: "a list of a command and its arguments",
    fits: (value) => Array.isArray(value) && value.length > 0,
  },
};

const XJC: Rules<XjcExecution> = {
  ...COMMON,
  ...OUTPUT,
  sources: words,
  xjbSources: words,
  xjbExcludeFilters: filters,
  catalogs: words,
  episodes: listOf(either(
    "a path or { execution }",
    word,
    shape({ execution: word }, "execution"),
  )),
  // The Maven plugin's spellings, such as XmlSchema, work too.
  sourceType: matching(
    /^(xmlschema|wsdl|dtd|relaxng([-_]?compact)?)$/i,
    '"xmlschema", "wsdl", "dtd", "relaxng" or "relaxng-compact"',
  ),
  failOnNoSchemas: flag,
  xsdPathWithinArtifact: innerPath,
  arguments: listOf(text),
  externalEntityProcessing: flag,
  ...XJC_SETTINGS,
};

const SCHEMAGEN: Rules<SchemagenExecution> = {
  ...COMMON,
  ...OUTPUT,
  sources: words,
  arguments: listOf(text),
  ...SCHEMAGEN_SETTINGS,
};

const VALIDATE: Rules<ValidateExecution> = {
  ...COMMON,
  sources: words,
  schemas: words,
  catalogs: words,
  laxSchemaValidation: flag,
  ...VALIDATION_SETTINGS,
};

/** The options of each step. */
export const OPTIONS = { xjc: XJC, schemagen: SCHEMAGEN, validate: VALIDATE };

const execution: Rule = either(
  "an object with id and step",
  when(({ step }) => step === "xjc", shape(XJC, "id")),
  when(({ step }) => step === "schemagen", shape(SCHEMAGEN, "id")),
  when(({ step }) => step === "validate", shape(VALIDATE, "id", "sources")),
  // With no step to go by, only what no step has can be called wrong.
  shape({ ...XJC, ...SCHEMAGEN, ...VALIDATE }, "id", "step"),
);

const remote = shape<RemoteOptions>({
  allowedHosts: listOf(matching(
    /^((\*\.)?[^\s/:*@?#[\]]+|\[[\da-f:.]+\])(:\d+)?$/i,
    'a host, such as "example.org"',
  )),
  directory: folder,
  timeoutSeconds: {
    expected: "a number of seconds, at most a day",
    fits: (value) => typeof value === "number" && value > 0 && value <= 86_400,
  },
  retries: wholeNumber(0),
  maxBytes: wholeNumber(1),
}, "allowedHosts");

/** Where a value departs from the type {@link Config}. */
export function checkConfig(value: unknown): Fault[] {
  const executions = listOf(execution);
  return faultsOf(
    shape<Config>({ executions, remote }, "executions"),
    value,
    [],
  );
}
