/**
 * The plugin `-Xxew`. For `<items><item/><item/></items>`, JAXB generates a
 * "wrapper" class `Items` that holds nothing but a list. This plugin gives the
 * parent that list directly, under `@XmlElementWrapper`, and removes the class.
 * A control file may exclude classes from this, or keep them.
 */
import { fail, warning } from "../../../diagnostics/diagnostic.ts";
import {
  allClasses,
  type JavaClass,
  type JavaModel,
  type JavaPlugin,
  type JavaProperty,
  type PluginContext,
  typeName,
} from "../../plugin.ts";
import { addNote, annotationOf, beansOf } from "../model-queries.ts";
import type { PluginSettings } from "../table.ts";
import { Factories } from "./factories.ts";
import { hoistNestedClasses, removeUnused } from "./removal.ts";
import {
  type ControlRule,
  customised,
  readControlFile,
  XEW_NAMESPACE,
} from "./settings.ts";
import {
  itemAnnotationsOf,
  unwrap,
  wrappedListOf,
  type WrapperContent,
} from "./wrappers.ts";

/** A class that holds nothing but one list. */
interface WrapperClass {
  readonly bean: JavaClass;
  readonly list: JavaProperty;
  readonly content: WrapperContent;
  /** Whether the control file keeps the class even once it is replaced. */
  readonly isKept: boolean;
}

/** Replaces each property that holds a mere wrapper of a list by that list, under `@XmlElementWrapper`. */
export default function elementWrapper(flags: PluginSettings): JavaPlugin {
  let settings = flags;
  let rules: ControlRule[] | undefined;
  return {
    name: "xew",
    namespaces: [XEW_NAMESPACE],
    runsFirst: true,

    async prepare({ customisations, readText }) {
      settings = customised(flags, customisations, "global");
      if (settings.control === undefined) return;
      const { text, file } = await readText(settings.control);
      rules = readControlFile(text, file);
    },

    run(model, context) {
      if (allClasses(model).some(({ kind }) => kind === "interface")) {
        fail(
          "bad-plugin-option",
          'The plugin xew does not support generateValueClass="false"',
        );
      }
      if (settings.control !== undefined && !rules) {
        throw new Error("its control file has not been read");
      }
      const factories = new Factories(model);
      const candidates = candidatesOf(model, rules ?? [], factories, context);
      const replaced: string[] = [];
      const used = new Set<WrapperClass>();
      for (const bean of beansOf(model)) {
        const ofClass = customised(settings, bean.customisations);
        bean.properties.forEach((property, index) => {
          const { field, shape, customisations } = property;
          const own = customised(ofClass, customisations);
          const isPlain = shape === "single" &&
            !annotationOf(
              field,
              "XmlElementRef",
              "XmlElementRefs",
              "XmlElements",
              "XmlIDREF",
            );
          if (
            !isPlain || own.annotate === "false" || field.type.kind !== "class"
          ) return;
          const candidate = candidates.get(typeName(field.type));
          // A wrapper that an earlier run generated is known from that run's
          // note.
          const content = candidate?.content ??
            context.notesOf(field.type)?.xew as WrapperContent | undefined;
          if (!content) return;
          replaced.push(`${typeName(bean.type)}.${field.name}`);
          // Other plugins look at the wrapper's list. For an earlier run's
          // wrapper, only its content model is known.
          const wrapped = candidate?.list ??
            {
              ...property,
              component: property.component?.term?.type?.particle,
              elements: undefined,
            };
          bean.properties[index] = {
            ...unwrap(bean, property, content, own, context),
            wrapped,
          };
          for (const one of content.factories) {
            factories.addScoped(bean, one, context);
          }
          if (candidate) used.add(candidate);
        });
      }
      reportLosses(model, used, context);
      hoistNestedClasses(model, [...used].map(({ bean }) => bean), factories);
      const removable = [...used].filter(({ isKept }) => !isKept).map((
        { bean },
      ) => bean);
      const removed = removeUnused(model, removable, factories);
      if (settings.summary === undefined) return;
      const sections = {
        Candidates: [...candidates.keys()],
        Replaced: replaced,
        Removed: removed.map(({ type }) => typeName(type)),
      };
      addSummary(model, settings.summary, sections, context);
    },
  };
}

/**
 * The wrapper classes that may be replaced, by qualified name. If several
 * control rules match a class, the last decides.
 */
function candidatesOf(
  model: JavaModel,
  rules: readonly ControlRule[],
  factories: Factories,
  context: PluginContext,
): Map<string, WrapperClass> {
  const candidates = new Map<string, WrapperClass>();
  const idle = new Set(rules);
  for (const bean of beansOf(model)) {
    const name = typeName(bean.type);
    const matching = rules.filter(({ matches }) => matches(name));
    for (const rule of matching) idle.delete(rule);
    const mode = matching.at(-1)?.mode;
    const list = wrappedListOf(bean);
    if (!list?.itemType || mode === "exclude") continue;
    const holdsReferences = annotationOf(
      list.field,
      "XmlElementRef",
      "XmlElementRefs",
    );
    const content = {
      itemType: list.itemType,
      annotations: itemAnnotationsOf(list, context),
      factories: holdsReferences ? factories.scopedTo(bean.type) : [],
    };
    addNote(bean, "xew", content);
    candidates.set(name, { bean, list, content, isKept: mode === "keep" });
  }
  for (const { place } of idle) {
    context.report(
      warning("unused-customisation", "This rule matches no class", place, {
        hint:
          "Name a class with its package and outer classes, as in a.Order.Items.",
      }),
    );
  }
  return candidates;
}

/**
 * Warns where replacing a wrapper loses data: the text of mixed content, or
 * what a subclass adds. Such wrappers are still replaced, because the xew
 * plugin for xjc does so and users' code relies on it.
 */
function reportLosses(
  model: JavaModel,
  used: ReadonlySet<WrapperClass>,
  { report }: PluginContext,
): void {
  for (const { bean, list } of used) {
    if (!annotationOf(list.field, "XmlMixed")) continue;
    report(warning(
      "text-dropped",
      `Where xew has replaced ${bean.name} by its list, JAXB drops the text between the elements`,
      bean.component?.node,
      { hint: exclusionHint(bean) },
    ));
  }
  const unwrapped = new Set([...used].map(({ bean }) => bean));
  for (const { base, name, properties, component } of beansOf(model)) {
    if (!base || !unwrapped.has(base) || properties.length === 0) continue;
    report(warning(
      "elements-dropped",
      `Where xew has replaced ${base.name} by its list, JAXB drops what an xsi:type of ${name} adds`,
      component?.node,
      { hint: exclusionHint(base) },
    ));
  }
}

function exclusionHint({ type }: JavaClass): string {
  return `If documents have that, put the line ${
    typeName(type)
  }=exclude in a file, and name it in -Xxew:control.`;
}

/**
 * Adds the summary file. Only the output folder may be written to, so just the
 * file name of `path` is used.
 */
function addSummary(
  { resources }: JavaModel,
  path: string,
  sections: Record<string, readonly string[]>,
  { report }: PluginContext,
): void {
  const name = path.replace(/^.*[\\/]/, "").replace(/^\.*$/, "xew-summary.txt");
  const parts = Object.entries(sections).map(([title, lines]) =>
    `${title}:\n${lines.map((line) => `  ${line}\n`).join("")}`
  );
  resources.set(name, parts.join("\n"));
  if (name === path) return;
  const message =
    `The summary of xew is written to ${name} in the output folder, not to ${path}`;
  report(warning("bad-plugin-option", message, undefined, {
    hint: `Write -Xxew:summary ${name}.`,
  }));
}
