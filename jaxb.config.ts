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
  ],
});
