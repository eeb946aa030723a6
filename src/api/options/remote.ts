import { listOf, matching } from "../option-rules.ts";
import { list, type Option } from "./option.ts";

/**
 * The hosts that may be fetched from, as in `example.org` or
 * `*.example.org:8443`.
 */
export const ALLOWED_HOSTS: Option<readonly string[]> = list({
  rule: listOf(matching(
    /^((\*\.)?[^\s/:*@?#[\]]+|\[[\da-f:.]+\])(:\d+)?$/i,
    'a host, such as "example.org"',
  )),
  flag: "--allow-host",
  meaning: "Fetch schemas from this host; repeat it for more",
});
