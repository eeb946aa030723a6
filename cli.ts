#!/usr/bin/env -S deno run --allow-read --allow-write
/**
 * The `jaxb` command. `jaxb --help` lists what it does.
 *
 * @module
 */
import { main } from "./src/cli/main.ts";

// Not `exitCode`: a timer left by a user's config or plugin must not keep us alive.
if (import.meta.main) Deno.exit(await main(Deno.args));
