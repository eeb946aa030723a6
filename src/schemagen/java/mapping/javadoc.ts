import { fail } from "../../../diagnostics/diagnostic.ts";
import type { JavaDoc, SchemagenSettings } from "../../options.ts";
import type { SourceClass } from "../semantics/scopes.ts";
import type { DeclarationSyntax } from "../syntax/declarations.ts";
import { decodeEscapes } from "../syntax/outline.ts";

/** The text of `xs:documentation` for a class or one of its members. */
export function documentationOf(
  declaration: DeclarationSyntax,
  kind: JavaDoc["kind"],
  owner: SourceClass,
  { createJavaDocAnnotations, javaDocRenderer }: SchemagenSettings,
): string | undefined {
  if (!declaration.javaDoc || createJavaDocAnnotations === false) {
    return undefined;
  }
  const javaDoc: JavaDoc = {
    ...parseJavaDoc(declaration.javaDoc),
    kind,
    className: owner.name,
    ...(kind !== "class" && { memberName: declaration.name }),
  };
  if (typeof javaDocRenderer !== "function") {
    return render(javaDoc, javaDocRenderer === "noAuthor");
  }
  try {
    return String(javaDocRenderer(javaDoc) ?? "");
  } catch (thrown) {
    const message = `javaDocRenderer failed on this comment: ${thrown}`;
    fail("javadoc-renderer", message, declaration.place);
  }
}

function parseJavaDoc(source: string): Pick<JavaDoc, "comment" | "tags"> {
  const text = decodeEscapes(source).replace(/^\/\*+|\*+\/$/g, "")
    .replace(/(?:\r\n?|\n)[ \t]*(?:\*+ ?)?/g, "\n");
  const [comment, ...blocks] = text.split(/^[ \t]*@(?=\w)/m);
  const tags = blocks.map((block) => {
    const [name] = block.split(/\s/, 1);
    return { name, value: block.slice(name.length).trim() };
  });
  return { comment: comment.trim(), tags };
}

/**
 * The layout of jaxb2-maven-plugin's default renderer: the comment, and then a
 * line `(name): values` for each block tag, sorted by name.
 */
function render({ comment, tags }: JavaDoc, withoutAuthor: boolean): string {
  const byName = Map.groupBy(tags, ({ name }) => name);
  if (withoutAuthor) byName.delete("author");
  const lines = [...byName.keys()].sort().map((name) => {
    const values = byName.get(name)!.map(({ value }) => value).join(", ");
    return `(${name}): ${closeUp(values)}`.trimEnd();
  });
  return [closeUp(comment), "", ...lines].join("\n").trim();
}

/** Removes blank lines, and the spaces before each line break. */
function closeUp(text: string): string {
  return text.replace(/[ \t]*\n(?:[ \t]*\n)*/g, "\n");
}
