/**
 * Evaluates the schema component designators in binding files' `scd`
 * attributes. Such a path leads through schema components, as XPath leads
 * through elements. A step is `axis::prefix:name[position]`. The default axis
 * is `element`; `~` is short for `type::`, and `@` for `attribute::`. So
 * `~tns:Order/model::sequence/tns:line` is the element `line` in the sequence
 * of the type `Order`.
 */
import { fail } from "../../diagnostics/diagnostic.ts";
import { didYouMean } from "../../diagnostics/nearest.ts";
import type { QName } from "../../xml/names.ts";
import type { NamespaceScope } from "../../xml/scope.ts";
import type { XmlAttribute } from "../../xml/tree.ts";
import type { SchemaSet } from "../../xsd/components.ts";
import { AXES, type Designated, type ScdAxis, withParts } from "./scd-axes.ts";

interface ScdStep {
  readonly anyDepth: boolean;
  readonly axis: ScdAxis;
  /** A missing part matches anything. The local name `0` means anonymous. */
  readonly test: Partial<QName>;
  readonly position?: number;
}

interface ScdResult {
  readonly matches: Designated[];
  /** A hint for when there are none. */
  explain(): string | undefined;
}

/** Captures the slashes, axis, abbreviation, prefix, name and position. */
const STEP =
  /(\/\/?|^)(?:([\w-]+)::|([~@]))?(?:([^:/[\]\s]+):)?([^:/[\]\s]*)(?:\[(\d+)\])?(?=\/|$)/gy;
const ABBREVIATIONS: Record<string, string> = { "~": "type", "@": "attribute" };
const ALL_SCHEMAS: readonly Designated[] = [{ kind: "schema" }];

export function evaluateScd(
  attribute: XmlAttribute,
  scope: NamespaceScope,
  schemas: SchemaSet,
  context: readonly Designated[] = ALL_SCHEMAS,
): ScdResult {
  const isAbsolute = attribute.value.trimStart().startsWith("/");
  let matches = [...(isAbsolute ? ALL_SCHEMAS : context)];
  for (const step of parse(attribute, scope)) {
    const from = step.anyDepth
      ? matches.flatMap((whole) => withParts(whole, schemas))
      : matches;
    matches = [...new Set(from.flatMap((one) => take(step, one, schemas)))];
    if (matches.length === 0) {
      return { matches, explain: () => explain(step, from, schemas) };
    }
  }
  return { matches, explain: () => "Built-in types cannot be customised so." };
}

function parse(attribute: XmlAttribute, scope: NamespaceScope): ScdStep[] {
  const text = attribute.value.trim();
  const refuse = (reason: string, hint?: string): never =>
    fail("bad-scd", `The scd "${text}" ${reason}`, attribute, {
      hint: hint ?? "It looks like ~tns:Type, tns:element or x-schema::tns.",
    });
  const namespaceOf = (prefix: string | undefined) =>
    !prefix ? "" : scope.lookup(prefix) ??
      refuse(
        `uses the undeclared prefix ${prefix}`,
        `Declare xmlns:${prefix}.`,
      );
  const written = [...text.matchAll(STEP)];
  if (written.map(([whole]) => whole).join("") !== text) refuse("is malformed");
  return written.map(([, slashes, named, short, prefix, name, position]) => {
    const axisName = named ?? ABBREVIATIONS[short] ?? "element";
    const axis: ScdAxis = name === "."
      ? (from) => [from]
      : AXES.get(axisName) ??
        refuse(`has no axis ${axisName}`, didYouMean(axisName, AXES.keys()));
    const test = axisName === "x-schema" && name !== "*"
      ? { namespace: namespaceOf(name) }
      : name === "*" || name === "."
      ? { namespace: prefix && namespaceOf(prefix) }
      : { namespace: namespaceOf(prefix), localName: name };
    const at = position === undefined ? undefined : Number(position);
    return { anyDepth: slashes === "//", axis, test, position: at };
  });
}

function take(
  step: ScdStep,
  from: Designated,
  schemas: SchemaSet,
): Designated[] {
  const { namespace, localName } = step.test;
  const name = localName
    ? { namespace: namespace ?? "", localName }
    : undefined;
  const matches = along(step.axis, from, schemas, name).filter((candidate) => {
    const found = nameOf(candidate);
    return (namespace === undefined || found.namespace === namespace) &&
      (localName === undefined || found.localName === localName);
  });
  const { position } = step;
  return position === undefined
    ? matches
    : matches.slice(position - 1, position);
}

/** What an axis leads to. From one schema, only its namespace counts. */
function along(
  axis: ScdAxis,
  from: Designated,
  schemas: SchemaSet,
  name?: QName,
): Designated[] {
  const within = from.kind === "schema" ? from.namespace : undefined;
  return axis(from, schemas, name).filter((found): found is Designated =>
    found !== undefined &&
    (within === undefined || nameOf(found).namespace === within)
  );
}

/** What a name test is compared with. */
function nameOf(found: Designated): QName {
  if (found.kind === "schema") {
    return { namespace: found.namespace ?? "", localName: "" };
  }
  const name = "compositor" in found
    ? found.compositor
    : ("name" in found && found.name) || "0";
  return typeof name === "string" ? { namespace: "", localName: name } : name;
}

function explain(
  { axis, test }: ScdStep,
  from: readonly Designated[],
  schemas: SchemaSet,
): string | undefined {
  const names = from.flatMap((one) => along(axis, one, schemas)).map(nameOf);
  const namesake = names.find(({ localName }) => localName === test.localName);
  if (namesake && namesake.namespace !== test.namespace) {
    return `${namesake.localName} is in the namespace "${namesake.namespace}".`;
  }
  const localNames = names.map(({ localName }) => localName);
  return (test.localName && didYouMean(test.localName, localNames)) ??
    'Correct it, or add if-exists="true" if it may be absent.';
}
