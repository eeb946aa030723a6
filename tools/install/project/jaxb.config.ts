import { defineConfig } from "@bindery/jaxb";

export default defineConfig({
  executions: [
    {
      id: "typescript",
      step: "xjc",
      language: "typescript",
      sources: ["schemas"],
      outputDirectory: "generated",
    },
    {
      id: "java",
      step: "xjc",
      sources: ["schemas"],
      outputDirectory: "java",
      plugins: ["equals"],
    },
    {
      id: "from-java",
      step: "schemagen",
      sources: ["model/Point.java"],
      outputDirectory: "xsd/java",
    },
    {
      id: "from-typescript",
      step: "schemagen",
      sources: ["model/point.ts"],
      outputDirectory: "xsd/typescript",
    },
  ],
});
