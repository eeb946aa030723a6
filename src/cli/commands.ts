import type { Command } from "./command.ts";

interface CommandEntry {
  readonly summary: string;
  load(): Promise<{ command: Command }>;
}

/** Each command's code is loaded only when it is called. */
export const COMMANDS: Readonly<Record<string, CommandEntry>> = {
  generate: {
    summary: "Run the stale executions of jaxb.config.ts",
    load: () => import("./commands/generate.ts"),
  },
  list: {
    summary: "Show each execution, why it is stale, and its files",
    load: () => import("./commands/list.ts"),
  },
  clean: {
    summary: "Remove what jaxb wrote",
    load: () => import("./commands/clean.ts"),
  },
  update: {
    summary: "Fetch the pinned remote schemas again",
    load: () => import("./commands/update.ts"),
  },
  init: {
    summary: "Write a config, also from a pom.xml",
    load: () => import("./commands/init.ts"),
  },
  xjc: {
    summary: "Generate Java or TypeScript once, with xjc's flags",
    load: () => import("./commands/xjc.ts"),
  },
  schemagen: {
    summary: "Derive schemas from classes once",
    load: () => import("./commands/schemagen.ts"),
  },
  validate: {
    summary: "Validate documents once",
    load: () => import("./commands/validate.ts"),
  },
};
