import { type AddPoint, type Expression, emit, expression, labelsOf, type Need, namedPoint } from "./code.ts";
import { BY_ATTRIBUTE, NATIVE_FILTERS, PASS_THROUGH, SCRIPTED_TESTS } from "./native-filters.ts";

/** An argument of a call. Its prefix is `name=`, `*`, `**` or empty. */
export interface Argument {
  readonly prefix: string;
  readonly value: Expression;
}

/** What rewriting a tag needs to know. */
export interface Scope {
  readonly addPoint: AddPoint;
  /** Notes a variable that the tag uses. */
  mention(name: string): void;
  /** Whether a filter is written in JavaScript. */
  isScripted(filter: string): boolean;
}

const ONLY_ITEM: Record<string, number> = { first: 0, last: -1 };

/** The code of an argument list, without its brackets. */
export function emitArguments(args: readonly Argument[], need: Need, { addPoint }: Scope): string {
  return args
    .map(({ prefix, value }) => prefix + emit(value, { need: prefix.startsWith("*") ? "open" : need }, addPoint))
    .join(",");
}

/** The code that follows a `|`, for an input that is already as the filter needs it. */
export function filterCall(name: string, args: readonly Argument[], scope: Scope): string {
  const need = nativeNeed(name, scope);
  if (!need) return `_filter(${namedPoint(name, scope.addPoint)},${emitArguments(args, "reference", scope)})`;
  if (need === "reference" || name === "join") return `${name}(${emitArguments(args, "reference", scope)})`;
  // Jinja takes the length first; minijinja takes it only by name.
  const length = name === "truncate" && args[0]?.prefix === "" ? "length=" : "";
  if (!/^(?:select|reject)/.test(name)) return `${name}(${length}${emitArguments(args, "open", scope)})`;
  return `${name}(${emitArguments(withScriptedTest(name, args), "plain", scope)})`;
}

/** Rewrites `input|name(args)`. */
export function applyFilter(input: Expression, name: string, args: readonly Argument[], scope: Scope): Expression {
  const need = nativeNeed(name, scope);
  const as = (wanted: Need): string => emit(input, { need: wanted, only: ONLY_ITEM[name] }, scope.addPoint);
  const label = `(${labelsOf(input).at(-1)}|${name})`;
  if (!need) return expression("unknown", `(${as("reference")}|${filterCall(name, args, scope)})[0]`, label);

  const positional = name === "groupby" || name.endsWith("attr");
  const attribute = args.find(({ prefix }) => prefix === "attribute=" || (positional && prefix === ""));
  if (attribute && BY_ATTRIBUTE.has(name)) {
    return expression("native", `${as("reference")}|${byAttribute(name, args, attribute, scope)}`, label);
  }
  if (name === "map") return expression("native", mapped(as("items"), args, scope), label);
  const code = `${as(need)}|${filterCall(name, args, scope)}`;
  return expression(PASS_THROUGH.has(name) ? "unknown" : "native", code, label);
}

function nativeNeed(filter: string, scope: Scope): Need | undefined {
  return scope.isScripted(filter) ? undefined : NATIVE_FILTERS.get(filter);
}

function textOf(argument: Argument | undefined): string | undefined {
  return argument?.value.keys.length === 0 ? /^["'](\w+)["']$/.exec(argument.value.code)?.[1] : undefined;
}

/** Gives `select` and its kin the JavaScript twin of the test that they name. */
function withScriptedTest(filter: string, args: readonly Argument[]): readonly Argument[] {
  const index = filter.endsWith("attr") ? 1 : 0;
  const test = textOf(args[index]) ?? "";
  return SCRIPTED_TESTS.has(test) && args.length === index + 1
    ? args.with(index, { prefix: "", value: expression("native", `"_${test}"`) })
    : args;
}

/** Pairs each item with the one field that the filter looks at, so that no other field is read. */
function byAttribute(name: string, args: readonly Argument[], attribute: Argument, scope: Scope): string {
  const point = namedPoint(name, scope.addPoint, name === "map" ? "reference" : "plain");
  const keyed = `_keyed(${point},${emit(attribute.value, { need: "reference" }, scope.addPoint)})`;
  const onKey = args.map((arg) => (arg === attribute ? { ...arg, value: expression("native", '"key"') } : arg));
  if (name === "map") return `${keyed}|map(${emitArguments(onKey, "reference", scope)})`;
  return `${keyed}|${filterCall(name, onKey, scope)}|${name === "groupby" ? "_groups" : 'map(attribute="item")'}`;
}

/** Rewrites `map("filter", args)`, so that each item is as that filter needs it. */
function mapped(items: string, args: readonly Argument[], scope: Scope): string {
  const filter = textOf(args[0]);
  const need = filter === undefined ? "open" : nativeNeed(filter, scope);
  if (!need) {
    const rest = emitArguments(args.slice(1), "reference", scope);
    return `${items}|map("_filter",${namedPoint(filter as string, scope.addPoint)},${rest})|map("first")`;
  }
  const each = need === "reference" ? need : need === "text" ? "texts" : "pairs";
  const ready = emit(expression("native", items), { need: each }, scope.addPoint);
  return `${ready}|map(${emitArguments(args, "open", scope)})`;
}
