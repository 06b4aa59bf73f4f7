export { BuildError, type ErrorDetails, type Failure, messageOf, systemCode, TessenError, unitName } from "./errors.ts";
export type { BuildEvent, Listener, Reason, Source, UnitRun, Warning } from "./events.ts";
export type { EachBuilder, MapBuilder, TaskBuilder, UsingBuilder } from "./graph/builder.ts";
export type { Env, FetchOptions, Mode, SourceFile, TaskContext, TimeUnit } from "./graph/context.ts";
export type { Handle, Input, Inputs, Many, One, Recipe, Tracker } from "./graph/handles.ts";
export type { Frozen } from "./values/frozen.ts";
