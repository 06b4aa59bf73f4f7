/**
 * What an operation needs of a value, which in minijinja may be only a reference to a JavaScript value.
 *
 * - `reference`: nothing; it only passes the value on, prints it, or asks whether it is true.
 * - `text`: the value as it prints.
 * - `open`: the value itself, with references for what is in it.
 * - `items`: the same, but an object gives its keys.
 * - `texts`: a list of values as they print.
 * - `pairs`: a list of open values; an object gives its keys with their values.
 * - `plain`: something to compare: text for a date, at any depth of lists.
 * - `function`: something to call.
 * - `method`: something with the method that is about to be called.
 */
export type Need = "reference" | "text" | "open" | "items" | "texts" | "pairs" | "plain" | "function" | "method";

/** The needs that a native list does not meet, since it may hold references. */
const DEEP: ReadonlySet<Need> = new Set(["text", "texts", "pairs", "plain"]);

/** A need, with its details. */
export interface Demand {
  readonly need: Need;
  /** The index of the only item of a list that is used. */
  readonly only?: number | undefined;
  /** The name of the method. */
  readonly method?: string | undefined;
}

/** A place at which a template calls into JavaScript. The rewritten template names it by its index. */
export interface Point extends Demand {
  readonly file: string;
  readonly line: number;
  /** The keys to follow from the value; `undefined` for one that is computed and comes as an argument. */
  readonly keys: readonly (string | undefined)[];
  /** For messages: how the author wrote the value, and the value after each key. */
  readonly labels: readonly string[];
}

/** Registers a point in the tag that is being rewritten, and returns its index. */
export type AddPoint = (point: Omit<Point, "file" | "line">) => number;

/** A step from a value to a field. */
export interface Key {
  /** The step in minijinja: `.name`, `[index]` or `[from:to]`. */
  readonly code: string;
  readonly name?: string;
  /** The code of the key, if it has no name. A slice is the list of its bounds. */
  readonly computed?: string;
}

/** A rewritten expression. Its last keys stay apart, so that one call into JavaScript can follow them all. */
export interface Expression {
  readonly code: string;
  /** A `name` can be evaluated twice. A `native` value is no reference, though it may hold some. */
  readonly kind: "name" | "native" | "unknown";
  readonly keys: readonly Key[];
  readonly label: string;
}

/** An expression with no keys. Its code must bind at least as tightly as a filter does. */
export function expression(kind: Expression["kind"], code: string, label = "(…)"): Expression {
  return { code, kind, keys: [], label };
}

/** How the author wrote a value, and the value after each of its keys. */
export function labelsOf({ label, keys }: Expression): string[] {
  const labels = [label];
  for (const key of keys) labels.push(`${labels.at(-1)}${key.name === undefined ? "[…]" : key.code}`);
  return labels;
}

/** A point that only names a place, and something at it. */
export function namedPoint(name: string, addPoint: AddPoint, need: Need = "reference"): number {
  return addPoint({ need, keys: [], labels: [name] });
}

/** The code that gives an expression's value in the form that an operation needs. */
export function emit(value: Expression, demand: Demand, addPoint: AddPoint): string {
  const { code, kind, keys } = value;
  const { need } = demand;
  const [key, ...rest] = keys;
  if (!key && (need === "reference" || (kind === "native" && !DEEP.has(need)))) return code;

  const labels = labelsOf(value);
  const point = addPoint({ ...demand, keys: keys.map(({ name }) => name), labels });
  // JavaScript answers with a list, because an empty one is its only way to say "undefined".
  const followed = `(${code}${!key && need === "text" ? "|string" : ""}|_follow(${[point, ...keys.flatMap(({ computed }) => computed ?? [])]}))[0]`;
  if (kind !== "name" || (!key && (need === "plain" || need === "text"))) return followed;

  // References are strings, but for empty collections. Anything else, such as a macro, works only where it is.
  const tests = [`${code} is string`];
  if (key || need === "function" || need === "method") tests.push(`not ${code} and ${code} is not none`);
  if (!key && need === "method") tests.push(`${code} is number`);
  if (key?.name === "length") tests.push(`${code} is sequence`);
  if (!key && need === "pairs") tests.push(`${code} is iterable and ${code}|select("string")|list`);
  const native = key
    ? emit({ code: `(${code}${key.code})`, kind, keys: rest, label: labels[1] as string }, demand, addPoint)
    : code;
  return `(${followed} if ${tests.join(" or ")} else ${native})`;
}
