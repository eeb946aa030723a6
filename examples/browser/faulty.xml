<?xml version="1.0" encoding="UTF-8"?>
<invoice xmlns="urn:example:invoice">
  <issued>2026-03-02</issued>
  <due>2026-02-01</due>
  <iban>DE89 3704 0044 0532 0130 00</iban>
  <line quantity="0" price="1.10">Thread</line>
  <line quantity="2" price="1.10"></line>
  <total>3.30</total>
</invoice>
