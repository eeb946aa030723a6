import { XmlElement, XmlRootElement } from "@bindery/jaxb/annotations";

@XmlRootElement()
export class Point {
  @XmlElement({ type: "int", required: true })
  x = 0;
}
