import {
  plainType,
  type TypeParameter,
  type TypeSyntax,
} from "../syntax/declarations.ts";
import { ClassFormatError } from "./bytes.ts";
import { canonicalName, type ClassFile } from "./class-file.ts";

const PRIMITIVES: Record<string, string | undefined> = {
  B: "byte",
  C: "char",
  D: "double",
  F: "float",
  I: "int",
  J: "long",
  S: "short",
  Z: "boolean",
  V: "void",
};
const OBJECT = plainType("java.lang.Object");
const NAME = /[^.;[<>:]+/y;

/**
 * Reads a generic signature (JVMS §4.7.9.1) or a descriptor (§4.3), which is a
 * signature without type arguments. `<T:Lp/Item;>(Ljava/util/List<+TT;>;)[I`
 * is `<T extends p.Item> int[] (java.util.List<? extends T>)`.
 */
export class SignatureReader {
  #offset = 0;

  constructor(readonly text: string, readonly file: ClassFile) {}

  typeParameters(): TypeParameter[] {
    const parameters: TypeParameter[] = [];
    if (!this.#skip("<")) return parameters;
    while (!this.#skip(">")) {
      const name = this.#name();
      const bounds: TypeSyntax[] = [];
      while (this.#skip(":")) {
        // The class bound is empty when all bounds are interfaces.
        if (this.text[this.#offset] !== ":") bounds.push(this.type());
      }
      parameters.push({ name, bound: bounds[0] });
    }
    return parameters;
  }

  parameters(): TypeSyntax[] {
    if (!this.#skip("(")) throw this.#malformed();
    const types: TypeSyntax[] = [];
    while (!this.#skip(")")) types.push(this.type());
    return types;
  }

  /**
   * Reads the remaining types. In a class's signature, those are its superclass
   * and its interfaces.
   */
  types(): TypeSyntax[] {
    const types: TypeSyntax[] = [];
    while (this.#offset < this.text.length) types.push(this.type());
    return types;
  }

  type(): TypeSyntax {
    let dimensions = 0;
    while (this.#skip("[")) dimensions++;
    return { ...this.#elementType(), dimensions };
  }

  #elementType(): TypeSyntax {
    const primitive = PRIMITIVES[this.text.charAt(this.#offset)];
    if (primitive) {
      this.#offset++;
      return plainType(primitive);
    }
    const isVariable = this.#skip("T");
    if (!isVariable && !this.#skip("L")) throw this.#malformed();
    const type = isVariable ? plainType(this.#name()) : this.#classType();
    if (!this.#skip(";")) throw this.#malformed();
    return type;
  }

  /** As in a source, `Outer<A>.Inner<B>` keeps only the last arguments. */
  #classType(): TypeSyntax {
    let name = canonicalName(this.#name(), this.file);
    let given = this.#typeArguments();
    while (this.#skip(".")) {
      name += `.${this.#name()}`;
      given = this.#typeArguments();
    }
    return { name, arguments: given, dimensions: 0 };
  }

  #typeArguments(): TypeSyntax[] {
    const given: TypeSyntax[] = [];
    if (!this.#skip("<")) return given;
    while (!this.#skip(">")) given.push(this.#typeArgument());
    return given;
  }

  /** A wildcard is represented by its upper bound. */
  #typeArgument(): TypeSyntax {
    if (this.#skip("*")) return OBJECT;
    const isLowerBound = this.#skip("-");
    this.#skip("+");
    const type = this.type();
    return isLowerBound ? OBJECT : type;
  }

  #name(): string {
    NAME.lastIndex = this.#offset;
    const found = NAME.exec(this.text);
    if (!found) throw this.#malformed();
    this.#offset = NAME.lastIndex;
    return found[0];
  }

  #skip(character: string): boolean {
    const isThere = this.text[this.#offset] === character;
    if (isThere) this.#offset++;
    return isThere;
  }

  #malformed(): ClassFormatError {
    return new ClassFormatError(`${JSON.stringify(this.text)} is no signature`);
  }
}
