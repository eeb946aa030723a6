/**
 * The built-in plugins, which change the generated Java, and the options of
 * each. Their names are those of the xjc plugins that they stand in for. Their
 * code is loaded on use.
 */
import type { JavaPlugin } from "../plugin.ts";

/** The options that were given, by name. A switch that stands alone is `"true"`. */
export type PluginSettings = Readonly<Record<string, string | undefined>>;

/**
 * The values that an option takes: one of a list, or any of a kind. An
 * `instance` names a Java object, by its class or by a static field or method.
 */
export type OptionValues =
  | readonly string[]
  | "class"
  | "instance"
  | "file"
  | "text";

export interface BuiltInPlugin {
  load(): Promise<{ default: (settings: PluginSettings) => JavaPlugin }>;
  readonly options?: Readonly<Record<string, OptionValues>>;
  /**
   * How the xjc plugin of the same name writes an option. The default is
   * `-Xname-option=value`.
   */
  readonly separators?: readonly [beforeOption: string, beforeValue: string];
}

/** The name of a built-in plugin. */
export type PluginName =
  | "equals"
  | "hashCode"
  | "toString"
  | "copyable"
  | "mergeable"
  | "strategies"
  | "commons-lang"
  | "ts"
  | "fluent-api"
  | "setters"
  | "value-constructor"
  | "default-value"
  | "dv"
  | "bg"
  | "bgi"
  | "xew"
  | "simplify"
  | "wildcard"
  | "inheritance"
  | "annotate"
  | "removeAnnotation"
  | "Jsr303Annotations"
  | "ReplacePrimitives"
  | "enumValue"
  | "fixJAXB1058"
  | "locator"
  | "javadoc"
  | "namespace-prefix"
  | "inject-code"
  | "sync-methods"
  | "propertyaccessors"
  | "mark-generated";

const SWITCH = ["true", "false"];
const ON = ["true"];
const FIELD_TARGETS = ["getter", "setter", "setter-parameter", "field"];

export const BUILT_IN_PLUGINS: Readonly<Record<PluginName, BuiltInPlugin>> = {
  "equals": {
    load: () => import("./object-methods/equals.ts"),
    options: { equalsStrategyClass: "instance" },
  },
  "hashCode": {
    load: () => import("./object-methods/hash-code.ts"),
    options: { hashCodeStrategyClass: "instance" },
  },
  "toString": {
    load: () => import("./object-methods/to-string.ts"),
    options: { toStringStrategyClass: "instance", toStringEnums: SWITCH },
  },
  "copyable": {
    load: () => import("./object-methods/copyable.ts"),
    options: { copyStrategyClass: "instance" },
  },
  "mergeable": {
    load: () => import("./object-methods/mergeable.ts"),
    options: { mergeStrategyClass: "instance" },
  },
  "strategies": {
    load: () => import("./object-methods/strategies.ts"),
    options: { runtime: ["jaxb-plugins", "jaxb2-basics"] },
  },
  "commons-lang": {
    load: () => import("./commons-lang.ts"),
    options: { ToStringStyle: "instance" },
    separators: [":", "="],
  },
  "ts": {
    load: () => import("./cxf-to-string.ts"),
    options: { style: "class" },
    separators: [":", ":"],
  },
  "fluent-api": { load: () => import("./fluent-api.ts") },
  "setters": {
    load: () => import("./setters.ts"),
    options: { mode: ["accessor", "direct"] },
  },
  "value-constructor": { load: () => import("./value-constructor.ts") },
  "default-value": {
    load: () => import("./default-value.ts"),
    options: { all: ON },
    separators: [":", "="],
  },
  "dv": {
    load: () => import("./cxf-default-value.ts"),
    options: { optional: ON },
    separators: [":", "="],
  },
  "bg": { load: () => import("./boolean-getter.ts") },
  "bgi": { load: () => import("./boolean-getter-and-is.ts") },
  "xew": {
    load: () => import("./element-wrapper/element-wrapper.ts"),
    options: {
      control: "file",
      summary: "text",
      collection: "class",
      collectionInterface: "class",
      instantiate: ["early", "lazy", "none"],
      plural: SWITCH,
    },
    separators: [":", " "],
  },
  "simplify": {
    load: () => import("./simplify.ts"),
    options: { usePluralForm: SWITCH },
  },
  "wildcard": { load: () => import("./wildcard.ts") },
  "inheritance": { load: () => import("./inheritance.ts") },
  "annotate": {
    load: () => import("./annotate/annotate.ts"),
    options: { defaultFieldTarget: FIELD_TARGETS },
  },
  "removeAnnotation": {
    load: () => import("./annotate/remove-annotation.ts"),
    options: { defaultFieldTarget: FIELD_TARGETS },
  },
  "Jsr303Annotations": {
    load: () => import("./bean-validation/bean-validation.ts"),
    options: {
      validationAnnotations: ["jakarta", "javax"],
      targetNamespace: "text",
      generateNotNullAnnotations: SWITCH,
      notNullAnnotationsCustomMessages: "text",
      generateListAnnotations: SWITCH,
      generateStringListAnnotations: SWITCH,
      generateAllNumericConstraints: SWITCH,
      multiPattern: SWITCH,
      verbose: SWITCH,
      // These options accept only the value that matches our fixed behaviour.
      JSR_349: ON,
      jpa: ["false"],
    },
    separators: [":", "="],
  },
  "ReplacePrimitives": { load: () => import("./replace-primitives.ts") },
  "enumValue": { load: () => import("./enum-value.ts") },
  "fixJAXB1058": { load: () => import("./mixed-extension-getter.ts") },
  "locator": { load: () => import("./locator.ts") },
  "javadoc": { load: () => import("./javadoc.ts") },
  "namespace-prefix": { load: () => import("./namespace-prefix.ts") },
  "inject-code": { load: () => import("./inject-code.ts") },
  "sync-methods": { load: () => import("./sync-methods.ts") },
  "propertyaccessors": { load: () => import("./property-accessors.ts") },
  "mark-generated": {
    load: () => import("./mark-generated.ts"),
    options: { annotation: "class" },
  },
};

/** Flags that are not `-X` and a plugin's name. */
export const OTHER_FLAGS: ReadonlyMap<string, [PluginName, PluginSettings?]> =
  new Map<string, [PluginName, PluginSettings?]>([
    ["-XsimpleEquals", ["equals", { simple: "true" }]],
    ["-XsimpleHashCode", ["hashCode", { simple: "true" }]],
    ["-XsimpleToString", ["toString", { simple: "true" }]],
    ["-Xboolean-getter", ["bg"]],
    ["-mark-generated", ["mark-generated"]],
    ["-noDate", ["mark-generated"]],
  ]);
