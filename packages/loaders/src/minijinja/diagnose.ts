import { TessenError } from "@tessen/site";
import { readError } from "./native.ts";
import type { Render } from "./render.ts";
import { Renderer, type Step } from "./renderer.ts";
import type { Sources } from "./sources.ts";
import type { Callable } from "./values.ts";

/** A render that minijinja gave up. */
export interface Failed {
  readonly name: string;
  readonly render: Render;
  readonly sources: Sources;
  readonly filters: ReadonlyMap<string, Callable>;
}

interface Cause {
  readonly reason: string;
  readonly file: string;
  readonly line: number | undefined;
}

const RECURSION = "recursion limit";
/** So many open expressions are a recursion with no end. */
const RUNAWAY = 40;
/** Evaluated alone, an expression has only a copy of each macro, which fails where the original did not. */
const SPURIOUS = /unknown method|not callable|super|self/;

/** The error, with its file and line, for what minijinja threw. */
export function diagnose(thrown: unknown, failed: Failed): TessenError {
  const outer = readError(thrown);
  const reported = { reason: outer.reason, file: failed.sources.fileOf(outer.name ?? failed.name), line: outer.line };
  const { reason, ...place } = (outer.reason.startsWith("could not render") && retrace(failed)) || reported;
  if (!reason.includes(RECURSION)) return new TessenError("template-error", `The template failed: ${reason}`, place);
  const message = "Templates recurse past the limit of about 80 macro calls or 45 includes inside each other";
  const hint = "Look for a template that includes itself, or a macro that calls itself with no end.";
  return new TessenError("template-too-deep", message, { ...place, hint });
}

/** minijinja-js drops the cause of an error inside an `include` or a `super()`, so this renders again to find it. */
function retrace({ name, render, sources, filters }: Failed): Cause | undefined {
  const renderer = new Renderer(sources, filters, true);
  reasonOf(() => renderer.run(name, render));
  const step = renderer.open.at(-1);
  const point = step?.point ?? renderer.point;
  const reason = step ? evaluate(renderer, step) : undefined;
  renderer.environment.free();
  if (!point) return undefined;
  const recurses = step ? renderer.open.length > RUNAWAY : /^(?:include|import|from)$/.test(point.labels[0] as string);
  const fallback = step ? "a call here has the wrong name or arguments" : "this tag cannot use the value that it gets";
  return { reason: recurses ? RECURSION : (reason ?? fallback), file: point.file, line: point.line };
}

function evaluate(renderer: Renderer, { point, variables, calls }: Step): string | undefined {
  const { environment, render } = renderer;
  render.calls = calls;
  const reason = reasonOf(() =>
    renderer.attempt(() => environment.evalExpr(point.labels[0] as string, plain(variables))),
  );
  return reason === undefined || SPURIOUS.test(reason) ? undefined : reason;
}

function reasonOf(action: () => unknown): string | undefined {
  try {
    action();
    return undefined;
  } catch (error) {
    return readError(error).reason;
  }
}

/** minijinja hands objects over as Maps, but does not take them back. */
function plain(native: unknown): unknown {
  if (Array.isArray(native)) return native.map(plain);
  if (!(native instanceof Map)) return native;
  return Object.fromEntries(
    Array.from(native, ([key, item]) => [key, plain(item)]).filter(([, item]) => item !== undefined),
  );
}
