/**
 * Writes an episode: the binding file with which a later run of the generator,
 * ours or xjc's, reuses classes instead of generating them again. It turns
 * generation off for each namespace (`map="false"`), and maps each global
 * component to its class. Components are named by schema component designators
 * (`scd`): `~tns:Order` is a type, and `tns:order` an element.
 */
import type { GeneratedFile } from "../diagnostics/generated.ts";
import { XML_NAMESPACE } from "../xml/names.ts";
import { type OutputElement, writeXml } from "../xml/writer.ts";
import { type ClassFacts, FACTS_NAMESPACE } from "./class-facts.ts";
import { EPISODE_PATH } from "./episode-path.ts";
import { JAXB_NAMESPACES } from "./namespaces.ts";

export interface EpisodeSchema {
  readonly namespace: string;
  /** Missing when its classes are in several packages. */
  readonly packageName?: string;
  readonly classes: readonly EpisodeClass[];
}

export interface EpisodeClass {
  /** The kind of global component that the class stands for. */
  readonly component: "type" | "element";
  readonly localName: string;
  readonly className: string;
  readonly isEnum: boolean;
  /** What else our own generator needs to know of the class. */
  readonly facts?: ClassFacts;
}

/** The `version` of a binding file, for each flavour of JAXB. */
const VERSIONS = { jakarta: "3.0", javax: "2.1" };

export function printEpisode(
  schemas: readonly EpisodeSchema[],
  target: keyof typeof VERSIONS = "jakarta",
): GeneratedFile {
  const hasFacts = schemas.some(({ classes }) =>
    classes.some(({ facts }) => facts)
  );
  const content = writeXml({
    name: "bindings",
    attributes: {
      "xmlns": JAXB_NAMESPACES[target],
      "xmlns:bindery": hasFacts ? FACTS_NAMESPACE : undefined,
      "version": VERSIONS[target],
    },
    children: schemas.map(schemaEntry),
  });
  return { path: EPISODE_PATH, content };
}

function schemaEntry(
  { namespace, packageName, classes }: EpisodeSchema,
): OutputElement {
  // No other prefix may be bound to the namespace of `xml`.
  const prefix = namespace && (namespace === XML_NAMESPACE ? "xml" : "tns");
  const settings = {
    name: "schemaBindings",
    attributes: { map: "false" },
    children: packageName
      ? [{ name: "package", attributes: { name: packageName } }]
      : [],
  };
  return {
    name: "bindings",
    attributes: {
      "xmlns:tns": prefix === "tns" ? namespace : undefined,
      "scd": `x-schema::${prefix}`,
      "if-exists": "true",
    },
    children: [settings, ...classes.map((one) => classEntry(one, prefix))],
  };
}

function classEntry(
  { component, localName, className, isEnum, facts }: EpisodeClass,
  prefix: string,
): OutputElement {
  const name = prefix ? `${prefix}:${localName}` : localName;
  const scd = component === "type" ? `~${name}` : name;
  return {
    name: "bindings",
    attributes: {
      scd,
      "if-exists": "true",
      "bindery:facts": JSON.stringify(facts),
    },
    children: [{
      name: isEnum ? "typesafeEnumClass" : "class",
      attributes: { ref: className },
    }],
  };
}
