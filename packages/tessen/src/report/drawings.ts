import type { GraphTask, TaskReport } from "./tasks.ts";
import { duration, figure } from "./words.ts";

/** From the quickest task to the slowest. */
const HEAT = ["#fff7d6", "#fee39a", "#fdbf6f", "#fb9355", "#f0654a"];
const IDLE = "#e9ecef";

/** The graph as a Mermaid flowchart. With `stats`, tasks are labelled and coloured by the time that they took. */
export function toMermaid(tasks: readonly GraphTask[], stats: readonly TaskReport[] = []): string {
  const ids = idsOf(tasks);
  const statsOf = new Map(stats.map((task) => [task.name, task]));
  const slowest = Math.max(0, ...stats.map((task) => task.ms));
  const node = ({ name, kind }: GraphTask): string => {
    const work = statsOf.get(name);
    const label = `"${mermaidText(name)}<br>${work ? describeWork(work) : kind}"`;
    return `${ids.get(name)}${kind === "recipe" ? `{{${label}}}` : isMany(kind) ? `[[${label}]]` : `(${label})`}`;
  };
  const style = ({ name, ran, ms }: TaskReport): string => {
    const fill = ran === 0 ? IDLE : HEAT[Math.round((ms / (slowest || 1)) * (HEAT.length - 1))];
    return `style ${ids.get(name)} fill:${fill},stroke:#6c757d,color:#1a1a1a`;
  };
  const lines = [
    ...grouped(tasks, node, (name, index) => `subgraph g${index}["${mermaidText(name)}"]`, "end"),
    ...edgesOf(tasks).map(({ from, to, required }) => `${from} ${required ? "-.->" : "-->"} ${to}`),
    ...stats.map(style),
  ];
  return `flowchart LR\n${indent(lines).join("\n")}\n`;
}

/** The graph in Graphviz's DOT language. */
export function toDot(tasks: readonly GraphTask[]): string {
  const ids = idsOf(tasks);
  const node = ({ name, kind }: GraphTask): string => {
    const shape = kind === "recipe" ? "shape=hexagon" : isMany(kind) ? "shape=box3d" : "shape=box, style=rounded";
    return `${ids.get(name)} [label="${dotText(name)}\\n${kind}", ${shape}];`;
  };
  const lines = [
    'graph [rankdir=LR, fontname="sans-serif"];',
    'node [fontname="sans-serif"];',
    ...grouped(tasks, node, (name, index) => `subgraph cluster_${index} { label="${dotText(name)}";`, "}"),
    ...edgesOf(tasks).map(({ from, to, required }) => `${from} -> ${to}${required ? " [style=dashed]" : ""};`),
  ];
  return `digraph site {\n${indent(lines).join("\n")}\n}\n`;
}

function describeWork({ ran, reused, ms }: TaskReport): string {
  if (ran === 0) return reused === 0 ? "did not run" : `${figure(reused)} reused`;
  return `${duration(ms)}, ${figure(ran)} ran${reused > 0 ? `, ${figure(reused)} reused` : ""}`;
}

function isMany(kind: GraphTask["kind"]): boolean {
  return kind !== "run" && kind !== "merge";
}

/** Names are users' text, which neither language accepts as an identifier. */
function idsOf(tasks: readonly GraphTask[]): Map<string, string> {
  return new Map(tasks.map((task, index) => [task.name, `t${index}`]));
}

function edgesOf(tasks: readonly GraphTask[]): { from: string; to: string; required: boolean }[] {
  const ids = idsOf(tasks);
  return tasks.flatMap(({ name, inputs, requires }) =>
    [...new Set([...inputs, ...requires])].map((input) => ({
      from: ids.get(input) as string,
      to: ids.get(name) as string,
      required: !inputs.includes(input),
    })),
  );
}

/** The lines of all nodes, with those of each top-level group between an opening and a closing line. */
function grouped(
  tasks: readonly GraphTask[],
  node: (task: GraphTask) => string,
  open: (group: string, index: number) => string,
  close: string,
): string[] {
  const topOf = ({ name }: GraphTask): string => name.split("/")[0] as string;
  const names = new Set(tasks.filter((task) => task.name.includes("/")).map(topOf));
  const groups = Map.groupBy(tasks, (task) => (names.has(topOf(task)) ? topOf(task) : ""));
  return [...groups].flatMap(([group, members], index) =>
    group === "" ? members.map(node) : [open(group, index), ...indent(members.map(node)), close],
  );
}

function indent(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

/** Mermaid reads HTML and Markdown in labels, so all but the plainest characters become its entities. */
function mermaidText(text: string): string {
  return text.replace(/[^\p{L}\p{N} /.,-]/gu, (character) => `#${character.codePointAt(0)};`);
}

function dotText(text: string): string {
  return text.replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;").replace(/\r?\n/g, "\\n");
}
