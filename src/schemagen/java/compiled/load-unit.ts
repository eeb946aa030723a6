/**
 * Loads Java class files as a compilation unit, the form that a parsed source
 * has, so that later steps treat both alike.
 */
import { fail } from "../../../diagnostics/diagnostic.ts";
import type { LoadedDocument } from "../../../xml/loader.ts";
import type {
  CompilationUnit,
  TypeDeclaration,
} from "../syntax/declarations.ts";
import { ClassFormatError } from "./bytes.ts";
import { type ClassFile, parseClassFile } from "./class-file.ts";
import { readClass } from "./read-class.ts";

/** Finds a file by its path below the roots of the class path. */
type FindFile = (path: string) => Promise<LoadedDocument | undefined>;

/**
 * A compiled top-level class with its member classes, or a `package-info`.
 * `name` is in internal form: `shop/Order`.
 */
export async function loadCompiledUnit(
  name: string,
  find: FindFile,
): Promise<CompilationUnit | undefined> {
  const type = await loadClass(name, undefined, find);
  if (!type) return undefined;
  const isPackage = type.name === "package-info";
  return {
    packageName: name.split("/").slice(0, -1).join("."),
    annotations: isPackage ? type.annotations : [],
    imports: [],
    types: isPackage ? [] : [type],
    isCompiled: true,
  };
}

/**
 * Loads a class with its member classes. Undefined if there is no such class
 * directly inside `outer`, which is undefined for the top level.
 */
async function loadClass(
  name: string,
  outer: string | undefined,
  find: FindFile,
): Promise<TypeDeclaration | undefined> {
  const document = await find(`${name}.class`);
  if (!document) return undefined;
  const { content } = document;
  const bytes = typeof content === "string" ? new Uint8Array() : content;
  const file = orFail(document, () => parseClassFile(bytes));
  // Asked for `shop/order`, a file system that ignores case gives `shop/Order`.
  if (file.name !== name) return undefined;
  if (file.memberClasses.get(name)?.outer !== outer) return undefined;
  const types: TypeDeclaration[] = [];
  for (const member of memberNames(file)) {
    const type = await loadClass(member, name, find);
    if (type) types.push(type);
  }
  const place = { file: document.file };
  return orFail(document, () => readClass(file, types, place));
}

function memberNames({ name, memberClasses }: ClassFile): string[] {
  return [...memberClasses].filter(([, { outer }]) => outer === name)
    .map(([member]) => member);
}

function orFail<Result>({ file }: LoadedDocument, read: () => Result): Result {
  try {
    return read();
  } catch (thrown) {
    if (!(thrown instanceof ClassFormatError)) throw thrown;
    const message = `Cannot read this class file: ${thrown.message}`;
    fail("bad-class-file", message, { file }, {
      hint: "Build or download it again.",
    });
  }
}
