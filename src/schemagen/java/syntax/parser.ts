/**
 * Parses a Java source into its declarations, with tree-sitter. The parser is
 * given an "outline": the source without its comments and method bodies. An
 * "abridged" outline also lacks the getters and setters with no annotation.
 */
import type { Node, Parser } from "@vscode/tree-sitter-wasm";
import { fail } from "../../../diagnostics/diagnostic.ts";
import type { CompilationUnit } from "./declarations.ts";
import { Outline } from "./outline.ts";
import { textOf } from "./read-expressions.ts";
import { readUnit } from "./read-declarations.ts";

let loading: Promise<Parser> | undefined;

/** Starts loading the grammar, so that the caller can read files meanwhile. */
export function loadParser(): Promise<Parser> {
  return loading ??= createParser();
}

async function createParser(): Promise<Parser> {
  const library = (await import("@vscode/tree-sitter-wasm")).default;
  // The grammar lies beside the library's own wasm, wherever that is installed.
  let folder = "";
  await library.Parser.init({
    locateFile: (name: string, found: string) => {
      folder = found;
      return found + name;
    },
  });
  const java = await library.Language.load(`${folder}tree-sitter-java.wasm`);
  return new library.Parser().setLanguage(java);
}

/** Throws a `DiagnosticError` for a syntax error outside of code blocks. */
export function parseJava(
  parser: Parser,
  source: string,
  file: string | undefined,
): CompilationUnit {
  // Accessors make up most of an outline, and few matter where fields are
  // mapped, so those without annotations are dropped. They are kept for Lombok,
  // which adds only the accessors that are missing.
  const abridged = source.includes("XmlAccessType.FIELD") &&
    !mentionsLombok(source);
  const unit = parseOutline(parser, new Outline(source, file, abridged));
  if (abridged) {
    let whole: CompilationUnit | undefined;
    offerAllMethods(unit, () => {
      whole ??= parseOutline(parser, new Outline(source, file));
      return whole;
    });
  }
  return unit;
}

export function mentionsLombok(source: string): boolean {
  return /\blombok\s*\./.test(source);
}

type TypeContainer = Pick<CompilationUnit, "types">;

/**
 * Gives each type of an abridged unit its `allMethods`. That calls `whole` to
 * parse the file again, with the accessors.
 */
function offerAllMethods(
  { types }: TypeContainer,
  whole: () => TypeContainer,
): void {
  types.forEach((type, i) => {
    type.allMethods = () => whole().types[i].methods;
    offerAllMethods(type, () => whole().types[i]);
  });
}

function parseOutline(parser: Parser, outline: Outline): CompilationUnit {
  // Java allows more letters in a name than the grammar does, so the parser
  // sees `_` for each character beyond ASCII. Offsets stay the same, and the
  // real text is read from the outline.
  const tree = parser.parse(outline.text.replace(/[\u0080-\uffff]/g, "_"))!;
  try {
    const root = tree.rootNode;
    if (root.hasError) reportSyntaxError(root, outline);
    return readUnit(root, outline);
  } catch (thrown) {
    if (!(thrown instanceof RangeError)) throw thrown;
    fail(
      "too-deep",
      "This source nests types or expressions too deeply",
      outline,
    );
  } finally {
    tree.delete();
  }
}

function reportSyntaxError(root: Node, outline: Outline): never {
  let node = root;
  for (let inner; (inner = node.children.find((child) => child!.hasError));) {
    node = inner;
  }
  const found = textOf(node, outline).trim().split(/\s*[\r\n]/, 1)[0].slice(
    0,
    40,
  );
  fail(
    "java-syntax",
    node.isMissing
      ? `Cannot parse this Java source: expected "${node.type}"`
      : `Cannot parse this Java source from "${found}"`,
    outline.placeAt(node.startIndex),
    { hint: "Check that it compiles. Syntax up to Java 21 is understood." },
  );
}
