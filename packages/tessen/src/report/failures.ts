import { BuildError, type Failure, messageOf, TessenError } from "@tessen/engine";
import { someOf } from "./words.ts";

/** The root causes behind whatever a build threw. */
export function failuresOf(error: unknown): readonly Failure[] {
  if (error instanceof BuildError) return error.failures;
  if (error instanceof TessenError) {
    const { code, message, file, line, column, hint } = error;
    return [{ code, message, file, line, column, hint }];
  }
  const stack = error instanceof Error ? error.stack : undefined;
  return [{ code: "internal", message: stack ?? messageOf(error), hint: "This is a bug in Tessen. Please report it." }];
}

/** For people: one bug that fails many items of a task is one failure, whose `key` names the first few. */
export function grouped(failures: readonly Failure[]): Failure[] {
  const groups = Map.groupBy(failures, (each) => JSON.stringify([each.task, placeOf(each), each.message, each.hint]));
  return Array.from(groups.values(), (group) => {
    const first = group[0] as Failure;
    return group.length === 1 ? first : { ...first, key: someOf(group.flatMap(({ key }) => key ?? [])) };
  });
}

/** A failure without its cause, which can be anything, so that it can be written as JSON. */
export function plainFailure({ cause: _, ...failure }: Failure): Failure {
  return failure;
}

/** `file:line:column`, as far as known. */
export function placeOf({ file, line, column }: Failure): string {
  return file === undefined ? "" : [file, line, line && column].filter((part) => part !== undefined).join(":");
}
