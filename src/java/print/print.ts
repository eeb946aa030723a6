/** The class model as source files. */
import {
  allClasses,
  type JavaClass,
  type JavaModel,
  type JavaPackage,
} from "../code/model.ts";
import { typeName } from "../code/types.ts";
import { CodePrinter, INDENT } from "./code-printer.ts";
import { headerComment } from "./comments.ts";
import { opening, printClass } from "./declarations.ts";
import { Imports } from "./imports.ts";

interface SourceFile {
  readonly path: string;
  readonly content: string;
}

/** What to do around the printing of each top-level class. */
export interface PrintHooks {
  before(declared: JavaClass): void;
  after(declared: JavaClass): void;
}

export function printModel(
  { packages, header }: JavaModel,
  hooks: PrintHooks,
): SourceFile[] {
  const files: SourceFile[] = [];
  const shared = headerComment(header);
  const interfaces = new Map(
    allClasses({ packages }).filter(({ kind }) => kind === "interface")
      .map((one) => [typeName(one.type), one]),
  );
  for (const javaPackage of packages) {
    const { name, classes, annotations, documentation, javadoc } = javaPackage;
    const folder = name === "" ? "" : `${name.replaceAll(".", "/")}/`;
    const siblings = new Set(classes.map(({ name }) => name));
    for (const declared of classes) {
      const top = declared.header === undefined
        ? shared
        : headerComment(declared.header);
      hooks.before(declared);
      const imports = new Imports(name, siblings, declared, interfaces);
      files.push({
        path: `${folder}${declared.name}.java`,
        content: flattened(top + printUnit(imports, declared)),
      });
      hooks.after(declared);
    }
    if (name !== "" && (annotations.length > 0 || documentation || javadoc)) {
      files.push({
        path: `${folder}package-info.java`,
        content: shared + printPackageInfo(javaPackage, siblings),
      });
    }
  }
  return files;
}

/**
 * Prints `module-info.java`. `requires[0]` must be JAXB's module: the packages
 * are opened to it, since it reads their fields by reflection.
 */
export function printModule(
  name: string,
  requires: readonly string[],
  { packages, header }: JavaModel,
): SourceFile {
  const names = packages.map((one) => one.name).sort();
  // A validator and Commons Lang read the fields too.
  const hasOtherReaders = requires.some((one) => /validation|lang3/.test(one));
  const readers = hasOtherReaders ? "" : ` to ${requires[0]}`;
  const directives = [
    ...requires.map((one) => `requires ${one}`),
    ...names.map((one) => `exports ${one}`),
    ...names.map((one) => `opens ${one}${readers}`),
  ];
  const body = directives.map((one) => `${INDENT}${one};\n`).join("");
  return {
    path: "module-info.java",
    content: `${headerComment(header)}module ${name} {\n${body}}\n`,
  };
}

function printUnit(imports: Imports, declared: JavaClass): string {
  const { packageName } = imports;
  const body = printClass(new CodePrinter(imports), declared, "");
  const head = packageName === "" ? "" : `package ${packageName};\n\n`;
  const lines = importLines(imports);
  return `${head}${lines}${lines && "\n"}${body}`;
}

function printPackageInfo(
  javaPackage: JavaPackage,
  siblings: ReadonlySet<string>,
): string {
  const imports = new Imports(javaPackage.name, siblings);
  const head = opening(new CodePrinter(imports), javaPackage, "");
  const lines = importLines(imports);
  return `${head}package ${javaPackage.name};\n${lines && "\n"}${lines}`;
}

function importLines(imports: Imports): string {
  const names = imports.list();
  return names.length > 0 ? `import ${names.join(";\nimport ")};\n` : "";
}

/**
 * Makes V8 flatten a concatenated string by reading from it. Its many pieces
 * can then be collected at once, instead of living as long as the file's text.
 */
function flattened(text: string): string {
  text.charCodeAt(0);
  return text;
}
