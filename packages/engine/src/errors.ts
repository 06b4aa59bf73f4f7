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
  readonly file: string | undefined;
  readonly line: number | undefined;
  readonly column: number | undefined;
  readonly hint: string | undefined;

  constructor(code: string, message: string, details: ErrorDetails = {}) {
    super(message, details.cause === undefined ? undefined : { cause: details.cause });
    this.code = code;
    this.file = details.file;
    this.line = details.line;
    this.column = details.column;
    this.hint = details.hint;
  }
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
