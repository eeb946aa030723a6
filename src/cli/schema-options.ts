import { ALLOWED_HOSTS } from "../api/options/remote.ts";
import {
  CATALOGS,
  CLASSPATH,
  SCHEMA_SETTINGS,
} from "../api/options/schemas.ts";

/**
 * The options that say how schemas are found and read. They are shared by the
 * commands that take schemas on the command line, and not from a config.
 */
export const SCHEMA_OPTIONS = {
  catalogs: CATALOGS,
  classpath: CLASSPATH,
  allowedHosts: ALLOWED_HOSTS,
  ...SCHEMA_SETTINGS,
};
