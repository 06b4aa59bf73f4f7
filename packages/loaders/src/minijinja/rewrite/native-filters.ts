import type { Need } from "./code.ts";

const BY_NEED: Partial<Record<Need, string>> = {
  reference: "bool d default e escape safe",
  text: "capitalize indent lines lower replace split string striptags title trim truncate upper",
  open: "abs dictsort filesizeformat float int pluralize pprint round",
  items: "batch chain first groupby join last list map rejectattr reverse selectattr slice",
  plain: "max min reject select sort sum unique",
};

/** What each of minijinja's own filters needs of its input. Those written in JavaScript take references. */
export const NATIVE_FILTERS: ReadonlyMap<string, Need> = new Map(
  Object.entries(BY_NEED).flatMap(([need, names]) => names.split(" ").map((name) => [name, need as Need])),
);

/** The filters that can look at a field of each item. */
export const BY_ATTRIBUTE: ReadonlySet<string> = new Set("groupby map rejectattr selectattr sort unique".split(" "));

/** The filters whose result may be a reference, or text with references in it. */
export const PASS_THROUGH: ReadonlySet<string> = new Set("d default e escape first join last max min safe".split(" "));

/** The tests to which a reference would look like text. Each has a twin in JavaScript, named with a `_` in front. */
export const SCRIPTED_TESTS: ReadonlySet<string> = new Set("eq in iterable mapping sequence string".split(" "));

/** The tests that never look inside a value. */
export const SHALLOW_TESTS: ReadonlySet<string> = new Set(
  "boolean defined escaped false float int integer none number safe sameas true undefined".split(" "),
);
