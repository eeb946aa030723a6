import type { ExtraJars } from "../reference/jars.ts";

/** The real plugins, their runtimes, and a validator. A new list needs a new name. */
export const PLUGIN_JARS: ExtraJars = {
  name: "plugins-1",
  artifacts: [
    ["jakarta.xml.bind", "jakarta.xml.bind-api", "4.0.5"],
    ["org.jvnet.jaxb", "jaxb-plugins", "4.0.9"],
    ["org.jvnet.jaxb", "jaxb-plugin-annotate", "4.0.9"],
    ["com.github.jaxb-xew-plugin", "jaxb-xew-plugin", "2.1"],
    ["org.apache.cxf.xjcplugins", "cxf-xjc-dv", "4.0.2"],
    ["org.apache.cxf.xjcplugins", "cxf-xjc-ts", "4.0.2"],
    ["org.apache.cxf.xjcplugins", "cxf-xjc-boolean", "4.0.2"],
    ["org.apache.cxf.xjcplugins", "cxf-xjc-javadoc", "4.0.2"],
    ["org.apache.cxf.xjc-utils", "cxf-xjc-runtime", "4.0.2"],
    ["com.fillumina", "krasa-jaxb-tools", "2.5.1", "org.apache.cxf"],
    ["org.hibernate.validator", "hibernate-validator", "8.0.1.Final"],
    ["org.glassfish.expressly", "expressly", "5.0.0"],
  ],
};
