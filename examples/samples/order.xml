<?xml version="1.0" encoding="UTF-8"?>
<order xmlns="http://example.org/trade/orders"
  xmlns:c="http://example.org/trade/common"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  id="PO-1042" priority="next-day">
  <issued>2026-03-02</issued>
  <buyer xsi:type="c:Company">
    <c:name>Example Bookshop</c:name>
    <c:address country="DE">
      <c:street>Beispielstraße 4</c:street>
      <c:postcode>04109</c:postcode>
      <c:city>Leipzig</c:city>
    </c:address>
    <c:vatNumber>DE000000000</c:vatNumber>
  </buyer>
  <collectFrom>Halle</collectFrom>
  <line number="1">
    <sku>LIN-0210</sku>
    <quantity>12</quantity>
    <price currency="EUR">19.90</price>
  </line>
  <line number="2">
    <sku>GLU-0007</sku>
    <quantity>3</quantity>
    <price currency="EUR">7.45</price>
    <neededBy xsi:nil="true" />
  </line>
  <onAccount term="P14D" />
  <note xml:lang="en">Linen &amp; glue in one box, please.</note>
</order>
