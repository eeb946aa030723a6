// Implements the public functions `xjc` and `schemagen`. Each checks its
// options at run time, then imports its generator. In `shape`, the first
// argument has a rule for each option, and the rest name the required ones.
import type { Generated } from "../diagnostics/generated.ts";
import { checkCall, checkedResolver, SCHEMA_RULES, sources } from "./calls.ts";
import { createLoader } from "./file-loader.ts";
import { rulesOf } from "./options/option.ts";
import { SCHEMAGEN_SETTINGS } from "./options/schemagen.ts";
import { XJC_SETTINGS, type XjcOptions } from "./options/xjc.ts";
import {
  anyFunction,
  nonEmptyString,
  nonEmptyStrings,
  oneOf,
  shape,
} from "./option-rules.ts";
import type { SchemagenOptions } from "./schemagen.ts";
import type { XjcResult } from "./xjc.ts";

const XJC = shape<XjcOptions>({
  ...rulesOf(XJC_SETTINGS),
  ...SCHEMA_RULES,
  sources,
  sourceType: oneOf("xmlschema", "wsdl", "dtd"),
  xjbSources: sources,
  episodes: sources,
  outputDirectory: nonEmptyString,
  onDiagnostic: anyFunction,
}, "sources");

const SCHEMAGEN = shape<SchemagenOptions>(
  { ...rulesOf(SCHEMAGEN_SETTINGS), sources, classpath: nonEmptyStrings },
  "sources",
);

export async function callXjc(options: XjcOptions): Promise<XjcResult> {
  const faults = checkCall("xjc", { options: XJC }, { options });
  if (faults.length > 0) {
    const listener = options?.onDiagnostic;
    if (typeof listener === "function") {
      faults.forEach((each) => listener(each));
    }
    return { files: [], diagnostics: faults, mappings: [] };
  }
  const { runXjc } = await import("./xjc.ts");
  const resolver = checkedResolver(options.resolver);
  const loader = createLoader({ resolver, classpath: options.classpath });
  const { files, diagnostics, mappings } = await runXjc(options, loader);
  return { files, diagnostics, mappings };
}

export async function callSchemagen(
  options: SchemagenOptions,
): Promise<Generated> {
  const faults = checkCall("schemagen", { options: SCHEMAGEN }, { options });
  if (faults.length > 0) return { files: [], diagnostics: faults };
  const { runSchemagen } = await import("./schemagen.ts");
  const loader = createLoader({ classpath: options.classpath });
  return await runSchemagen(options, loader);
}
