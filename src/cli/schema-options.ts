import { ALLOWED_HOSTS } from "../api/options/remote.ts";
import {
  CATALOGS,
  CLASSPATH,
  SCHEMA_SETTINGS,
} from "../api/options/schemas.ts";

/** The options of each command that loads schemas with no config. */
export const SCHEMA_OPTIONS = {
  catalogs: CATALOGS,
  classpath: CLASSPATH,
  allowedHosts: ALLOWED_HOSTS,
  ...SCHEMA_SETTINGS,
};
