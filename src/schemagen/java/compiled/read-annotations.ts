import type { Place } from "../../../diagnostics/diagnostic.ts";
import type {
  AnnotationSyntax,
  ExpressionSyntax,
  TypeSyntax,
} from "../syntax/declarations.ts";
import { ByteReader, ClassFormatError } from "./bytes.ts";
import type { ClassFile, ClassFileItem } from "./class-file.ts";
import { SignatureReader } from "./signatures.ts";

/**
 * Reads the annotations of a class, field or method from a class file, in the
 * form that parsing its source would give. Only those that reflection, and so
 * JAXB, sees are read (JVMS §4.7.16).
 */
export function readAnnotations(
  item: ClassFileItem,
  file: ClassFile,
  place: Place,
): AnnotationSyntax[] {
  const attribute = item.attributes.get("RuntimeVisibleAnnotations");
  if (!attribute) return [];
  const reader = new ByteReader(attribute);
  const readText = () => file.pool.text(reader.u2());
  const readType = (): TypeSyntax =>
    new SignatureReader(readText(), file).type();

  function readAnnotation(): AnnotationSyntax {
    const { name } = readType();
    const elements = new Map(reader.table(() => [readText(), readValue()]));
    return { kind: "annotation", name, elements, place };
  }

  function readValue(): ExpressionSyntax {
    const tag = String.fromCharCode(reader.u1());
    switch (tag) {
      case "s":
        return { kind: "constant", value: readText() };
      case "e":
        return { kind: "name", name: `${readType().name}.${readText()}` };
      case "c":
        return { kind: "class", type: readType() };
      case "@":
        return readAnnotation();
      case "[":
        return { kind: "array", items: reader.table(readValue) };
    }
    // The remaining tags are the descriptors of the primitive types.
    if (!"BCDFIJSZ".includes(tag)) {
      throw new ClassFormatError("an annotation has a value of no known kind");
    }
    return { kind: "constant", value: file.pool.constant(reader.u2(), tag) };
  }

  return reader.table(readAnnotation);
}
