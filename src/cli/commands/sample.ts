/** `jaxb sample`, which makes up valid documents for a schema. */
import { createLoader } from "../../api/file-loader.ts";
import { inputs } from "../../api/options/option.ts";
import {
  SAMPLE_OPTIONS,
  type SampleOptions,
} from "../../api/options/sample.ts";
import { loadWithArchives } from "../../api/schemas-in-archives.ts";
import {
  type Diagnostic,
  DiagnosticError,
} from "../../diagnostics/diagnostic.ts";
import { printable } from "../../diagnostics/printable.ts";
import { resolvePath } from "../../io/locations.ts";
import { writeGenerated } from "../../io/write-generated.ts";
import {
  inDocumentOrder,
  likelyRoots,
  listRoots,
  rootNamed,
} from "../../sample/roots.ts";
import { Sampler } from "../../sample/sampler.ts";
import type { ElementDeclaration } from "../../xsd/components.ts";
import { asUsageError, type Command, UsageError } from "../command.ts";
import { describeFlags, parseFlags, QUIET_FLAG } from "../flags.ts";
import { fileNamer } from "../file-names.ts";
import { printDiagnostics } from "../print-diagnostics.ts";
import { SCHEMA_OPTIONS } from "../schema-options.ts";
import { counted } from "../wording.ts";

const OPTIONS = {
  schemas: inputs({
    flag: "--schema",
    short: "s",
    meaning: "A schema, a WSDL or a folder of them; repeat it for more",
  }),
  ...SAMPLE_OPTIONS,
  ...SCHEMA_OPTIONS,
};

const FLAGS = {
  all: { meaning: "One document for each global element; needs -d" },
  directory: {
    value: "folder",
    short: "d",
    meaning: "Write files here, named after their roots, instead of printing",
  },
  ...QUIET_FLAG,
} as const;

export const command: Command = {
  usage:
    "--schema <schema> [--element <name>] [--minimal | --seed <n>] [flags]",
  description: "Prints a valid document: by default one that shows each " +
    "optional part once. Each is checked by the validator first.",
  options: () => describeFlags(FLAGS, OPTIONS),
  examples: [
    ["jaxb sample --schema order.xsd", "What an order can hold"],
    [
      "jaxb sample -s ubl --element Invoice --minimal",
      "The least that is valid",
    ],
    ["jaxb sample -s order.xsd --seed 7 > order-7.xml", "Test data"],
    ["jaxb sample -s schemas --all -d samples", "A file for each root"],
  ],

  async run(args, terminal) {
    const { flags, options, operands } = parseFlags(args, FLAGS, OPTIONS);
    const { all, directory, quiet } = flags;
    const sources = [...options.schemas ?? [], ...operands];
    if (sources.length === 0) {
      throw new UsageError("Name a schema with --schema");
    }
    if (all && directory === undefined) {
      throw new UsageError("--all writes files, so it needs -d <folder>");
    }
    if (all && options.element !== undefined) {
      throw new UsageError("Give either --all or --element, not both");
    }
    const show = (diagnostics: readonly Diagnostic[]): void =>
      printDiagnostics(
        terminal,
        diagnostics.filter(({ severity }) => !quiet || severity === "error"),
      );
    const { schemas, diagnostics } = await loadWithArchives(
      sources,
      options,
      createLoader(options),
    );
    show(diagnostics);
    if (!schemas) return 1;
    const sampler = new Sampler(schemas);

    if (all && directory !== undefined) {
      const roots = inDocumentOrder(schemas);
      const faults = await writeSamples(sampler, roots, options, directory);
      show(faults.map((fault) => ({ ...fault, severity: "warning" })));
      const count = counted(roots.length - faults.length, "document");
      if (!quiet) terminal.print(`Wrote ${count} to ${printable(directory)}`);
      return 0;
    }

    const { element } = options;
    const root = element === undefined
      ? rootNamed(schemas, element)
      : asUsageError(() => rootNamed(schemas, element));
    const others = element === undefined ? likelyRoots(schemas).slice(1) : [];
    if (others.length > 0 && !quiet) {
      const note = `The root is <${root.name.localName}>. ` +
        `--element chooses another, such as ${listRoots(others)}.`;
      terminal.message(terminal.err.paint("dim", printable(note)));
    }
    if (directory !== undefined) {
      const faults = await writeSamples(sampler, [root], options, directory);
      show(faults);
      if (faults.length > 0) return 1;
      if (!quiet) terminal.print(`Wrote 1 document to ${printable(directory)}`);
      return 0;
    }
    const { xml, fault } = await sampler.sample(root, options);
    if (fault) throw new DiagnosticError([fault]);
    // `print` puts the final line break back.
    terminal.print(xml.slice(0, -1));
    return 0;
  },
};

/** Returns a fault for each root that has no document. */
async function writeSamples(
  sampler: Sampler,
  roots: readonly ElementDeclaration[],
  options: SampleOptions,
  directory: string,
): Promise<Diagnostic[]> {
  const faults: Diagnostic[] = [];
  const nameFile = fileNamer();
  for (const root of roots) {
    const path = nameFile(root.name.localName);
    const { xml, fault } = await sampler.sample(root, options);
    if (fault) faults.push(fault);
    else writeGenerated(resolvePath(directory), [{ path, content: xml }]);
  }
  return faults;
}
