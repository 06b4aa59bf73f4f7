import { NOTHING } from "../marks.ts";
import { type Expression, emit, expression, labelsOf, type Need } from "./code.ts";
import { type Argument, applyFilter, emitArguments, filterCall, type Scope } from "./filter-calls.ts";
import { SCRIPTED_TESTS, SHALLOW_TESTS } from "./native-filters.ts";
import type { Tokens } from "./tokens.ts";

const ARITHMETIC = [["+", "-"], ["~"], ["*", "/", "//", "%"], ["**"]];
const EQUALITY: Record<string, string> = { "==": "_eq", "!=": "not _eq", in: "_in", "not in": "not _in" };
const LITERAL = /^(?:["'\d]|(?:[Tt]rue|[Ff]alse|[Nn]one)$)/;
const TEST_ARGUMENT = /^(?!(?:and|or|else|is|if|in|not|recursive)$)[\w"'[{+-]/;
/** Callees that work only under their own name. */
const NATIVE_CALLEES = /^(?:super|caller|self|loop)$/;
/** Those of minijinja's functions and methods that look into an argument. */
const TAKES_A_LIST = /^(?:cycler|join|startswith|endswith)$/;
const CALL = /^\(\[(.*)\]\|reject\("==","[^"]*"\)\)\[0\]$/s;

/** Reads Jinja expressions and rewrites them to work on references. The grammar is minijinja's. */
export class ExpressionReader {
  readonly #tokens: Tokens;
  readonly #scope: Scope;

  constructor(tokens: Tokens, scope: Scope) {
    this.#tokens = tokens;
    this.#scope = scope;
  }

  /** The code of the next expression. */
  read(need: Need): string {
    return this.#emit(this.#conditional(), need);
  }

  /** The code of what a `for` loops over, which ends before an `if`. */
  readIterable(need: Need): string {
    return this.#emit(this.#logic("or"), need);
  }

  /** The code of the call in a `call` or a `do` tag, where minijinja allows nothing around it. */
  readCall(): string {
    const { code } = this.#postfix(this.#primary());
    return CALL.exec(code)?.[1] ?? code;
  }

  /** The code of the filters that a tag applies to its body. */
  readFilters(): string {
    let code = "_expand|safe";
    do {
      const call = filterCall(this.#tokens.next(), this.#tokens.accept("(") ? this.#arguments() : [], this.#scope);
      code += `|${call}${call.startsWith("_filter") ? "|first" : ""}`;
    } while (this.#tokens.accept("|"));
    return code;
  }

  #emit(value: Expression, need: Need, method?: string): string {
    return emit(value, { need, method }, this.#scope.addPoint);
  }

  #conditional(): Expression {
    let value = this.#logic("or");
    while (this.#tokens.accept("if")) {
      const condition = this.#emit(this.#logic("or"), "reference");
      const otherwise = this.#tokens.accept("else") ? ` else ${this.read("reference")}` : "";
      value = expression("unknown", `(${this.#emit(value, "reference")} if ${condition}${otherwise})`);
    }
    return value;
  }

  #logic(operator: "or" | "and"): Expression {
    const operand = (): Expression => (operator === "or" ? this.#logic("and") : this.#negation());
    const operands = [operand()];
    while (this.#tokens.accept(operator)) operands.push(operand());
    if (operands.length === 1) return operands[0] as Expression;
    const codes = operands.map((value) => this.#emit(value, "reference"));
    const native = operands.every((value) => value.kind === "native" && value.keys.length === 0);
    return expression(native ? "native" : "unknown", `(${codes.join(` ${operator} `)})`);
  }

  #negation(): Expression {
    if (!this.#tokens.accept("not")) return this.#comparison();
    return expression("native", `(not ${this.#emit(this.#negation(), "reference")})`);
  }

  #comparison(): Expression {
    let value = this.#arithmetic(0);
    for (;;) {
      let operator = this.#tokens.accept("==", "!=", "<", "<=", ">", ">=", "in", "not");
      if (operator === undefined) return value;
      if (operator === "not") operator += ` ${this.#tokens.next()}`;
      const test = EQUALITY[operator];
      const need = test ? "reference" : "open";
      const [left, right] = [this.#emit(value, need), this.#emit(this.#arithmetic(0), need)];
      value = expression("native", test ? `(${left} is ${test}(${right}))` : `(${left} ${operator} ${right})`);
    }
  }

  #arithmetic(level: number): Expression {
    const operators = ARITHMETIC[level];
    if (!operators) return this.#filtered();
    const first = this.#arithmetic(level + 1);
    if (!operators.includes(this.#tokens.peek())) return first;
    // Joined references are still found in the text when it is printed.
    const joins = operators.includes("~");
    const need = joins ? "reference" : "open";
    let code = this.#emit(first, need);
    while (operators.includes(this.#tokens.peek())) {
      code += ` ${this.#tokens.next()} ${this.#emit(this.#arithmetic(level + 1), need)}`;
    }
    return expression(joins ? "unknown" : "native", `(${code})`);
  }

  #filtered(): Expression {
    let value = this.#signed();
    for (;;) {
      if (this.#tokens.accept("is")) value = this.#test(value);
      else if (this.#tokens.accept("|")) {
        const name = this.#tokens.next();
        value = applyFilter(value, name, this.#tokens.accept("(") ? this.#arguments() : [], this.#scope);
      } else return value;
    }
  }

  #test(value: Expression): Expression {
    const not = this.#tokens.accept("not") ?? "";
    const name = this.#tokens.next();
    let args: Argument[] = [];
    if (this.#tokens.accept("(")) args = this.#arguments();
    else if (TEST_ARGUMENT.test(this.#tokens.peek())) args = [{ prefix: "", value: this.#signed() }];
    const scripted = SCRIPTED_TESTS.has(name);
    const need = scripted || SHALLOW_TESTS.has(name) ? "reference" : "open";
    const call = `${scripted ? "_" : ""}${name}(${emitArguments(args, need, this.#scope)})`;
    return expression("native", `(${this.#emit(value, need)} is ${not} ${call})`);
  }

  #signed(): Expression {
    if (!this.#tokens.accept("-")) return this.#postfix(this.#primary());
    return expression("native", `(-(${this.#emit(this.#signed(), "open")}))`);
  }

  #postfix(start: Expression): Expression {
    let value = start;
    for (;;) {
      if (this.#tokens.accept("(")) value = this.#call(value);
      else if (this.#tokens.accept("[")) value = this.#subscript(value);
      else if (this.#tokens.accept(".")) {
        const name = this.#tokens.next();
        // `loop` and `self` are never references.
        const native = value.kind === "name" && value.keys.length === 0 && NATIVE_CALLEES.test(value.code);
        const code = `.${name}`;
        if (native && this.#tokens.peek() !== "(") value = expression("name", value.code + code, value.code + code);
        else value = { ...value, keys: [...value.keys, { name, code }] };
      } else return value;
    }
  }

  #subscript(value: Expression): Expression {
    const bound = (): string => ([":", "]"].includes(this.#tokens.peek()) ? "" : this.read("reference"));
    const bounds = [bound()];
    while (this.#tokens.next() === ":") bounds.push(bound());
    const computed = bounds.length === 1 ? bounds[0] : `[${bounds.map((code) => code || "none")}]`;
    return { ...value, keys: [...value.keys, { code: `[${bounds.join(":")}]`, computed }] };
  }

  #call(callee: Expression): Expression {
    const args = this.#arguments();
    const method = callee.keys.at(-1)?.name;
    const label = `${labelsOf(callee).at(-1)}(…)`;
    const call = (code: string, need: Need): string => `${code}(${emitArguments(args, need, this.#scope)})`;

    const owner = method === undefined ? callee : { ...callee, keys: callee.keys.slice(0, -1) };
    const name = owner.kind === "name" && owner.keys.length === 0 ? owner.code : "";
    const dot = method === undefined ? "" : `.${method}`;
    if (NATIVE_CALLEES.test(name)) {
      return expression("unknown", call(name + dot, name + dot === "loop" ? "items" : "reference"), label);
    }
    const target = `(${this.#emit(owner, method === undefined ? "function" : "method", method)})${dot}`;
    const opens = TAKES_A_LIST.test(method ?? name);
    return expression(
      "unknown",
      `([${call(target, opens ? "open" : "reference")}]|reject("==","${NOTHING}"))[0]`,
      label,
    );
  }

  #arguments(): Argument[] {
    return this.#tokens.list(")", () => {
      const named = this.#tokens.peek(1) === "=";
      const prefix = named ? this.#tokens.next() + this.#tokens.next() : (this.#tokens.accept("*", "**") ?? "");
      return { prefix, value: this.#conditional() };
    });
  }

  #primary(): Expression {
    const tokens = this.#tokens;
    let token = tokens.next();
    if (token === "(") {
      if (tokens.accept(")")) return expression("native", "[]");
      const first = this.#conditional();
      if (tokens.next() === ")") return first;
      return expression(
        "native",
        `[${[this.#emit(first, "reference"), ...tokens.list(")", () => this.read("reference"))]}]`,
      );
    }
    if (token === "[") return expression("native", `[${tokens.list("]", () => this.read("reference"))}]`, "[…]");
    if (token === "{") {
      const entries = tokens.list("}", () => this.read("open") + tokens.next() + this.read("reference"));
      return expression("native", `{ ${entries} }`, "{…}");
    }
    if (!LITERAL.test(token)) {
      this.#scope.mention(token);
      return expression("name", token, token);
    }
    while (/^["']/.test(token) && /^["']/.test(tokens.peek())) token += ` ${tokens.next()}`;
    return expression("native", token, token);
  }
}
