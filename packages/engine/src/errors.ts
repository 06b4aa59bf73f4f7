/** Where a problem is, and what to do about it. */
export interface ErrorDetails {
  /** The file at fault, as a path from the root. */
  readonly file?: string | undefined;
  /** The line in that file, from 1. */
  readonly line?: number | undefined;
  /** The column in that line, from 1. */
  readonly column?: number | undefined;
  /** What the user can do about it. */
  readonly hint?: string | undefined;
  /** The error behind this one. */
  readonly cause?: unknown;
}

/** The class of every error that Tessen raises. Throw one from a task to point at a file and a line. */
export class TessenError extends Error {
  override readonly name: string = "TessenError";
  /** A stable kebab-case name for this kind of error. */
  readonly code: string;
  declare readonly file: string | undefined;
  declare readonly line: number | undefined;
  declare readonly column: number | undefined;
  declare readonly hint: string | undefined;

  constructor(code: string, message: string, details: ErrorDetails = {}) {
    super(message, details.cause === undefined ? undefined : { cause: details.cause });
    this.code = code;
    // Node prints every field of an uncaught error, so those that say nothing are left off.
    if (details.file !== undefined) this.file = details.file;
    if (details.line !== undefined) this.line = details.line;
    if (details.column !== undefined) this.column = details.column;
    if (details.hint !== undefined) this.hint = details.hint;
  }
}

/** Starts the stack of a TessenError where `entry` was called. That is the line that Node shows if nobody catches it. */
export function blameCaller(error: unknown, entry: object): unknown {
  if (error instanceof TessenError) Error.captureStackTrace(error, entry as () => void);
  return error;
}

/** The same function, but the stack of a TessenError that it throws starts at its caller. */
export function blamingCaller<A extends unknown[], R>(action: (...args: A) => R): (...args: A) => R {
  return function entry(this: unknown, ...args: A): R {
    try {
      return action.apply(this, args);
    } catch (error) {
      throw blameCaller(error, entry);
    }
  };
}

/** One root cause of a failed build. */
export interface Failure extends ErrorDetails {
  readonly code: string;
  readonly message: string;
  /** The task that failed. */
  readonly task?: string | undefined;
  /** The item that it failed on. */
  readonly key?: string | undefined;
  /** The numbered lines around `line`. */
  readonly excerpt?: string | undefined;
}

/** What a failed build rejects with. */
export class BuildError extends TessenError {
  override readonly name: string = "BuildError";
  /** Each root cause, once. */
  readonly failures: readonly Failure[];

  constructor(failures: readonly Failure[]) {
    super("build-failed", failures.map(describeFailure).join("\n"));
    this.failures = failures;
  }
}

/** How a unit is written in messages: `index` or `pages[content/a.md]`. */
export function unitName(task: string, key?: string): string {
  return key ? `${task}[${key}]` : task;
}

function describeFailure({ file, line, message, hint, task, key }: Failure): string {
  const place = file === undefined ? "" : `${file}${line === undefined ? "" : `:${line}`}  `;
  const unit = task === undefined ? "" : ` (in ${unitName(task, key === file ? undefined : key)})`;
  return `${place}${message}${unit}${hint === undefined ? "" : `\n  ${hint}`}`;
}

/** The `code` of a system error, such as `ENOENT`. */
export function systemCode(error: unknown): string | undefined {
  return error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : undefined;
}

/** The message of whatever was thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
