import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { delimiter, dirname, join } from "node:path";
import process from "node:process";
import { foldersUp } from "./find-project.ts";
import { OLDEST_DENO } from "./protocol.ts";

const ON_WINDOWS = process.platform === "win32";
const PROGRAM = ON_WINDOWS ? "deno.exe" : "deno";
const PRINT_PATH = ["eval", "console.log(Deno.execPath())"];

/**
 * Each Deno to try, in order, and found only when it is asked for: the
 * project's, those on the PATH, and one that npx fetches. Each is the program
 * itself, since the scripts that npm puts before it do not pass on signals.
 */
export function* denoCandidates(ownPackage: string): Generator<string> {
  const folders = [...foldersUp(process.cwd()), ...foldersUp(ownPackage)];
  for (const folder of new Set(folders)) {
    yield* programOfPackage(join(folder, "node_modules", "deno"));
  }
  for (
    const folder of process.env.PATH?.split(delimiter).filter(Boolean) ?? []
  ) {
    const path = join(folder, PROGRAM);
    if (isProgram(path)) {
      const real = fs.realpathSync(path);
      yield* real.endsWith(".cjs") ? programOfPackage(dirname(real)) : [path];
    } else if (ON_WINDOWS) {
      yield* programOfPackage(join(folder, "node_modules", "deno"));
    }
  }
  yield* programFromNpx(
    join(ownPackage, "..", "..", ".cache", "jaxb", "deno-path"),
  );
}

/** Of the npm package `deno`, which has it in place once its own script has run. */
function programOfPackage(folder: string): string[] {
  const [program, script] = [join(folder, PROGRAM), join(folder, "bin.cjs")];
  if (isProgram(program)) return [program];
  if (!fs.existsSync(script)) return [];
  return printedPath(process.execPath, [script, ...PRINT_PATH]);
}

/** npx takes far longer than a run, so its answer is kept in `note`. */
function* programFromNpx(note: string): Generator<string> {
  const known = fs.existsSync(note) ? fs.readFileSync(note, "utf8") : "";
  if (isProgram(known)) yield known;
  const args = ["--yes", `deno@^${OLDEST_DENO}`, ...PRINT_PATH];
  // On Windows npx is a script, which only a shell can start.
  const found = ON_WINDOWS
    ? printedPath(`npx ${args.map((word) => `"${word}"`).join(" ")}`, [], true)
    : printedPath("npx", args);
  for (const program of found) {
    try {
      fs.mkdirSync(dirname(note), { recursive: true });
      fs.writeFileSync(note, program);
    } catch {
      // In a read-only install, each run asks npx.
    }
    yield program;
  }
}

function printedPath(program: string, args: string[], shell = false): string[] {
  const { stdout } = spawnSync(program, args, {
    encoding: "utf8",
    shell,
    stdio: ["ignore", "pipe", "inherit"],
  });
  return [stdout?.trim() ?? ""].filter(isProgram);
}

function isProgram(path: string): boolean {
  try {
    fs.accessSync(path, fs.constants.X_OK);
    return fs.statSync(path).isFile();
  } catch {
    return false;
  }
}
