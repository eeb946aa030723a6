/**
 * What the plugins `equals`, `hashCode`, `toString`, `copyable` and `mergeable`
 * have in common. Each adds methods to every bean (the Java class of a complex
 * type), unless a binding marks it `ignored`. It leaves a "note" of the form
 * that it wrote, so that a subclass, in this run or a later one, knows whether
 * it can call `super`.
 */
import { warning } from "../../../diagnostics/diagnostic.ts";
import {
  type JavaClass,
  type JavaPlugin,
  type JavaProperty,
  type PluginContext,
  typeName,
} from "../../plugin.ts";
import { isIgnored, jaxbToolsNamespaces } from "../customisations.ts";
import {
  addNote,
  beansDownwards,
  extendsComplexType,
  instancePropertiesOf,
  noteOnSuperclass,
} from "../model-queries.ts";
import type { PluginSettings } from "../table.ts";
import { referenceElementsOf } from "./helper-methods.ts";
import { StrategyLibrary } from "./strategy-library.ts";

/** A class that is to get the methods. */
export interface SubjectClass {
  readonly bean: JavaClass;
  /** The class's own properties, without those marked `ignored`. */
  readonly properties: readonly JavaProperty[];
  /** Whether a superclass has the methods too, for its part of the content. */
  readonly inherits: boolean;
  /** The model's IDREF elements, as `referenceElementsOf` lists them. */
  readonly referenceElements: readonly string[];
  readonly context: PluginContext;
}

/** The two forms of a plugin's methods. */
export interface MethodWriters {
  /** Writes methods that need no runtime library. */
  plain(subject: SubjectClass): void;
  /** Writes methods that take a strategy, as jaxb-plugins does. */
  strategic(subject: SubjectClass, library: StrategyLibrary): void;
  /** Called for an ignored class whose superclass has the methods. */
  ignored?(bean: JavaClass): void;
}

/**
 * Makes such a plugin. The setting `runtime` names a library of strategies, and
 * `simple` asks for the plain form even so.
 */
export function objectMethodPlugin(
  name: string,
  { runtime, simple }: PluginSettings,
  writers: MethodWriters,
): JavaPlugin {
  const namespaces = [...jaxbToolsNamespaces(name), ...jaxbToolsNamespaces()];
  return {
    name,
    namespaces,
    localNames: ["ignored"],
    run(model, context) {
      const library = runtime && !simple
        ? new StrategyLibrary(runtime, context.target)
        : undefined;
      const form = library?.root ?? "plain";
      const referenceElements = referenceElementsOf(model);
      for (const bean of beansDownwards(model)) {
        const inherits = inheritsMethods(bean, name, form, context);
        const isLeftOut = isIgnored(bean, namespaces);
        addNote(bean, name, isLeftOut ? "ignored" : form);
        if (isLeftOut) {
          if (inherits) writers.ignored?.(bean);
          continue;
        }
        const properties = instancePropertiesOf(bean)
          .filter((property) => !isIgnored(property, namespaces));
        const subject = {
          bean,
          properties,
          inherits,
          referenceElements,
          context,
        };
        if (library) writers.strategic(subject, library);
        else writers.plain(subject);
      }
    },
  };
}

/**
 * Whether the superclass has this plugin's methods in the same form. A class
 * that xjc generated has no notes, and is assumed to have them.
 */
function inheritsMethods(
  bean: JavaClass,
  plugin: string,
  form: string,
  context: PluginContext,
): boolean {
  const { base, superclass } = bean;
  if (!superclass || !extendsComplexType(bean)) return false;
  if (!base && !context.notesOf(superclass)) return true;
  const note = noteOnSuperclass(bean, plugin, context);
  if (note === "ignored" || note === form) return note === form;
  context.report(warning(
    "plugin-not-in-episode",
    `The methods that ${plugin} gives ${bean.name} leave out what it inherits: ` +
      `${typeName(superclass)} was generated ${
        note ? "with other strategy options" : "without the plugin"
      }`,
    bean.component?.node,
    { hint: "Give the earlier run the same plugins and options." },
  ));
  return false;
}
