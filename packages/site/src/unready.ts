import { Task } from "@tessen/engine";

/** For what only stands for a value, a promise or a handle: what it is, and how to get the value. */
export function unready(value: unknown): { what: string; hint: string } | undefined {
  if (value instanceof Promise)
    return { what: "a promise", hint: "Add an await. For a list, await Promise.all(list)." };
  if (!(value instanceof Task)) return undefined;
  return {
    what: `the handle of "${value.name}"`,
    hint: "Add an await ctx.require(handle), or give the handle to using() and take the callback's argument.",
  };
}
