/** A number with thousands separators. `Intl` would add several milliseconds to every start. */
export function figure(number: number): string {
  return String(number).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** `1 file`, `1,200 files`. */
export function counted(number: number, noun: string): string {
  return `${figure(number)} ${noun}${number === 1 ? "" : "s"}`;
}

/** `0.4 ms`, `12 ms`, `1.25 s`. */
export function duration(ms: number): string {
  if (ms >= 999.5) return `${Number((ms / 1000).toFixed(ms >= 10_000 ? 1 : 2))} s`;
  return `${ms < 10 ? Number(ms.toFixed(1)) : Math.round(ms)} ms`;
}

/** `a`, `a and b`, `a, b and c`, `a, b and 7 more`. */
export function someOf(names: readonly string[]): string {
  const shown = names.length > 3 ? [...names.slice(0, 2), `${figure(names.length - 2)} more`] : names;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}`;
}
