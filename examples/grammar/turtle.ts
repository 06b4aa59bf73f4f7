import { type Frozen, type Html, html } from "tessen";

/** What the grammar makes of one command. */
export type Command =
  | { type: "forward"; distance: number }
  | { type: "turn"; degrees: number }
  | { type: "repeat"; times: number; body: Command[] }
  | { type: "include"; file: string };

/** A move of the turtle, once loops and includes are expanded. */
export type Step = Extract<Command, { type: "forward" | "turn" }>;

/** The turtle's path, as an SVG that fits it. */
export function draw(steps: Frozen<Step[]>): Html {
  let [x, y, heading] = [0, 0, 0];
  let [left, top, right, bottom] = [0, 0, 0, 0];
  const points = ["0,0"];
  for (const step of steps) {
    if (step.type === "turn") {
      heading += (step.degrees * Math.PI) / 180;
      continue;
    }
    x += step.distance * Math.cos(heading);
    y += step.distance * Math.sin(heading);
    [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), Math.max(bottom, y)];
    points.push(`${x.toFixed(1)},${y.toFixed(1)}`);
  }
  const box = [left, top, right - left || 1, bottom - top || 1].map((length) => length.toFixed(1));
  return html`<svg viewBox="${box.join(" ")}"><polyline points="${points.join(" ")}"/></svg>`;
}
