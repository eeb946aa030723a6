<?xml version="1.0" encoding="UTF-8"?>
<booking xmlns="urn:example:ferry"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" reference="B-2041"
  cabin="sea-view">
  <departure>2030-07-14</departure>
  <passengers>
    <passenger>
      <name>First passenger</name>
    </passenger>
    <passenger xsi:type="child" age="7">
      <name>Second passenger</name>
    </passenger>
  </passengers>
  <car plate="XX 123" height="1.85" />
  <bicycles>2</bicycles>
  <seats>41 42</seats>
  <price currency="EUR">189.50</price>
  <voucher xsi:nil="true" />
</booking>
