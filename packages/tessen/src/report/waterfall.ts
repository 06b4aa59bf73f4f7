import type { UnitRun } from "@tessen/engine";
import { escapeHtml } from "@tessen/site";
import { criticalPath, type Step } from "./critical-path.ts";
import type { GraphTask } from "./tasks.ts";
import { counted, duration, someOf } from "./words.ts";

const WIDTH = 1200;
const MARGIN = 20;
const LEFT = 120;
const PLOT = WIDTH - LEFT - 2 * MARGIN;
const TOP = 70;
const ROW = 24;
const LEGEND_COLUMNS = 3;
const LETTER = 7;
const COLOURS = "#8ecae6 #ffc971 #a7d7a0 #cdb4db #f7b2bd #86dccb #e3d47c #a9b8f5 #d9b99b #c5e384 #f0b6ef #c3ccd5".split(
  " ",
);
const STYLE = `text { font: 12px system-ui, sans-serif; fill: #1a1a1a; pointer-events: none }
.heading { font-size: 16px; font-weight: 600 }
.tick { fill: #666; text-anchor: middle }
.critical { stroke: #c1121f; stroke-width: 1.5 }`;

/** Runs of one task on one thread that follow each other too closely to draw apart. */
interface Bar extends Step {
  end: number;
  readonly keys: string[];
}

/** A build's timeline as an SVG picture: the critical path, a lane for each thread, and a legend. */
export function toWaterfall(tasks: readonly GraphTask[], runs: readonly UnitRun[], ms: number): string {
  const total = runs.reduce((end, run) => Math.max(end, run.start + run.ms), ms) || 1;
  const x = (time: number): number => round(LEFT + (time / total) * PLOT);
  const ordered = runs.toSorted((a, b) => a.start - b.start);
  const byTask = Map.groupBy(ordered, (run) => run.task);
  const colours = new Map([...byTask.keys()].map((task, index) => [task, COLOURS[index % COLOURS.length]]));
  const path = criticalPath(tasks, runs);
  const critical = new Set(path.map((step) => step.task));
  const paint = (task: string): string => `fill="${colours.get(task)}"${critical.has(task) ? ' class="critical"' : ""}`;

  const drawBar = ({ task, start, end, keys }: Bar, y: number): string => {
    const width = Math.max(1, round(x(end) - x(start)));
    const title = `${task}${keys.length > 0 ? ` (${someOf(keys)})` : ""}: ${duration(end - start)}`;
    const shape = `<rect x="${x(start)}" y="${y}" width="${width}" height="${ROW - 4}" rx="2" ${paint(task)}>`;
    return `${shape}<title>${xmlText(title)}</title></rect>${text(x(start) + 4, y + 14, fit(task, width - 8))}`;
  };

  const threads = [...Map.groupBy(ordered, (run) => run.thread)].sort(([a], [b]) => a - b);
  const lanes = [
    { name: "critical path", rows: [path.map((step): Bar => ({ ...step, keys: [] }))] },
    ...threads.map(([thread, own]) => ({
      name: thread === 0 ? "main thread" : `worker ${thread}`,
      rows: rowsOf(barsOf(own, (2 * total) / PLOT)),
    })),
  ];
  const backdrop: string[] = [];
  const marks: string[] = [];
  let y = TOP;
  for (const { name, rows } of lanes) {
    const height = rows.length * ROW + 8;
    backdrop.push(`<rect x="${MARGIN}" y="${y}" width="${WIDTH - 2 * MARGIN}" height="${height}" fill="#f4f5f7"/>`);
    marks.push(text(MARGIN + 8, y + 20, name));
    for (const [index, row] of rows.entries()) marks.push(...row.map((bar) => drawBar(bar, y + 6 + index * ROW)));
    y += height + 6;
  }
  for (const time of ticksTo(total)) {
    backdrop.push(`<path d="M${x(time)} ${TOP - 4}V${y - 6}" stroke="#d8dbe0"/>`);
    marks.push(text(x(time), TOP - 10, duration(time), "tick"));
  }
  const column = (WIDTH - 2 * MARGIN) / LEGEND_COLUMNS;
  for (const [index, [task, own]] of [...byTask].entries()) {
    const left = round(MARGIN + (index % LEGEND_COLUMNS) * column);
    const top = y + 12 + Math.floor(index / LEGEND_COLUMNS) * ROW;
    const work = `${counted(own.length, "run")}, ${duration(own.reduce((sum, run) => sum + run.ms, 0))}`;
    marks.push(`<rect x="${left}" y="${top}" width="14" height="14" rx="2" ${paint(task)}/>`);
    marks.push(text(left + 22, top + 11, `${fit(task, column - 170)}: ${work}`));
  }

  const height = y + Math.ceil(byTask.size / LEGEND_COLUMNS) * ROW + MARGIN;
  const work =
    runs.length === 0 ? "nothing ran" : `${counted(runs.length, "run")} on ${counted(threads.length, "thread")}`;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}">
<style>${STYLE}</style>
<rect width="100%" height="100%" fill="#fff"/>
${text(MARGIN, 32, `Build of ${duration(total)}: ${work}`, "heading")}
${[...backdrop, ...marks].join("\n")}
</svg>
`;
}

/** Joins the runs of a task that are at most `gap` apart, so that the picture's size does not grow with the site. */
function barsOf(runs: readonly UnitRun[], gap: number): Bar[] {
  const bars: Bar[] = [];
  const open = new Map<string, Bar>();
  for (const { task, key, start, ms } of runs) {
    let bar = open.get(task);
    if (!bar || start > bar.end + gap) {
      bar = { task, start, end: start, keys: [] };
      bars.push(bar);
      open.set(task, bar);
    }
    bar.end = Math.max(bar.end, start + ms);
    if (key !== "") bar.keys.push(key);
  }
  return bars;
}

/** Async callbacks overlap on one thread, so a lane has as many rows as it needs. */
function rowsOf(bars: readonly Bar[]): Bar[][] {
  const rows: Bar[][] = [];
  for (const bar of bars) {
    const free = rows.find((row) => (row.at(-1) as Bar).end <= bar.start);
    if (free) free.push(bar);
    else rows.push([bar]);
  }
  return rows;
}

/** At most eleven round times from 0. */
function ticksTo(total: number): number[] {
  const unit = 10 ** Math.floor(Math.log10(total / 10));
  const step = unit * ([1, 2, 5].find((factor) => unit * factor * 10 >= total) ?? 10);
  return Array.from({ length: Math.floor(total / step) + 1 }, (_, index) => index * step);
}

function fit(label: string, width: number): string {
  const letters = [...label];
  const room = Math.floor(width / LETTER);
  if (letters.length <= room) return label;
  return room < 4 ? "" : `${letters.slice(0, room - 1).join("")}…`;
}

function text(x: number, y: number, content: string, kind?: string): string {
  return content && `<text x="${round(x)}" y="${y}"${kind ? ` class="${kind}"` : ""}>${xmlText(content)}</text>`;
}

/** XML has no way to write most control characters. */
function xmlText(content: string): string {
  return escapeHtml(content).replace(/\p{Cc}/gu, " ");
}

function round(pixels: number): number {
  return Math.round(pixels * 10) / 10;
}
