/** Starts every reference. It is plain ASCII, so that it costs little to copy and survives `pprint`. */
export const MARK = "~r7Qz";

/** What a JavaScript function gives minijinja for `undefined`, which would otherwise become `none`. */
export const NOTHING = `${MARK};`;

/** The start of the entities that minijinja writes for `/` and `'`. Those that an author typed are kept as typed. */
export const ENTITY = "&#x2";
