/**
 * Runs the plugins that change the model of the Java classes before printing.
 */
import type { Customisations } from "../binding/customisations.ts";
import { pluralOf } from "../binding/names/plural.ts";
import {
  type Diagnostic,
  DiagnosticError,
  error,
} from "../diagnostics/diagnostic.ts";
import type { SchemaSet } from "../xsd/components.ts";
import {
  allClasses,
  type JavaClass,
  type JavaMethod,
  type JavaModel,
  type SchemaBound,
} from "./code/model.ts";
import type { SchemaElement } from "./code/schema.ts";
import { arrayOf, erased, typeName } from "./code/types.ts";
import type { Emitter } from "./emit/emitter.ts";
import type { JavaPlugin, PluginContext } from "./plugin.ts";

/** Runs each plugin in turn, and stops after the first that causes an error. */
export function runPlugins(emitter: Emitter, model: JavaModel): Diagnostic[] {
  const { plugins = [], target = "jakarta" } = emitter.options;
  const diagnostics: Diagnostic[] = [];
  const context: PluginContext = {
    target,
    jaxbType: (name) => emitter.api(name),
    plugins: plugins.map(({ name }) => name),
    pluralOf: (name) => pluralOf(name, target),
    notesOf(type) {
      const facts = emitter.earlier.factsOf(type);
      return facts && (facts.notes ?? {});
    },
    report: (diagnostic) => void diagnostics.push(diagnostic),
  };
  if (plugins.length > 0) markCustomisations(emitter, model, plugins);
  const ordered = [
    ...plugins.filter(({ runsFirst }) => runsFirst),
    ...plugins.filter(({ runsFirst }) => !runsFirst),
  ];
  for (const plugin of ordered) {
    const before = diagnostics.length;
    try {
      plugin.run(model, context);
      for (const declared of allClasses(model)) {
        diagnostics.push(...duplicatesIn(declared, plugin));
      }
    } catch (thrown) {
      diagnostics.push(...failureOf(plugin, thrown));
    }
    if (
      diagnostics.slice(before).some(({ severity }) => severity === "error")
    ) break;
  }
  return diagnostics;
}

/**
 * Marks as used each customisation in the model that a plugin claims through
 * its `namespaces` and `localNames`.
 */
function markCustomisations(
  { customisations }: Emitter,
  model: JavaModel,
  plugins: readonly JavaPlugin[],
): void {
  const isClaimed = ({ namespace, localName }: SchemaElement) =>
    plugins.some(({ namespaces, localNames }) =>
      namespaces?.includes(namespace) &&
      (localNames?.includes(localName) ?? true)
    );
  const carriers: SchemaBound[] = [
    ...model.packages,
    ...allClasses(model).flatMap((
      one,
    ) => [one, ...one.properties, ...one.constants]),
  ];
  for (const carrier of carriers) {
    for (const element of carrier.customisations ?? []) {
      if (isClaimed(element)) customisations.markUsed(element);
    }
  }
}

/** The diagnostics for whatever a plugin threw. */
export function failureOf(
  { name }: JavaPlugin,
  thrown: unknown,
): readonly Diagnostic[] {
  if (thrown instanceof DiagnosticError) return thrown.diagnostics;
  const reason = thrown instanceof Error ? thrown.message : String(thrown);
  return [error("plugin-failed", `The plugin ${name} failed: ${reason}`)];
}

/** An error for each member that the class has twice after this plugin. */
function duplicatesIn(declared: JavaClass, plugin: JavaPlugin): Diagnostic[] {
  const members = [
    ...[...declared.fields, ...declared.constants].map(({ name }) =>
      `field ${name}`
    ),
    ...declared.methods.map((method) => `method ${signatureOf(method)}`),
    ...declared.nested.map(({ name }) => `class ${name}`),
  ];
  const seen = new Set<string>();
  return members.filter((member) => seen.size === seen.add(member).size).map((
    member,
  ) =>
    error(
      "plugin-duplicate-member",
      `After the plugin ${plugin.name}, ${
        typeName(declared.type)
      } has the ${member} twice`,
      declared.component?.node,
      {
        hint:
          "Leave out one of the plugins that add it, or rename the property with <jaxb:property>.",
      },
    )
  );
}

function signatureOf({ name, parameters = [] }: JavaMethod): string {
  const types = parameters.map(({ type, varargs }) =>
    typeName(erased(varargs ? arrayOf(type) : type))
  );
  return `${name}(${types.join(", ")})`;
}

/** The elements of plugins on each `xs:schema` and in `globalBindings`. */
export function globalCustomisationsOf(
  { documents }: SchemaSet,
  customisations: Customisations,
): SchemaElement[] {
  return [customisations.global, ...documents].flatMap((one) =>
    customisations.foreign(one)
  );
}
