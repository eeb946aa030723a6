/** UBL invoices of any length that meet every rule of EN 16931. */
const UBL = "urn:oasis:names:specification:ubl:schema:xsd";

const VAT = "<cac:TaxScheme><cbc:ID>VAT</cbc:ID></cac:TaxScheme>";
const STANDARD_RATE = `<cbc:ID>S</cbc:ID><cbc:Percent>25</cbc:Percent>${VAT}`;

function amount(name: string, cents: number): string {
  return `<cbc:${name} currencyID="EUR">${
    (cents / 100).toFixed(2)
  }</cbc:${name}>`;
}

function party(name: string, more = ""): string {
  return `<cac:Party>
      <cac:PostalAddress>
        <cbc:StreetName>Harbour Road 1</cbc:StreetName>
        <cbc:CityName>Aarhus</cbc:CityName>
        <cbc:PostalZone>8000</cbc:PostalZone>
        <cac:Country><cbc:IdentificationCode>DK</cbc:IdentificationCode></cac:Country>
      </cac:PostalAddress>${more}
      <cac:PartyLegalEntity><cbc:RegistrationName>${name}</cbc:RegistrationName></cac:PartyLegalEntity>
    </cac:Party>`;
}

/** In cents; a multiple of 4, so that the tax is exact. */
function priceOf(index: number): number {
  return 4 * (100 + index % 977);
}

function line(index: number): string {
  return `
  <cac:InvoiceLine>
    <cbc:ID>${index + 1}</cbc:ID>
    <cbc:InvoicedQuantity unitCode="C62">3</cbc:InvoicedQuantity>
    ${amount("LineExtensionAmount", 3 * priceOf(index))}
    <cac:Item>
      <cbc:Name>Article ${index + 1}</cbc:Name>
      <cac:SellersItemIdentification><cbc:ID>A-${index}</cbc:ID></cac:SellersItemIdentification>
      <cac:ClassifiedTaxCategory>${STANDARD_RATE}</cac:ClassifiedTaxCategory>
    </cac:Item>
    <cac:Price>${amount("PriceAmount", priceOf(index))}</cac:Price>
  </cac:InvoiceLine>`;
}

export function invoiceOf(lineCount: number): string {
  const indexes = Array.from({ length: lineCount }, (_, index) => index);
  const net = indexes.reduce((sum, index) => sum + 3 * priceOf(index), 0);
  const tax = net / 4;
  const taxNumber =
    `<cac:PartyTaxScheme><cbc:CompanyID>DK12345678</cbc:CompanyID>${VAT}</cac:PartyTaxScheme>`;
  return `<?xml version="1.0" encoding="UTF-8"?>
<Invoice xmlns="${UBL}:Invoice-2" xmlns:cac="${UBL}:CommonAggregateComponents-2" xmlns:cbc="${UBL}:CommonBasicComponents-2">
  <cbc:CustomizationID>urn:cen.eu:en16931:2017</cbc:CustomizationID>
  <cbc:ID>2026-001</cbc:ID>
  <cbc:IssueDate>2026-03-02</cbc:IssueDate>
  <cbc:DueDate>2026-04-01</cbc:DueDate>
  <cbc:InvoiceTypeCode>380</cbc:InvoiceTypeCode>
  <cbc:DocumentCurrencyCode>EUR</cbc:DocumentCurrencyCode>
  <cac:AccountingSupplierParty>${
    party("The seller", taxNumber)
  }</cac:AccountingSupplierParty>
  <cac:AccountingCustomerParty>${
    party("The buyer")
  }</cac:AccountingCustomerParty>
  <cac:TaxTotal>
    ${amount("TaxAmount", tax)}
    <cac:TaxSubtotal>
      ${amount("TaxableAmount", net)}
      ${amount("TaxAmount", tax)}
      <cac:TaxCategory>${STANDARD_RATE}</cac:TaxCategory>
    </cac:TaxSubtotal>
  </cac:TaxTotal>
  <cac:LegalMonetaryTotal>
    ${amount("LineExtensionAmount", net)}
    ${amount("TaxExclusiveAmount", net)}
    ${amount("TaxInclusiveAmount", net + tax)}
    ${amount("PayableAmount", net + tax)}
  </cac:LegalMonetaryTotal>${indexes.map(line).join("")}
</Invoice>
`;
}
