/**
 * Defines the config's `xjc` step: its options, inputs and work. With
 * `external`, Java's own xjc is run in place of ours.
 */
import {
  inputs,
  noArguments,
  type Option,
  string,
  toggle,
} from "../../api/options/option.ts";
import { CATALOGS } from "../../api/options/schemas.ts";
import { SOURCE_TYPE, XJB_SOURCES } from "../../api/options/xjc-inputs.ts";
import {
  refuseForeignOptions,
  XJC_SETTINGS,
  type XjcSettings,
} from "../../api/options/xjc.ts";
import {
  either,
  innerPath,
  listOf,
  nonEmptyString,
  shape,
} from "../../api/option-rules.ts";
import { diagnosticsOf } from "../../diagnostics/diagnostic.ts";
import type { Filter } from "../../io/filters/types.ts";
import { isArchive } from "../../io/locations.ts";
import {
  ANY_FILES,
  BINDING_FILES,
  schemaFilesOf,
} from "../../io/search/file-types.ts";
import { FILTERS } from "../config/common-options.ts";
import type { CommonOptions, OutputOptions } from "../config/types.ts";
import {
  ARGUMENTS,
  catalogsInput,
  hintOfExternal,
  OUTPUT_OPTIONS,
  sourcesInput,
} from "./shared.ts";
import type { Step } from "./step.ts";

/** Generates Java or TypeScript from schemas. */
export interface XjcExecution
  extends CommonOptions, OutputOptions, XjcSettings {
  /** The kind of work. */
  readonly step: "xjc";
  /** Schemas, WSDLs or a DTD: files, folders, globs or URLs. Default `src/main/xsd`. */
  readonly sources?: readonly string[];
  /** Binding files: files, folders, globs or URLs. Default `src/main/xjb`. */
  readonly xjbSources?: readonly string[];
  /** Filters for `xjbSources`. They work like `sourceExcludeFilters`. */
  readonly xjbExcludeFilters?: readonly Filter[];
  /** OASIS XML or TR9401 catalogs, which map URLs and namespaces to files. */
  readonly catalogs?: readonly string[];
  /**
   * Earlier runs whose classes or types are reused instead of generated again.
   * Each is an episode file, a jar that holds one, or `{ execution: id }`. An
   * execution that is named here runs first.
   */
  readonly episodes?: readonly (string | { readonly execution: string })[];
  /**
   * The language of the sources. By default, and with `wsdl`, both schemas and
   * WSDLs are read. With `xmlschema`, the `.wsdl` files in folders and globs
   * are left out. With `dtd`, each source is read as a DTD. RELAX NG needs
   * `external`.
   */
  readonly sourceType?:
    | "xmlschema"
    | "wsdl"
    | "dtd"
    | "relaxng"
    | "relaxng-compact";
  /**
   * Whether it is an error to find no schema. Default true. With false, it is a
   * warning.
   */
  readonly failOnNoSchemas?: boolean;
  /**
   * Copies the schemas, and all that they refer to, into this folder under
   * `outputDirectory`. The copies keep their subfolders.
   */
  readonly xsdPathWithinArtifact?: string;
  /**
   * Further flags for xjc, one word to an item: `["-b", "extra.xjb", "-npa"]`.
   */
  readonly arguments?: readonly string[];
  /**
   * Lets an `external` xjc read the external entities of a DTD. Bindery's own
   * xjc always reads them.
   */
  readonly externalEntityProcessing?: boolean;
}

