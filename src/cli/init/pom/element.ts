import { parse } from "@lowlighter/xml";
import { fail } from "../../../diagnostics/diagnostic.ts";
import { decodeXml } from "../../../xml/decode.ts";
import { parseTree } from "../../../xml/tree.ts";

/** An element of a POM. Children of one name keep their order. */
export class PomElement {
  constructor(
    readonly name: string,
    readonly text: string = "",
    readonly children: readonly PomElement[] = [],
    readonly attributes: Readonly<Record<string, string>> = {},
  ) {}

  /** The first element at a path such as `build/plugins`. */
  find(path: string): PomElement | undefined {
    const [name, ...rest] = path.split("/");
    const child = this.children.find((candidate) => candidate.name === name);
    return rest.length === 0 ? child : child?.find(rest.join("/"));
  }

  textAt(path: string): string | undefined {
    return this.find(path)?.text || undefined;
  }

  listAt(path: string): readonly PomElement[] {
    return this.find(path)?.children ?? [];
  }

  /** A list parameter: its children's texts, or its own split at commas. */
  items(): string[] {
    const texts = this.children.length > 0
      ? this.children.map(({ text }) => text)
      : this.text.split(",");
    return texts.map((text) => text.trim()).filter(Boolean);
  }

  mapText(change: (text: string) => string): PomElement {
    const children = this.children.map((child) => child.mapText(change));
    return new PomElement(
      this.name,
      change(this.text),
      children,
      this.attributes,
    );
  }

  /** Maven's merging of configuration, in which this element prevails. */
  over(inherited: PomElement | undefined): PomElement {
    const { name, text, children, attributes } = this;
    if (!inherited || attributes["combine.self"] === "override") return this;
    const merged = attributes["combine.children"] === "append"
      ? [...inherited.children, ...children]
      : [
        ...children.map((child) => {
          const namesakes = ({ name }: PomElement) => name === child.name;
          const index = children.filter(namesakes).indexOf(child);
          return child.over(inherited.children.filter(namesakes)[index]);
        }),
        ...inherited.children.filter((child) => !this.find(child.name)),
      ];
    return new PomElement(name, text || inherited.text, merged, {
      ...inherited.attributes,
      ...attributes,
    });
  }
}

export function readPom(bytes: Uint8Array, file: string): PomElement {
  const text = decodeXml(bytes, file);
  let project: unknown;
  try {
    project = parse(text).project;
  } catch {
    // The library knows no lines; our parser throws with the place.
    parseTree(text, file);
  }
  if (project === undefined) {
    fail("init", "This is not a Maven POM", { file, line: 1, column: 1 }, {
      hint: "Name a pom.xml, whose root element is <project>.",
    });
  }
  return elementOf("project", project);
}

function elementOf(name: string, parsed: unknown): PomElement {
  if (typeof parsed !== "object" || parsed === null) {
    return new PomElement(name, String(parsed ?? "").trim());
  }
  const entries = Object.entries(parsed);
  const children = entries.filter(([key]) => !/^[@#~]/.test(key))
    .flatMap(([key, value]) => [value].flat().map((v) => elementOf(key, v)));
  const attributes = entries.filter(([key]) => key.startsWith("@"))
    .map(([key, value]) => [key.slice(1), String(value)]);
  const text = children.length === 0 && "#text" in parsed
    ? parsed["#text"]
    : "";
  return new PomElement(
    name,
    String(text).trim(),
    children,
    Object.fromEntries(attributes),
  );
}
