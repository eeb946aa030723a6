/**
 * Plans a first config for `jaxb init`, from the schemas, binding files,
 * catalogs and build files that a folder holds.
 */
import { warning } from "../../diagnostics/diagnostic.ts";
import { readText, realPath, statusOf } from "../../io/files.ts";
import { relativePath } from "../../io/locations.ts";
import { join } from "../../io/paths.ts";
import { walk } from "../../io/walk.ts";
import { nodeLayoutOf } from "./node-layout.ts";
import { isNodeProject } from "./node-project.ts";
import type { ExecutionDraft, Plan } from "./plan.ts";
import { ownFolder } from "./project-files.ts";
import { STARTER_FOLDER } from "./starter.ts";

export type ProjectLanguage = "java" | "typescript";

const NOT_SOURCES = /^(\..*|node_modules|vendor|target|build|dist|out|bin)$/;
const BUILD_FILES = ["pom.xml", "build.gradle", "build.gradle.kts"];
const CATALOG_NAMESPACE = "urn:oasis:names:tc:entity:xmlns:xml:catalog";

/** Undefined when the folder holds no schema. */
export function survey(
  root: string,
  asked?: ProjectLanguage,
): Plan | undefined {
  // A clone of Bindery may lie in the project, and its schemas do not count.
  const clone = realPath(ownFolder() ?? root);
  const files = walk(
    root,
    (path, { name, kind }) =>
      kind === "file"
        ? !name.startsWith(".")
        : !NOT_SOURCES.test(name) && realPath(path) !== clone,
  ).map((path) => relativePath(root, path));
  const language = asked ?? languageOf(root);
  const catalogs = files.filter((file) =>
    /\.cat$/i.test(file) ||
    (/catalog[^/]*\.xml$/i.test(file) &&
      readText(join(root, file))?.includes(CATALOG_NAMESPACE))
  );
  const listed = (list: string[]) => list.length > 0 ? list : undefined;

  const executions = (["main", "test"] as const).flatMap(
    (scope): ExecutionDraft[] => {
      const own = files.filter((file) =>
        file.startsWith("src/test/") === (scope === "test")
      );
      const sources = coverOf(own, /\.(xsd|wsdl)$/i);
      if (sources.length === 0) return [];
      return [{
        id: scope === "main" ? language : `${language}-test`,
        step: "xjc",
        sources,
        xjbSources: listed(own.filter((file) => /\.xjb$/i.test(file))),
        catalogs: listed(catalogs),
        ...outputOf(root, language, scope),
      }];
    },
  );
  if (executions.length === 0) return undefined;

  const pom = join(root, "pom.xml");
  const usesPlugin = /jaxb2?-maven-plugin|maven-jaxb2\d?-plugin/
    .test(readText(pom) ?? "");
  const notes = !usesPlugin ? [] : [
    warning("init", "This POM configures a JAXB plugin", { file: pom }, {
      hint: "To carry its options over, use jaxb init --from pom.xml instead.",
    }),
  ];
  return { executions, hosts: [], notes };
}

/** For a folder with no schemas, to which `init` adds a small example. */
export function starterPlan(root: string, asked?: ProjectLanguage): Plan {
  const language = asked ?? languageOf(root);
  const execution: ExecutionDraft = {
    id: language,
    step: "xjc",
    sources: [STARTER_FOLDER],
    ...outputOf(root, language, "main"),
  };
  return { executions: [execution], hosts: [], notes: [] };
}

function languageOf(root: string): ProjectLanguage {
  const isJava = [...BUILD_FILES, "src/main/java"]
    .some((name) => statusOf(join(root, name)));
  return isJava ? "java" : "typescript";
}

function outputOf(
  root: string,
  language: ProjectLanguage,
  scope: "main" | "test",
): Partial<ExecutionDraft> {
  const suffix = scope === "test" ? "-test" : "";
  if (language === "typescript") {
    if (!isNodeProject(root)) {
      return { language, outputDirectory: `generated${suffix}` };
    }
    const { outputDirectory, importExtension } = nodeLayoutOf(root);
    return {
      language,
      outputDirectory: outputDirectory + suffix,
      importExtension,
    };
  }
  const [pom, ...gradle] = BUILD_FILES.map((name) =>
    readText(join(root, name))
  );
  const build = [pom, ...gradle].join("");
  const isGradle = pom === undefined && build !== "";
  return {
    target: build.includes("javax.xml.bind") ? "javax" : "jakarta",
    outputDirectory: isGradle
      ? `build/generated/sources/jaxb${suffix}`
      : `target/generated${suffix}-sources/jaxb`,
  };
}

/**
 * Globs for the topmost folders that hold files with these endings. A config
 * with globs also finds files that are added later.
 */
function coverOf(files: readonly string[], endings: RegExp): string[] {
  const matching = files.filter((file) => endings.test(file));
  const folders = new Set(matching.map((file) => file.replace(/[^/]*$/, "")));
  const globs = matching.map((file) => {
    const top = [...folders].filter((f) => f !== "" && file.startsWith(f))
      .sort()[0];
    const names = `*${endings.exec(file)![0]}`;
    return top ? `${top.replace(/[*?[{]/g, "[$&]")}**/${names}` : names;
  });
  return [...new Set(globs)];
}
