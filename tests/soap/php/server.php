<?php
// Serves the WSDL that $WSDL names, for `php -S`.
class Herd {
    function goats($goats) {
        if ($goats === null) return null;
        if (count($goats) === 0) {
            throw new SoapFault("Client", "No goats", null, (object) ["tag" => "none", "age" => 0], "Refused");
        }
        // One object in two places makes PHP write a reference.
        return [...$goats, $goats[0]];
    }
    function rows($rows) { return array_map("array_reverse", $rows); }
    function weigh($id, $photo) { return ["id" => $id + 1, "photo" => strrev($photo)]; }
}
$server = new SoapServer(getenv("WSDL"), ["cache_wsdl" => WSDL_CACHE_NONE]);
$server->setClass("Herd");
$server->handle();
