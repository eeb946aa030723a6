// The options that name the inputs of xjc, on its command line and in a config.
// A flag's `meaning` is its line in the help. An episode records the classes
// that an earlier run generated, so that a later one can reuse them.
import { matching } from "../option-rules.ts";
import { inputs, type Option } from "./option.ts";

export type SourceType = "xmlschema" | "wsdl" | "dtd";

export const XJB_SOURCES: Option<readonly string[]> = inputs({
  flag: "-b",
  meaning: "A binding or episode file, or a folder of them",
});

export const EPISODES: Option<readonly string[]> = inputs({
  flag: "--use-episode",
  meaning: "Reuse the classes or types of another run",
});

export const SOURCE_TYPE: Option<SourceType> = {
  // The Maven plugin's spellings, such as XmlSchema, work too.
  rule: matching(
    /^(xmlschema|wsdl|dtd|relaxng([-_]?compact)?)$/i,
    '"xmlschema", "wsdl", "dtd", "relaxng" or "relaxng-compact"',
  ),
  flags: [{
    names: ["-xmlschema"],
    meaning: "A folder stands for its .xsd files (the default)",
    read: () => "xmlschema",
  }, {
    names: ["-wsdl"],
    meaning: "A folder stands for its .wsdl files",
    read: () => "wsdl",
  }, {
    names: ["-dtd"],
    meaning: "The source is a DTD; a .dtd file is one without this flag",
    read: () => "dtd",
  }],
  // The flag for when the Java tool xjc is run in place of ours. Only that tool
  // reads RELAX NG.
  external: (type) => [
    `-${type.toLowerCase().replace(/[-_]?compact/, "-compact")}`,
  ],
};
