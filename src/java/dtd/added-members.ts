/** The constructors and interfaces that a binding file for a DTD asks for. */
import {
  childrenOf,
  type DtdBindings,
  listOf,
  nameOf,
} from "../../binding/dtd/read.ts";
import { error, warning } from "../../diagnostics/diagnostic.ts";
import type { XmlElement } from "../../xml/tree.ts";
import { method } from "../code/method.ts";
import { declareClass } from "../emit/classes.ts";
import {
  java,
  type JavaClass,
  type JavaMethod,
  type JavaPackage,
  type JavaPlugin,
  type PluginContext,
  typeName,
} from "../plugin.ts";

type PluginReporter = PluginContext["report"];

/**
 * A plugin that adds the constructors and interfaces. They only extend finished
 * classes, so the DTD binder itself need not know of them.
 */
export function addedMembers(bindings: DtdBindings): JavaPlugin {
  return {
    name: "DTD bindings",
    run({ packages: [only] }, { report }) {
      const factory = only.classes.find(({ role }) => role === "objectFactory");
      for (const bean of only.classes) {
        // A class's `@XmlRootElement` names the DTD element that it stands for.
        const root = bean.annotations.find(({ type }) =>
          type.name === "XmlRootElement"
        );
        const nodes = root
          ? childrenOf(
            bindings.elements.get(String(root.values.name)),
            "constructor",
          )
          : [];
        if (nodes.length === 0) continue;
        const plain = { name: bean.name, modifiers: "public", body: [] };
        const constructors = nodes.map((node) =>
          constructorOf(bean, node, report)
        );
        bean.methods.unshift(plain, ...constructors);
        factory?.methods.push(
          ...constructors.map((one) => factoryMethodOf(bean, one)),
        );
      }
      addInterfaces(only, [...bindings.interfaces.values()], report);
    },
  };
}

function constructorOf(
  bean: JavaClass,
  node: XmlElement,
  report: PluginReporter,
): JavaMethod {
  const properties = [...new Set(listOf(node, "properties"))].flatMap(
    (name) => {
      const property = bean.properties.find(({ field }) => field.name === name);
      if (property) return property;
      const fields = bean.properties.map(({ field }) => field.name).join(", ");
      report(
        error(
          "invalid-binding",
          `The class ${bean.name} has no field "${name}"`,
          node,
          {
            hint: fields ? `Its fields are ${fields}.` : "It has none.",
          },
        ),
      );
      return [];
    },
  );
  return {
    name: bean.name,
    modifiers: "public",
    parameters: properties.map(({ field: { name, type } }) => ({ name, type })),
    body: properties.map(({ field, getter, setter }) =>
      setter
        ? java`${setter.name}(${field.name});`
        : java`${getter?.name ?? ""}().addAll(${field.name});`
    ),
  };
}

function factoryMethodOf(
  { name, type }: JavaClass,
  { parameters = [] }: JavaMethod,
): JavaMethod {
  const passed = parameters.map((parameter) => parameter.name).join(", ");
  return method(
    `create${name}`,
    type,
    parameters,
    java`return new ${type}(${passed});`,
  );
}

/**
 * Declares the interfaces. An interface listed in `members` extends the one
 * that lists it. A class listed there only gets a warning, as xjc ignores it.
 */
function addInterfaces(
  target: JavaPackage,
  nodes: readonly XmlElement[],
  report: PluginReporter,
): void {
  const classes = [...target.classes];
  const declared = new Map(nodes.map((node) => {
    const type = {
      kind: "class",
      packageName: target.name,
      name: nameOf(node),
    } as const;
    return [node, declareClass(type, "support", { kind: "interface" })];
  }));
  const interfaces = [...declared.values()];
  for (const [node, parent] of declared) {
    if (classes.some(({ name }) => name === parent.name)) {
      const message =
        `The interface ${parent.name} has the name of a generated class`;
      report(
        error("name-clash", message, node, { hint: "Rename one of the two." }),
      );
    }
    for (const member of listOf(node, "members")) {
      const child = interfaces.find(({ name }) => name === member);
      if (child) child.interfaces.push(parent.type);
      else if (
        classes.some(({ name, type }) =>
          member === name || member === typeName(type)
        )
      ) {
        const message =
          `The class ${member} does not implement ${parent.name}, as in xjc`;
        report(warning("unused-customisation", message, node));
      } else {
        const message =
          `The member ${member} is no generated class or interface`;
        report(error("invalid-binding", message, node));
      }
    }
  }
  target.classes.push(...interfaces);
}
