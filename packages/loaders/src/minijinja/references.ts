import { escapeHtml, Html } from "@tessen/site";
import { ENTITY, MARK, NOTHING } from "./marks.ts";
import type { Demand, Need } from "./rewrite/code.ts";
import { deeper, entriesOf, isList, isMapping, isText, itemsOf, print, quote, toJson } from "./values.ts";

/** Longer text stays in JavaScript, until something needs its characters. */
const LONG_TEXT = 256;

/** A reference holds a `"`, whose spelling in the output tells how the value would have been escaped. */
const REFERENCE = new RegExp(
  String.raw`("|&quot;|)${MARK}(\\*)(?:"|&((?:amp;)*)quot;)(\d+);("|&quot;|)|${NOTHING}`,
  "g",
);
const WHOLE = new RegExp(String.raw`^${MARK}"(\d+);$`);

const OF_EACH_ITEM: Partial<Record<Need, Need>> = { texts: "text", pairs: "open", plain: "plain" };

/** Listing the keys of a big object is slow, and a frozen one keeps them. */
const filled = new WeakSet<object>();

/**
 * The JavaScript values of one render. minijinja-js copies all that it is given, and keeps only what JSON could, so it
 * is given short strings that stand for the values. These are replaced in its output.
 */
export class References {
  readonly #values: unknown[] = [];
  readonly #indexes = new Map<unknown, number>();

  /** What minijinja gets for a value. Nothing that counts as false is a reference, so `if` needs no help. */
  refer(value: unknown): unknown {
    switch (typeof value) {
      case "string":
        if (value.length < LONG_TEXT && !value.includes(MARK) && !value.includes(ENTITY)) return value;
        break;
      case "bigint":
        return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
      case "object": {
        const empty = value === null ? null : emptyForm(value);
        if (empty !== undefined) return empty;
        break;
      }
      case "function":
      case "symbol":
        break;
      default:
        return value;
    }
    // Looking long text up would hash it.
    let index = typeof value === "string" ? undefined : this.#indexes.get(value);
    if (index === undefined) {
      index = this.#values.push(value) - 1;
      if (typeof value !== "string") this.#indexes.set(value, index);
    }
    return `${MARK}"${index};`;
  }

  /** What minijinja gets for a value that an operation is about to look into. `depth` counts the lists around it. */
  supply(value: unknown, { need, only }: Demand, depth = 0): unknown {
    if (need === "reference" || (typeof value !== "string" && typeof value !== "object") || value === null) {
      return this.refer(value);
    }
    if (need === "plain" && depth > 0 && (value instanceof Html || isMapping(value))) return this.refer(value);
    if (need === "text" || isText(value)) return print(value);
    if (need === "open" && isMapping(value)) {
      return Object.fromEntries(entriesOf(value).map(([key, item]) => [key, this.refer(item)]));
    }
    const items = need === "pairs" && isMapping(value) ? entriesOf(value) : itemsOf(value);
    const used = only === undefined || items.length === 0 ? items : [items.at(only)];
    const inner: Demand = { need: OF_EACH_ITEM[need] ?? "reference" };
    return used.map((item) => this.supply(item, inner, deeper(depth)));
  }

  /** The JavaScript value for what minijinja handed over. */
  resolve(native: unknown): unknown {
    if (typeof native === "string") {
      const index = WHOLE.exec(native)?.[1];
      return index === undefined ? this.expand(native) : this.#values[Number(index)];
    }
    if (Array.isArray(native)) return native.map((item) => this.resolve(item));
    if (!(native instanceof Map)) return native;
    return Object.fromEntries(Array.from(native, ([key, item]) => [key, this.resolve(item)]));
  }

  /** Text from minijinja, with what each reference prints as, and with `/` and `'` as the `html` tag writes them. */
  expand(native: string): string {
    const text = native.replaceAll("&#x2f;", "/").replaceAll("&#x27;", "&#39;");
    return text.replace(REFERENCE, (found, open: string, slashes: string, amps, index, close: string) => {
      if (found === NOTHING) return "";
      const value = this.#values[Number(index)];
      const isMarkup = value instanceof Html;
      // A backslash means that it was written as a string: in JSON, or in a list that was printed.
      const whole = slashes !== "" && open !== "" && close !== "";
      let printed: string;
      if (whole && !isMarkup) printed = amps === undefined ? toJson(value) : quote(value);
      else printed = slashes === "" || whole ? print(value) : JSON.stringify(print(value)).slice(1, -1);
      const escapes = amps === undefined || isMarkup ? 0 : 1 + amps.length / "amp;".length;
      for (let count = 0; count < escapes; count++) printed = escapeHtml(printed);
      return whole ? printed : open + printed + close;
    });
  }
}

/** The native value for an object that counts as false. */
function emptyForm(value: object): unknown {
  if (value instanceof Html) return String(value) === "" ? "" : undefined;
  if (Array.isArray(value)) return value.length === 0 ? [] : undefined;
  if (value instanceof Map || value instanceof Set) return value.size > 0 ? undefined : isList(value) ? [] : {};
  const prototype: unknown = Object.getPrototypeOf(value);
  if ((prototype !== Object.prototype && prototype !== null) || filled.has(value)) return undefined;
  const { length } = Object.keys(value);
  if (length > 100 && Object.isFrozen(value)) filled.add(value);
  return length === 0 ? {} : undefined;
}
