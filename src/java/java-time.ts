/** The `java.time` class of each built-in type that has one. */
export const JAVA_TIME_TYPES: ReadonlyMap<string, string> = new Map([
  ["dateTime", "OffsetDateTime"],
  ["date", "LocalDate"],
  ["time", "OffsetTime"],
  ["duration", "Duration"],
  ["gYear", "Year"],
  ["gYearMonth", "YearMonth"],
  ["gMonth", "Month"],
  ["gMonthDay", "MonthDay"],
]);