export const xjc: Step<XjcExecution> = {
  options: {
    ...OUTPUT_OPTIONS,
    sources: inputs(),
    xjbSources: XJB_SOURCES,
    xjbExcludeFilters: FILTERS,
    catalogs: CATALOGS,
    episodes: {
      rule: listOf(either(
        "a path or { execution }",
        nonEmptyString,
        shape({ execution: nonEmptyString }, "execution"),
      )),
      isStamped: false,
    },
    sourceType: SOURCE_TYPE as Option<NonNullable<XjcExecution["sourceType"]>>,
    failOnNoSchemas: toggle({
      default: true,
      external: noArguments,
      maven: { mojohaus: ["failOnNoSchemas"] },
    }),
    xsdPathWithinArtifact: string({ rule: innerPath, external: noArguments }),
    arguments: ARGUMENTS,
    externalEntityProcessing: toggle({ external: noArguments }),
    ...XJC_SETTINGS,
  },

  expand(config, root) {
    if (config.external || !config.arguments?.length) return undefined;
    return import("./xjc-arguments.ts")
      .then(({ withArguments }) => withArguments(config, root));
  },

  check(config, report) {
    if (config.external) return;
    const hint = hintOfExternal("xjc");
    if (!/^(xmlschema|wsdl|dtd)$/i.test(config.sourceType ?? "xmlschema")) {
      report(["sourceType"], "our xjc reads XML Schema, WSDL and DTDs", hint);
    }
    if (
      config.externalEntityProcessing && !/^dtd$/i.test(config.sourceType ?? "")
    ) {
      report(
        ["externalEntityProcessing"],
        "it is for DTD sources",
        'Remove it, or set sourceType: "dtd".',
      );
    }
    try {
      refuseForeignOptions(config);
    } catch (thrown) {
      for (const { message, hint } of diagnosticsOf(thrown)) {
        report([], message, hint);
      }
    }
  },

  inputs(config: XjcExecution & AddedBindings) {
    const bindings = {
      role: "xjbSources",
      type: BINDING_FILES,
      isOrdered: true,
    };
    return [
      {
        ...sourcesInput(config),
        defaultFolder: "xsd",
        type: schemaFilesOf(config.sourceType),
        consumedKinds: ["schema"],
      },
      {
        ...bindings,
        entries: config.xjbSources,
        defaultFolder: "xjb",
        filters: { name: "xjbExcludeFilters", list: config.xjbExcludeFilters },
      },
      { ...bindings, entries: config.addedBindings },
      catalogsInput(config.catalogs),
      {
        role: "episodes",
        entries: config.episodes,
        type: ANY_FILES,
        consumedKinds: ["episode"],
        isOrdered: true,
        isRequired: true,
        keepsFolders: true,
      },
    ];
  },

  output: ({ language = "java", xsdPathWithinArtifact }) => ({
    defaultFolder: "sources/jaxb",
    kind: language,
    episode: language,
    schemaCopies: xsdPathWithinArtifact,
  }),

  missingInput({ failOnNoSchemas = true }, { sources }) {
    if (sources) return undefined;
    return {
      role: "sources",
      noun: "schemas",
      isError: failOnNoSchemas,
      otherWay: failOnNoSchemas ? "set failOnNoSchemas: false" : undefined,
    };
  },

  async loadSchemas({ options }, context) {
    if (options.external) return [];
    const urls = context.urlsOf("sources").filter((url) => !isArchive(url));
    return urls.length > 0 ? [await context.loadSchemas(urls)] : [];
  },

  async run(job, context) {
    if (job.options.external) {
      const { runExternal } = await import("./external/run.ts");
      return await runExternal(job, context, { arguments: ["-no-header"] });
    }
    const { runXjc } = await import("../../api/xjc.ts");
    const { applyOutputOptions } = await import("./extras.ts");
    const { files, diagnostics, readUrls } = await runXjc(
      {
        ...job.options,
        sourceType: undefined,
        sources: context.urlsOf("sources"),
        xjbSources: context.urlsOf("xjbSources"),
        catalogs: context.urlsOf("catalogs"),
        episodes: context.urlsOf("episodes"),
        outputDirectory: context.project.absolute(job.outputDirectory ?? ""),
      },
      context.loader,
      schemaFilesOf(job.options.sourceType),
    );
    if (!readUrls) return { diagnostics };
    return {
      files: await applyOutputOptions(files, job, context, readUrls),
      diagnostics,
    };
  },
};

/**
 * The binding files that `-b` names in `arguments`. They are kept apart from
 * `xjbSources`, so that the default folder is still searched.
 */
export interface AddedBindings {
  readonly addedBindings?: readonly string[];
}
