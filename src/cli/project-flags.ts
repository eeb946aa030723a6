/** Flags that several commands share. */
export const CONFIG_FLAG = {
  config: {
    value: "file",
    short: "c",
    meaning: "The config; by default the nearest jaxb.config.ts",
  },
} as const;

export const QUIET_FLAG = {
  quiet: { short: "q", meaning: "Print errors alone" },
} as const;
