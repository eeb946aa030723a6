<?xml version="1.0" encoding="UTF-8"?>
<schema xmlns="http://purl.oclc.org/dsdl/schematron"
        xmlns:xsl="http://www.w3.org/1999/XSL/Transform" queryBinding="xslt2">
  <title>Rules for the example invoice</title>
  <ns prefix="i" uri="urn:example:invoice"/>
  <ns prefix="f" uri="urn:example:functions"/>

  <!-- ISO 13616: with the first four characters last, and A as 10, B as 11..., the number leaves 1 by 97. -->
  <xsl:function name="f:is-iban" as="xs:boolean">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="turned" select="concat(substring($text, 5), substring($text, 1, 4))"/>
    <xsl:variable name="digits" select="for $code in string-to-codepoints($turned)
                                        return string($code - (if ($code ge 65) then 55 else 48))"/>
    <xsl:sequence select="matches($text, '^[A-Z]{2}\d{2}[A-Z0-9]{11,30}$')
                          and xs:integer(string-join($digits, '')) mod 97 eq 1"/>
  </xsl:function>

  <pattern id="invoice">
    <rule context="i:total">
      <let name="sum" value="sum(../i:line/(xs:decimal(@quantity) * xs:decimal(@price)))"/>
      <assert id="INV-1" flag="fatal" test="xs:decimal(.) eq $sum">
        The total is <value-of select="."/>, but the lines add up to <value-of select="format-number($sum, '0.00')"/>.
      </assert>
    </rule>
    <rule context="i:due">
      <assert id="INV-2" flag="fatal" test="xs:date(.) ge xs:date(../i:issued)">
        Payment cannot be due before the invoice is issued.
      </assert>
    </rule>
    <rule context="i:iban">
      <assert id="INV-3" flag="fatal" test="f:is-iban(translate(., ' ', ''))">
        The IBAN is malformed, or its check digits are wrong.
      </assert>
    </rule>
    <rule context="i:line">
      <report id="INV-4" flag="warning" test="normalize-space() eq ''">
        A line should say what was sold.
      </report>
    </rule>
  </pattern>
</schema>
