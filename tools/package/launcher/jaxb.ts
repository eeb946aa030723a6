// The `jaxb` command of the npm package. It runs on Node, and starts Deno.
import { spawn } from "node:child_process";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { constants, tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { denoCandidates } from "./find-deno.ts";
import { entryArguments } from "./find-project.ts";
import { permissionFlags, splitGrants } from "./permission-flags.ts";
import {
  DENO_FLAGS,
  GRANTED,
  LAUNCHER_VARIABLE,
  type LaunchRequest,
  OLDEST_DENO,
  type Permissions,
  REQUEST_EXIT_CODE,
} from "./protocol.ts";

/** It is bundled as dist/bin/jaxb.cjs. */
const OWN_PACKAGE = join(import.meta.dirname ?? ".", "..", "..");
const ALWAYS: Permissions = {
  read: true,
  write: true,
  env: [LAUNCHER_VARIABLE],
};
const INSTALL_DENO = 'Run "npm install --save-dev deno".';
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;

/** An exit code, or the signal that ended the process. */
type Ending = number | NodeJS.Signals;

async function launch(args: readonly string[]): Promise<Ending> {
  if (process.versions.pnp) {
    return refuse(
      "Deno cannot load packages that Yarn's Plug'n'Play has installed",
      'Run "yarn config set nodeLinker node-modules", and then "yarn install".',
    );
  }
  const { grants, rest } = splitGrants(args);
  const name = `jaxb-${process.pid}-${
    Math.random().toString(36).slice(2)
  }.json`;
  const file = join(tmpdir(), name);
  const unfit: string[] = [];
  for (const deno of denoCandidates(OWN_PACKAGE)) {
    const ending = await start(deno, grants, rest, file);
    if (ending !== REQUEST_EXIT_CODE || !existsSync(file)) return ending;
    const request: LaunchRequest = JSON.parse(readFileSync(file, "utf8"));
    rmSync(file);
    if ("permissions" in request) {
      return await start(deno, [...grants, request.permissions], rest, GRANTED);
    }
    unfit.push(`${deno} is ${request.outdatedDeno}`);
  }
  const found = unfit.at(0) ?? "none was found";
  return refuse(
    `jaxb needs Deno ${OLDEST_DENO} or later: ${found}, and npx could not fetch one`,
    INSTALL_DENO,
  );
}

/** As the command reports a wrong call. */
function refuse(message: string, hint: string): Ending {
  console.error(`error: ${message} [no-deno]\n  hint: ${hint}`);
  return 2;
}

/** Deno gets our own streams, so it sees the terminal or the pipe itself. */
function start(
  deno: string,
  grants: readonly Permissions[],
  args: readonly string[],
  channel: string,
): Promise<Ending> {
  const entry = entryArguments(OWN_PACKAGE);
  const flags = [...DENO_FLAGS, ...permissionFlags([ALWAYS, ...grants])];
  const child = spawn(deno, ["run", ...flags, ...entry, ...args], {
    stdio: "inherit",
    env: {
      DENO_NO_UPDATE_CHECK: "1",
      ...process.env,
      [LAUNCHER_VARIABLE]: channel,
    },
  });
  const forward = (signal: NodeJS.Signals) => child.kill(signal);
  for (const signal of SIGNALS) process.on(signal, forward);
  return new Promise<Ending>((resolve) => {
    child.on(
      "error",
      ({ message }) =>
        resolve(refuse(`Cannot start Deno: ${message}`, INSTALL_DENO)),
    );
    child.on("exit", (code, signal) => resolve(signal ?? code ?? 1));
  }).finally(() => {
    for (const signal of SIGNALS) process.off(signal, forward);
  });
}

launch(process.argv.slice(2)).then((ending) => {
  if (typeof ending === "number") process.exit(ending);
  // A shell stops its script only if we die of the same signal.
  process.exitCode = 128 + constants.signals[ending];
  process.kill(process.pid, ending);
});
