import { warning } from "../../../diagnostics/diagnostic.ts";
import {
  allClasses,
  type JavaPlugin,
  type PluginContext,
  type SchemaComponent,
  typeName,
} from "../../plugin.ts";
import { beansDownwards, instancePropertiesOf } from "../model-queries.ts";
import type { PluginSettings } from "../table.ts";
import { ClassConstraints, type ValidationRun } from "./class-constraints.ts";
import { addOccurrenceConstraints } from "./occurrence-constraints.ts";
import { addValueConstraints } from "./value-constraints.ts";

/** Adds Bean Validation constraints for the facets and occurrences of the schema. */
export default function beanValidation(settings: PluginSettings): JavaPlugin {
  return {
    name: "Jsr303Annotations",
    run(model, context) {
      const enums = new Set(
        allClasses(model).filter(({ role }) => role === "enum").map((
          { type },
        ) => typeName(type)),
      );
      const run: ValidationRun = {
        settings,
        root: `${settings.validationAnnotations ?? context.target}.validation`,
        jaxbElement: context.jaxbType("JAXBElement"),
        // Only the Java types of simple types are tested. One that an earlier
        // run generated (it has notes) is taken for an enum.
        isEnum: (type) =>
          enums.has(typeName(type)) ||
          type.kind === "class" && context.notesOf(type) !== undefined,
        unchecked: new Set(),
      };
      for (const bean of beansDownwards(model)) {
        const owner = new ClassConstraints(bean, run);
        addOccurrenceConstraints(owner);
        for (const property of instancePropertiesOf(bean)) {
          addValueConstraints(owner, property);
        }
      }
      reportUnchecked([...run.unchecked], settings.verbose === "true", context);
    },
  };
}

/**
 * Warns of the schema's rules that no constraint checks: of each one, or of the
 * first with a count of the others.
 */
function reportUnchecked(
  all: readonly SchemaComponent[],
  listsEach: boolean,
  { report }: PluginContext,
): void {
  const others = listsEach ? 0 : all.length - 1;
  for (
    const { kind, name, node, derivation } of listsEach ? all : all.slice(0, 1)
  ) {
    const rule = kind === "facet"
      ? `this ${name}`
      : kind === "particle"
      ? "all that this group asks of its elements"
      : `this ${derivation ?? "fixed value"}`;
    const more = others > 0 ? `, nor ${others} more of the schema's rules` : "";
    report(
      warning(
        "constraint-not-checked",
        `Bean Validation will not check ${rule}${more}`,
        node,
        {
          hint: "Validate the XML to check every rule." +
            (more && " -XJsr303Annotations:verbose=true lists each."),
        },
      ),
    );
  }
}
