<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">
  <system systemId="http://schemas.invalid/crate.xsd"
    uri="maven:org.example:base:jar::!/crate.xsd" />
</catalog>
