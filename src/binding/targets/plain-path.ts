/**
 * Evaluates the few forms of XPath that nearly all binding files use, such as
 * `//xs:complexType[@name='A']/xs:attribute[2]`. This avoids loading the XPath
 * engine, and copying whole schemas into its tree.
 */
import type { NamespaceScope } from "../../xml/scope.ts";
import type { XmlElement } from "../../xml/tree.ts";

/** Gives the elements that a path selects. `root` is the document element. */
export type Path = (context: XmlElement, root: XmlElement) => XmlElement[];

/** An element, or the document above the root. */
type Parent = Pick<XmlElement, "elements">;
type SiblingFilter = (siblings: readonly XmlElement[]) => readonly XmlElement[];

interface PlainPathStep {
  readonly anyDepth: boolean;
  readonly filters: readonly SiblingFilter[];
  /** The value of `name`, when the first predicate asks for that alone. */
  readonly named?: string;
}

const NAME = String.raw`(?:([A-Za-z_][\w.-]*):)?([A-Za-z_][\w.-]*|\*)`;
/** One step: its slashes, prefix, local name, and all its predicates. */
const STEP = new RegExp(
  String.raw`\s*(//?|^)${NAME}((?:\s*\[(?:[^\]'"]|'[^']*'|"[^"]*")*\])*)`,
  "gy",
);
const PREDICATE = /\[((?:[^\]'"]|'[^']*'|"[^"]*")*)\]/g;
/** An optional path, an attribute, and an optional value in either quotes. */
const CONDITION =
  /^\s*(?:(\w[\w:/-]*)\/)?@([\w-]+)\s*(?:=\s*(?:'([^']*)'|"([^"]*)")\s*)?$/;
const NAME_TEST = /^\[\s*@name\s*=\s*(['"])([^'"]*)\1\s*\]/;

/**
 * Compiles a path. Undefined if it has any other form or is faulty, and so must
 * go to the full XPath engine.
 */
export function compilePlainPath(
  expression: string,
  scope: NamespaceScope,
): Path | undefined {
  const isAbsolute = expression.trimStart().startsWith("/");
  const text = expression.trim().replace(/^\.(?=\/)/, "");
  const steps: PlainPathStep[] = [];
  let end = 0;
  for (const [whole, slashes, prefix, name, rest] of text.matchAll(STEP)) {
    const predicates = [...rest.matchAll(PREDICATE)];
    const filters = [
      nameFilter(prefix, name, scope),
      ...predicates.map(([, predicate]) => predicateFilter(predicate, scope)),
    ];
    if (!filters.every((filter) => filter !== undefined)) return undefined;
    const named = NAME_TEST.exec(rest)?.[2];
    steps.push({ anyDepth: slashes === "//", filters, named });
    end += whole.length;
  }
  if (end === 0 || end < text.length) return undefined;
  return (context, root) => {
    let parents: Parent[] = [isAbsolute ? { elements: [root] } : context];
    let found: XmlElement[] = [];
    for (const step of steps) {
      found = take(step, parents, root);
      parents = found;
    }
    return found;
  };
}

/** The elements that one step selects from these parents. */
function take(
  step: PlainPathStep,
  parents: Parent[],
  root: XmlElement,
): XmlElement[] {
  const { anyDepth, filters, named } = step;
  const found = new Set<XmlElement>();
  const keep = (siblings: readonly XmlElement[]) => {
    for (const filter of filters) siblings = filter(siblings);
    for (const match of siblings) found.add(match);
  };
  const visit = ({ elements }: Parent) => {
    if (elements.length > 0) keep(elements);
    if (anyDepth) elements.forEach(visit);
  };
  for (const parent of parents) {
    // A step that tests @name and starts at the top of the schema uses the
    // index of names. Any other step walks the tree.
    const isDocument = parent.elements[0] === root;
    if (named === undefined || !(parent === root || isDocument && anyDepth)) {
      visit(parent);
      continue;
    }
    if (isDocument) keep([root]);
    const groups = Map.groupBy(elementsNamed(named, root), (one) => one.parent);
    for (const [owner, siblings] of groups) {
      if (anyDepth || owner === root) keep(siblings);
    }
  }
  return [...found];
}

const indexes = new WeakMap<XmlElement, Map<unknown, XmlElement[]>>();

/**
 * The elements with this `name` attribute. They are indexed, since some
 * projects have a binding for each type, and each would search the whole
 * schema.
 */
function elementsNamed(name: string, root: XmlElement): XmlElement[] {
  const index = indexes.get(root) ??
    Map.groupBy(descendantsOf(root), (element) => element.get("name"));
  indexes.set(root, index);
  return index.get(name) ?? [];
}

export function descendantsOf(
  { elements }: XmlElement,
  found: XmlElement[] = [],
): XmlElement[] {
  for (const child of elements) {
    found.push(child);
    descendantsOf(child, found);
  }
  return found;
}

function nameFilter(
  prefix: string | undefined,
  name: string,
  scope: NamespaceScope,
): SiblingFilter | undefined {
  if (!prefix && name === "*") return (siblings) => siblings;
  const wanted = prefix ? scope.lookup(prefix) : "";
  if (wanted === undefined) return undefined;
  return (siblings) =>
    siblings.filter(({ namespace, localName }) =>
      (name === "*" || localName === name) && namespace === wanted
    );
}

function predicateFilter(
  predicate: string,
  scope: NamespaceScope,
): SiblingFilter | undefined {
  if (/^\s*[1-9]\d*\s*$/.test(predicate)) {
    const position = Number(predicate);
    return (siblings) => siblings.slice(position - 1, position);
  }
  // An "or" or "and" inside a string literal is split too. The pieces then fail
  // to parse, and the full engine takes over.
  const alternatives = predicate.split(/\sor\s/)
    .map((part) => part.split(/\sand\s/).map((one) => conditionOf(one, scope)));
  if (alternatives.flat().includes(undefined)) return undefined;
  return (siblings) =>
    siblings.filter((element) =>
      alternatives.some((all) => all.every((holds) => holds!(element)))
    );
}

/** `@name`, `@name='a'` or `xs:child/@name='a'`. */
function conditionOf(
  text: string,
  scope: NamespaceScope,
): ((element: XmlElement) => boolean) | undefined {
  const [, via, name, single, double] = CONDITION.exec(text) ?? [];
  if (name === undefined) return undefined;
  const wanted = single ?? double;
  const holds = (element: XmlElement) =>
    wanted === undefined
      ? element.get(name) !== undefined
      : element.get(name) === wanted;
  if (via === undefined) return holds;
  const path = compilePlainPath(via, scope);
  return path && ((element) => path(element, element).some(holds));
}
