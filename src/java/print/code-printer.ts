/** Prints the model of Java code as source text. */
import {
  type Annotation,
  type AnnotationValue,
  type Code,
  type Statement,
  stringLiteral,
} from "../code/code.ts";
import { erased, type JavaType } from "../code/types.ts";
import type { Imports } from "./imports.ts";

export const INDENT = "    ";

const CLASS_LITERAL = /^\.class(?![\w$\x80-\uffff])/;
const CONTINUES_BLOCK = /^(else|catch|finally)\b/;

/** Prints types, expressions, statements and annotations for one file. */
export class CodePrinter {
  constructor(readonly imports: Imports) {}

  type(type: JavaType): string {
    switch (type.kind) {
      case "class": {
        const name = this.imports.nameOf(type);
        return type.typeArguments
          ? `${name}<${this.types(type.typeArguments)}>`
          : name;
      }
      case "primitive":
        return type.name;
      case "array":
        return `${this.type(type.item)}[]`;
      case "wildcard":
        return type.bound
          ? `? ${type.relation ?? "extends"} ${this.type(type.bound)}`
          : "?";
    }
  }

  /**
   * Prints a type with annotations on its type argument. Java wants them before
   * the simple name, as in `a.b.@A C` (JLS §9.7.4).
   */
  annotatedType(type: JavaType, onItem?: readonly Annotation[]): string {
    if (!onItem?.length || type.kind !== "class" || !type.typeArguments) {
      return this.type(type);
    }
    const marks = onItem.map((one) => `${this.annotation(one, INDENT)} `);
    const item = this.type(type.typeArguments[0]).replace(
      /[^.<[]+(?=$|[<[])/,
      (name) =>
        name === "byte" ? `byte ${marks.join("")}` : marks.join("") + name,
    );
    return `${this.imports.nameOf(type)}<${item}>`;
  }

  types(types: readonly JavaType[]): string {
    if (types.length === 1) return this.type(types[0]);
    return types.map((type) => this.type(type)).join(", ");
  }

  code({ parts }: Code): string {
    let text = "";
    for (let i = 0; i < parts.length; i++) {
      const part = parts[i];
      if (typeof part === "string") text += part;
      else if (part.kind === "class" && selectsMember(parts[i + 1])) {
        text += this.imports.qualifierOf(part);
      } else text += this.type(part);
    }
    return text;
  }

  statements(body: readonly Statement[], indent: string): string {
    let text = "";
    for (let i = 0; i < body.length; i++) {
      const statement = body[i];
      if (statement.kind === "code") {
        text += `${indent}${this.code(statement)}\n`;
        continue;
      }
      const head = this.code(statement.head);
      // `else`, `catch` and `finally` stay on the line of the closing brace.
      const start = CONTINUES_BLOCK.test(head)
        ? `${text.slice(0, -1)} `
        : text + indent;
      text = `${start}${head} {\n${
        this.statements(statement.body, indent + INDENT)
      }${indent}}\n`;
    }
    return text;
  }

  /** Prints each annotation on a line of its own. */
  annotations(
    annotations: readonly Annotation[] | undefined,
    indent: string,
  ): string {
    let text = "";
    for (let i = 0; annotations && i < annotations.length; i++) {
      text += `${indent}${this.annotation(annotations[i], indent)}\n`;
    }
    return text;
  }

  annotation({ type, values }: Annotation, indent: string): string {
    let text = "";
    let count = 0;
    let last = "";
    for (const key in values) {
      const value = values[key];
      if (value === undefined) continue;
      last = this.#value(value, indent);
      text += `${count++ === 0 ? "" : ", "}${key} = ${last}`;
    }
    const name = this.imports.nameOf(type);
    if (count === 0) return `@${name}`;
    return `@${name}(${
      count === 1 && values.value !== undefined ? last : text
    })`;
  }

  #value(value: AnnotationValue, indent: string): string {
    if (typeof value === "string") return stringLiteral(value);
    if (typeof value !== "object") return String(value);
    if (!("kind" in value)) return this.#array(value, indent);
    if (value.kind === "code") return this.code(value);
    if (value.kind === "annotation") return this.annotation(value, indent);
    return `${this.type(erased(value))}.class`;
  }

  #array(values: readonly AnnotationValue[], indent: string): string {
    if (values.length === 0) return "{}";
    const inner = indent + INDENT;
    let text = "{";
    for (let i = 0; i < values.length; i++) {
      text += `${i === 0 ? "" : ","}\n${inner}${this.#value(values[i], inner)}`;
    }
    return `${text}\n${indent}}`;
  }
}

/** Whether the text after a type names a static member, as `.valueOf` does. */
function selectsMember(next: string | JavaType | undefined): boolean {
  return typeof next === "string" && next.startsWith(".") &&
    !CLASS_LITERAL.test(next);
}
