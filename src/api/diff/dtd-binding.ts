// Binds a DTD to Java, so that `diff` can compare the classes of two versions.
//
// `diff` compares the DTD as schema components whose names have namespaces, but
// Java is bound from the names as the DTD writes them, such as `x:item`. So the
// DTD is turned into components a second time, with those "written" names. Each
// is matched with its compared "twin", so that a change in a class can be
// traced to a change in the DTD.
import type { Customisations } from "../../binding/customisations.ts";
import { componentsOf } from "../../dtd/components.ts";
import { LITERAL_NAMING } from "../../dtd/namespaces.ts";
import { isDtdDocument } from "../../dtd/written-names.ts";
import type { Binder } from "../../java/bind/binder.ts";
import { bindDtd } from "../../java/dtd/bind.ts";
import type { XmlElement } from "../../xml/tree.ts";
import type {
  Component,
  Particle,
  SchemaSet,
  TypeDefinition,
} from "../../xsd/components.ts";
import type { SurfaceType } from "./surface.ts";

export interface DtdBinding {
  readonly binder: Binder;
  /**
   * Makes a type refer to the components that were compared, in place of those
   * that were bound.
   */
  readonly withComparedComponents: (type: SurfaceType) => SurfaceType;
}

/** What an empty binding file for a DTD would give. */
const NO_BINDINGS = {
  elements: new Map(),
  interfaces: new Map(),
  conversions: new Map(),
};

/**
 * Binds the schemas if they are a single DTD, and otherwise returns undefined.
 */
export function bindAsDtd(
  schemas: SchemaSet,
  customisations: Customisations,
): DtdBinding | undefined {
  const { documents } = schemas;
  if (documents.length === 0 || !documents.every(isDtdDocument)) {
    return undefined;
  }
  const [{ url, identity, node: { file }, declarations }] = documents;
  if (documents.some((one) => one.declarations !== declarations)) {
    return undefined;
  }
  const written = componentsOf({
    url,
    identity,
    file,
    declarations,
    moduleUrls: [],
  }, LITERAL_NAMING);
  const twins = new Twins();
  for (
    const [element, name] of documents.flatMap((
      { writtenNames },
    ) => [...writtenNames])
  ) {
    const twin = written.elements.get(name);
    twins.add(twin, element);
    twins.addTypes(twin?.type, element.type);
  }
  return {
    binder: bindDtd(NO_BINDINGS, written, customisations, {}),
    withComparedComponents: (type) => ({
      ...type,
      component: twins.of(type.component),
      members: new Map(
        [...type.members].map((
          [name, member],
        ) => [name, { ...member, component: twins.of(member.component) }]),
      ),
    }),
  };
}

/**
 * Maps each component that was bound to its twin among those that were
 * compared. It looks them up by node and kind, since the binder copies some
 * components.
 */
class Twins {
  readonly #byNode = new Map<XmlElement | undefined, Component[]>();

  of(written: Component | undefined): Component | undefined {
    return this.#byNode.get(written?.node)?.find(({ kind }) =>
      kind === written?.kind
    );
  }

  add(written: Component | undefined, compared: Component): void {
    if (!written?.node) return;
    this.#byNode.set(written.node, [
      ...this.#byNode.get(written.node) ?? [],
      compared,
    ]);
  }

  addTypes(
    written: TypeDefinition | undefined,
    compared: TypeDefinition,
  ): void {
    if (written?.kind !== "complexType" || compared.kind !== "complexType") {
      return;
    }
    this.add(written, compared);
    this.#addParticles(written.particle, compared.particle);
    for (const use of compared.attributeUses) {
      const { namespace, localName } = use.declaration.name;
      const twin = written.attributeUses.find(({ declaration: { name } }) =>
        namespace === ""
          ? name.localName === localName
          : name.localName.endsWith(`:${localName}`)
      );
      this.add(twin, use);
    }
  }

  #addParticles(
    written: Particle | undefined,
    compared: Particle | undefined,
  ): void {
    if (!written || !compared) return;
    this.add(written, compared);
    const [own, others] = [written, compared].map(({ term }) =>
      term.kind === "modelGroup" ? term.particles : []
    );
    own.forEach((particle, index) =>
      this.#addParticles(particle, others[index])
    );
  }
}
