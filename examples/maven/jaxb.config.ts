import { defineConfig } from "@bindery/jaxb";

// The folders are Maven's own: src/main/xsd and target/generated-sources/jaxb.
export default defineConfig({
  executions: [
    {
      id: "library",
      step: "xjc",
      dateTime: "java.time",
      plugins: ["equals", "hashCode", "fluent-api"],
    },
  ],
});
