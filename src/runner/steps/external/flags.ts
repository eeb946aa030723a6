import type { SchemagenExecution, XjcExecution } from "../../config/types.ts";

type Options = Partial<
  Omit<XjcExecution, "step"> & Omit<SchemagenExecution, "step">
>;
type Flags = {
  readonly [Key in keyof Options]?: (
    value: NonNullable<Options[Key]>,
  ) => readonly string[];
};

const ifOn = (flag: string) => (isOn: boolean) => isOn ? [flag] : [];

/** Options that the runner itself carries out, whichever engine runs. */
const OURS = new Set([
  ...["id", "step", "skip", "dependsOn", "scope", "quiet", "verbose"],
  ...["sources", "sourceExcludeFilters", "outputDirectory", "readOnly"],
  ...["xjbSources", "xjbExcludeFilters", "catalogs", "episodes", "episode"],
  ...["episodeFileName", "failOnNoSchemas", "xsdPathWithinArtifact"],
  ...["external", "arguments", "externalEntityProcessing", "extension"],
  // The real header holds the date, so it is always left out.
  "noGeneratedHeaderComments",
]);

const XJC: Flags = {
  sourceType: (
    type,
  ) => [`-${type.toLowerCase().replace(/[-_]?compact/, "-compact")}`],
  laxSchemaValidation: ifOn("-nv"),
  noPackageLevelAnnotations: ifOn("-npa"),
  addGeneratedAnnotation: (isOn) => isOn ? ["-mark-generated", "-noDate"] : [],
  enableIntrospection: ifOn("-enableIntrospection"),
  contentForWildcard: ifOn("-contentForWildcard"),
  explicitAnnotation: ifOn("-XexplicitAnnotation"),
  autoNameResolution: ifOn("-XautoNameResolution"),
  encoding: (name) => ["-encoding", name],
  packageName: (name) => ["-p", name],
  moduleName: (name) => ["-m", name],
  target: (flavour) => ["-target", flavour === "javax" ? "2.3" : "3.0"],
  plugins: (names) =>
    names.map(String).map((name) =>
      name.startsWith("-")
        ? name
        : name === "mark-generated"
        ? `-${name}`
        : `-X${name}`
    ),
};

const SCHEMAGEN: Flags = { encoding: (name) => ["-encoding", name] };

/** The real tool's flags for the options that have one. */
export function flagsOf(step: string, options: Options): string[] {
  // Left to itself, the tool would take the machine's encoding.
  const given: Record<string, unknown> = { encoding: "UTF-8", ...options };
  return Object.entries(step === "xjc" ? XJC : SCHEMAGEN).flatMap((
    [key, flag],
  ) => given[key] === undefined ? [] : flag(given[key] as never));
}

/** The options of this execution that the real tool cannot be told of. */
export function unsupportedOptions(
  execution: XjcExecution | SchemagenExecution,
): string[] {
  const flags = execution.step === "xjc" ? XJC : SCHEMAGEN;
  return Object.entries(execution).filter(([key, value]) => {
    if (value === undefined || OURS.has(key)) return false;
    if (key === "language") return value !== "java";
    if (key === "createJavaDocAnnotations") return value;
    if (key === "plugins") {
      return value.some((each: unknown) => typeof each !== "string");
    }
    return !Object.hasOwn(flags, key);
  }).map(([key]) => key);
}
