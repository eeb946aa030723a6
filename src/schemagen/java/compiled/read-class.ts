/** Turns a class file into the declarations that its source would give. */
import type { Place } from "../../../diagnostics/diagnostic.ts";
import {
  type DeclarationSyntax,
  type FieldDeclaration,
  type MethodDeclaration,
  plainType,
  type TypeDeclaration,
} from "../syntax/declarations.ts";
import { ByteReader } from "./bytes.ts";
import {
  canonicalName,
  type ClassFile,
  type ClassFileItem,
  type ClassFileMember,
} from "./class-file.ts";
import { readAnnotations } from "./read-annotations.ts";
import { SignatureReader } from "./signatures.ts";

// The access flags of JVMS §4.1, §4.5 and §4.6.
const MODIFIERS = Object.entries({
  public: 0x1,
  private: 0x2,
  protected: 0x4,
  static: 0x8,
  final: 0x10,
  abstract: 0x400,
});
const BRIDGE = 0x40;
/** For fields only: on a method, the same bit marks variable arity. */
const TRANSIENT = 0x80;
const INTERFACE = 0x200;
const ANNOTATION = 0x2000;
const ENUM = 0x4000;

/** `types` are the declarations of its member classes, which have their own files. */
export function readClass(
  file: ClassFile,
  types: readonly TypeDeclaration[],
  place: Place,
): TypeDeclaration {
  const member = file.memberClasses.get(file.name);
  const name = member?.simpleName ?? file.name.replace(/.*\//, "");
  const flags = member?.flags ?? file.flags;
  const kind = kindOf(file);
  const { superclass, ...header } = readHeader(file);
  return {
    ...declare({ ...file, name, flags }, file, place),
    kind,
    ...header,
    superclass: kind === "class" ? superclass : undefined,
    constants: file.fields.filter(({ flags }) => flags & ENUM)
      .map((constant) => declare(constant, file, place)),
    fields: file.fields.filter(({ flags }) => !(flags & ENUM))
      .map((field) => readField(field, file, place)),
    // The compiler copies a method's annotations to its bridge methods, which
    // JAXB ignores.
    methods: file.methods
      .filter(({ name, flags }) => name[0] !== "<" && !(flags & BRIDGE))
      .map((method) => readMethod(method, file, place)),
    constructors: file.methods.filter(({ name }) => name === "<init>")
      .map(({ descriptor }) => ({
        parameterCount:
          new SignatureReader(descriptor, file).parameters().length,
        annotations: [],
      })),
    types,
  };
}

function kindOf({ flags, superclass }: ClassFile): TypeDeclaration["kind"] {
  if (flags & ANNOTATION) return "annotation";
  if (flags & INTERFACE) return "interface";
  if (flags & ENUM) return "enum";
  return superclass === "java/lang/Record" ? "record" : "class";
}

function readHeader(file: ClassFile) {
  const signature = signatureOf(file, file);
  if (signature) {
    const reader = new SignatureReader(signature, file);
    const typeParameters = reader.typeParameters();
    const [superclass, ...interfaces] = reader.types();
    return { typeParameters, superclass, interfaces };
  }
  const typeOf = (name: string) => plainType(canonicalName(name, file));
  return {
    typeParameters: [],
    superclass: file.superclass ? typeOf(file.superclass) : undefined,
    interfaces: file.interfaces.map(typeOf),
  };
}

function readField(
  field: ClassFileMember,
  file: ClassFile,
  place: Place,
): FieldDeclaration {
  const declaration = declare(field, file, place);
  const signature = signatureOf(field, file) ?? field.descriptor;
  const index = poolIndexIn(field, "ConstantValue");
  return {
    ...declaration,
    modifiers: field.flags & TRANSIENT
      ? [...declaration.modifiers, "transient"]
      : declaration.modifiers,
    type: new SignatureReader(signature, file).type(),
    initializer: index === undefined ? undefined : {
      kind: "constant",
      value: file.pool.constant(index, field.descriptor),
    },
  };
}

function readMethod(
  method: ClassFileMember,
  file: ClassFile,
  place: Place,
): MethodDeclaration {
  const signature = signatureOf(method, file) ?? method.descriptor;
  const reader = new SignatureReader(signature, file);
  return {
    ...declare(method, file, place),
    typeParameters: reader.typeParameters(),
    parameters: reader.parameters(),
    type: reader.type(),
  };
}

function declare(
  item: ClassFileItem,
  file: ClassFile,
  place: Place,
): DeclarationSyntax {
  return {
    name: item.name,
    modifiers: MODIFIERS.filter(([, bit]) => item.flags & bit)
      .map(([modifier]) => modifier),
    annotations: readAnnotations(item, file, place),
    place,
  };
}

function signatureOf(item: ClassFileItem, file: ClassFile): string | undefined {
  const index = poolIndexIn(item, "Signature");
  return index === undefined ? undefined : file.pool.text(index);
}

function poolIndexIn(item: ClassFileItem, name: string): number | undefined {
  const attribute = item.attributes.get(name);
  return attribute && new ByteReader(attribute).u2();
}
