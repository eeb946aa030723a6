<?php
// Calls the service whose WSDL is at the URL given, and prints the answers as JSON.
$client = new SoapClient($argv[1], ["cache_wsdl" => WSDL_CACHE_NONE, "soap_version" => (int) $argv[2]]);
$goat = (object) ["tag" => "Zoë", "age" => null];
try {
    $client->goats([]);
} catch (SoapFault $fault) {
    $refusal = [$fault->getMessage(), $fault->detail->why->enc_value->tag];
}
$weighed = $client->weigh(9007199254740993, "ab");
echo json_encode([
    $client->goats([$goat, $goat]),
    $client->rows([[1, 2], [3]]),
    ["{$weighed["id"]}", $weighed["photo"]],
    $refusal,
]);
