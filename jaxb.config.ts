import { defineConfig } from "@bindery/jaxb";

export default defineConfig({
  executions: [
    // Java, compiled separately: the orders reuse the common classes.
    {
      id: "common",
      step: "xjc",
      sources: ["examples/schemas/common"],
      outputDirectory: "target/java/common",
    },
    {
      id: "orders",
      step: "xjc",
      sources: ["examples/schemas/orders"],
      xjbSources: ["examples/bindings"],
      episodes: [{ execution: "common" }],
      outputDirectory: "target/java/orders",
    },
    {
      id: "samples",
      step: "validate",
      schemas: ["examples/schemas"],
      sources: ["examples/samples"],
    },

    // TypeScript. Its output is committed, for the programs in examples/typescript.
    {
      id: "orders-typescript",
      step: "xjc",
      language: "typescript",
      sources: ["examples/schemas/orders"],
      episode: false,
      outputDirectory: "examples/typescript/generated/orders",
    },
    {
      id: "tracking",
      step: "xjc",
      language: "typescript",
      sources: [
        "examples/typescript/schemas/envelope.xsd",
        "examples/typescript/schemas/tracking.wsdl",
      ],
      episode: false,
      outputDirectory: "examples/typescript/generated/tracking",
    },

    // Classes first: each step reads what the one before it wrote.
    {
      id: "ferry-schema",
      step: "schemagen",
      sources: ["examples/schemagen/java"],
      outputDirectory: "target/ferry/schema",
      transformSchemas: [{
        uri: "urn:example:ferry",
        toPrefix: "ferry",
        toFile: "ferry.xsd",
      }],
    },
    {
      id: "ferry-client",
      step: "xjc",
      language: "typescript",
      sources: ["target/ferry/schema/ferry.xsd"],
      outputDirectory: "target/ferry/client",
    },
    {
      id: "ferry-samples",
      step: "validate",
      schemas: ["target/ferry/schema/ferry.xsd"],
      sources: ["examples/schemagen/samples"],
    },
    {
      id: "ferry-decorators",
      step: "schemagen",
      sources: ["examples/schemagen/typescript/ferry.ts"],
      outputDirectory: "target/ferry/decorators",
    },
  ],
});
