/**
 * Builds the documents that may prove a schema change breaking.
 *
 * A `Site` is the changed element and its type in each version, and a "side" is
 * a version: 0 is the old and 1 the new. A "route" is the chain of elements
 * from a root down to the site. A document has that chain, the siblings that
 * each link requires, and an edit at its end, such as a text that is now too
 * long. A `Risk` is the claim that the other side refuses such a document.
 */
import type { Datatype } from "../datatypes/datatype.ts";
import { Builder, type Style } from "../sample/builder.ts";
import { Random } from "../sample/random.ts";
import { MAX_ELEMENTS } from "../sample/sampler.ts";
import { type SampleElement, setChildren } from "../sample/tree.ts";
import { clark, type QName } from "../xml/names.ts";
import type { ElementDeclaration } from "../xsd/components.ts";
import { textTypeOf } from "../xsd/content.ts";
import type { Attempt, Risk, Site } from "./findings.ts";
import type { RouteStep } from "./route.ts";
import type { Pair, Side, Version } from "./versions.ts";

/** Changes the element at the end of a route. Returns false if it cannot. */
export type DocumentEdit = (
  element: SampleElement,
  version: Version,
) => boolean | void;

/** Puts a text in the element or attribute that is being compared. */
export type TextEdit = (side: Side, text?: string) => DocumentEdit;

/** How to build a document that shows a change at the end of a route. */
export interface DocumentRecipe {
  readonly edit?: DocumentEdit;
  /** The style in which the element at the end of the route is built. */
  readonly style?: Style;
  /**
   * Whether that element's attributes and children must survive the later
   * repair that makes the document valid. Those of a minimal element always do.
   */
  readonly isKept?: boolean;
  /**
   * The index of the step whose element, with its whole subtree, occurs twice.
   */
  readonly doubled?: number;
}

const MINIMAL: Style = { detail: "minimal" };

/**
 * The routes to a site: the one from the root, then, if it is shorter, the one
 * from the nearest global element on the way.
 */
export function routesTo(site: Site, side: Side): RouteStep[][] {
  const route: RouteStep[] = [];
  for (let at: Site | undefined = site; at; at = at.parent) {
    const declaration = at.elements[side];
    const siblings = at.siblings?.(side);
    route.unshift({ declaration, type: at.types[side], siblings });
  }
  const nearest = route.findLastIndex(({ declaration }) => !declaration.owner);
  return nearest > 0 ? [route, route.slice(nearest)] : [route];
}

/**
 * Builds a document along the route. `shown` is the first element built for its
 * last step.
 */
export function documentAlong(
  version: Version,
  route: readonly RouteStep[],
  { edit, style = MINIMAL, isKept, doubled }: DocumentRecipe,
): { root: SampleElement; shown: SampleElement } | undefined {
  const shown: SampleElement[] = [];
  const builder = new Builder(version, MINIMAL);
  const build = (index: number): SampleElement | undefined => {
    const { declaration, type } = route[index];
    if (version.sizes.ofInstance(declaration, type) > MAX_ELEMENTS) return;
    if (index === route.length - 1) {
      const element = new Builder(version, style).build(declaration, type);
      if (style === MINIMAL || isKept) element.kept = "structure";
      shown.push(element);
      return edit?.(element, version) === false ? undefined : element;
    }
    const siblings = route[index + 1].siblings?.(doubled === index + 1 ? 2 : 1);
    if (!siblings || !canBuild(version, siblings.children)) return undefined;
    const children = siblings.children.map((child, at) =>
      siblings.indexes.includes(at)
        ? build(index + 1)
        : builder.build(child.declaration)
    );
    if (!children.every((child) => child !== undefined)) return undefined;
    const element = builder.buildChildless(declaration, type);
    element.kept = "children";
    setChildren(element, children);
    return element;
  };
  const root = build(0);
  return root && { root, shown: shown[0] };
}

type DeclaredChild = { readonly declaration: ElementDeclaration };

function canBuild(
  { sizes }: Version,
  children: readonly DeclaredChild[],
): boolean {
  const size = children.reduce(
    (sum, it) => sum + sizes.ofElement(it.declaration),
    0,
  );
  return size <= MAX_ELEMENTS;
}

export function giveChildren(
  element: SampleElement,
  version: Version,
  children: readonly DeclaredChild[],
): boolean {
  if (!canBuild(version, children)) return false;
  const builder = new Builder(version, MINIMAL);
  setChildren(element, children.map((it) => builder.build(it.declaration)));
  element.isNil = false;
  return true;
}

export function giveText(element: SampleElement, text: string): void {
  const datatype = textTypeOf(element.type)?.datatype ?? "string";
  const holderName = element.declaration.name.localName;
  element.value = { text, datatype, holderName, isFixed: true };
  element.isNil = false;
}

export function giveAttribute(
  element: SampleElement,
  name: QName,
  text: string,
  datatype: Datatype = "string",
): void {
  const value = { text, datatype, holderName: name.localName, isFixed: true };
  element.attributes = element.attributes
    .filter((attribute) => clark(attribute.name) !== clark(name))
    .concat({ name, value, isOptional: false });
}

/**
 * Styles in which to build an element where nothing better is known: with only
 * what is required, with every optional part, and in `count` random ways.
 * `hints` are texts to prefer as values.
 */
export function variedStyles(
  count: number,
  hints?: readonly string[],
): Style[] {
  const varied = Array.from({ length: count }, (_, seed): Style => ({
    detail: "varied",
    random: new Random(`${seed}`),
    density: [0.2, 0.5, 0.9][seed % 3],
    hints,
  }));
  return [MINIMAL, { detail: "full" }, ...varied];
}

/** Makes the risks at one site. */
export class SiteRisks {
  readonly #versions: Pair<Version>;
  readonly #site: Site;

  constructor(versions: Pair<Version>, site: Site) {
    this.#versions = versions;
    this.#site = site;
  }

  /**
   * A risk for which the comparison has already shown that the other side
   * refuses the edited element, so that any fault counts as proof.
   */
  certain(side: Side, edit?: DocumentEdit, doubt?: string): Risk {
    // A minimal element may not satisfy its assertions and references, so
    // fuller styles are tried too.
    const styles = () => edit ? variedStyles(3) : [MINIMAL];
    const recipes = () =>
      styles().map((style) => ({ edit, style, isKept: true }));
    const attempts = () => this.#attempts(side, recipes(), undefined);
    return { side, site: this.#site, attempts, doubt };
  }

  /**
   * A risk that may not be real. One of the `recipes` proves it only if the
   * other side reports a fault inside the changed element or, when `codes` are
   * given, a fault with one of them anywhere. If none does, the user is told
   * `doubt`.
   */
  possible(
    side: Side,
    doubt: string,
    recipes: () => Iterable<DocumentRecipe> = () => [],
    codes?: readonly string[],
  ): Risk {
    const attempts = () => this.#attempts(side, recipes(), { codes });
    return { side, site: this.#site, attempts, doubt };
  }

  *#attempts(
    side: Side,
    recipes: Iterable<DocumentRecipe>,
    fault: Pick<Attempt, "codes"> | undefined,
  ): Generator<Attempt> {
    const routes = routesTo(this.#site, side);
    for (const recipe of recipes) {
      for (const route of routes) {
        const document = documentAlong(this.#versions[side], route, recipe);
        if (!document) continue;
        const { root, shown } = document;
        // A fault that is recognised by its code, such as a repeated ID, may be
        // reported anywhere in the document.
        const faultIn = fault && (fault.codes ? root : shown);
        yield { root, shown, faultIn, ...fault };
      }
    }
  }
}
