// The options shared by the commands and the build steps that write files.
//
// `meaning` is a flag's help. `isStamped: false` keeps an option out of the
// record that decides whether a step is up to date. `maven` names the same
// parameter in two Maven plugins, and `external` gives its arguments for when
// the original Java tool is run in place of ours.
import { matching } from "../option-rules.ts";
import { noArguments, type Option, string, toggle } from "./option.ts";

export const OUTPUT_DIRECTORY: Option<string> = string({
  // Any path or `file:` URL, but no URL of another scheme.
  rule: matching(/^(?!(?!file:)[a-z][\w+.-]+:\/)[^\0]+$/i, "a folder on disk"),
  flag: "-d",
  value: "folder",
  meaning: "Where to write; by default the current folder",
  isStamped: false,
});

export const EPISODE_FILE: Option<string> = string({
  flag: "-episode",
  value: "file",
  meaning: "Write an episode, with which a later xjc run reuses the classes",
});

export const READ_ONLY: Option<boolean> = toggle({
  flag: "-readOnly",
  meaning: "Write-protect the files",
  external: noArguments,
  maven: { mojohaus: ["readOnly"], highsource: ["readOnly"] },
});

export const QUIET: Option<boolean> = toggle({
  flag: "-quiet --quiet",
  short: "q",
  meaning: "Print errors alone",
  isStamped: false,
  maven: { mojohaus: ["quiet"] },
});

export const VERBOSE: Option<boolean> = toggle({
  flag: "-verbose -debug --verbose",
  short: "v",
  meaning: "List each file",
  isStamped: false,
  maven: { mojohaus: ["verbose"], highsource: ["verbose"] },
});

export const PRINT_VERSION: Option<boolean> = toggle({
  flag: "-version -fullversion",
  meaning: "Print the version",
});
