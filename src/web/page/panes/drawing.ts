// A graph that has been laid out, as SVG.
import { printable } from "../../../report/printable.js";
import { lineHeight, type Drawing, type DrawnBlock, type DrawnEdge, type Point } from "../../graph-request.js";
import { shape } from "../widgets/dom.js";

const arrowLength = 8;
const ringGap = 3;

function between(from: Point, to: Point): string {
  return `${(from.x + to.x) / 2} ${(from.y + to.y) / 2}`;
}

function edgeShape({ points, label, highlighted }: DrawnEdge): SVGElement {
  const [first, before, tip] = [points[0]!, points.at(-2)!, points.at(-1)!];
  const angle = Math.atan2(tip.y - before.y, tip.x - before.x);
  const base = { x: tip.x - arrowLength * Math.cos(angle), y: tip.y - arrowLength * Math.sin(angle) };
  const bends = points.slice(1, -1).map((bend, index, all) => {
    const next = all[index + 1];
    return `Q ${bend.x} ${bend.y} ${next ? between(bend, next) : `${base.x} ${base.y}`}`;
  });
  const transform = `translate(${tip.x} ${tip.y}) rotate(${(angle * 180) / Math.PI})`;
  return shape(
    "g",
    { class: highlighted ? "edge skipping" : "edge", "aria-hidden": "true" },
    shape("path", { d: `M ${first.x} ${first.y} ${bends.join(" ")}` }),
    shape("polygon", { points: `0,0 -${arrowLength},-4 -${arrowLength},4`, transform }),
    label.text !== "" && shape("text", { x: label.x, y: label.y }, printable(label.text)),
  );
}

/** What a screen reader says, since it cannot follow the arrows. */
function describe({ blocks, edges }: Drawing, index: number): string {
  const { title, notes, state } = blocks[index]!;
  const targets = edges
    .filter(({ from }) => from === index)
    .map(({ to, label }) => `${label.text} to ${blocks[to]!.title}`.trim());
  return [title, ...(state === "unreachable" ? [state] : []), ...notes, ...targets].join(", ");
}

function blockShape({ x, y, width, height, title, notes, state }: DrawnBlock, description: string): SVGElement {
  const box = (kind: string, gap: number): SVGElement =>
    shape("rect", {
      class: kind,
      x: -width / 2 - gap,
      y: -height / 2 - gap,
      width: width + 2 * gap,
      height: height + 2 * gap,
      rx: 7 + gap,
    });
  const lines = [title, ...notes].map((line, index) => {
    const kind = index === 0 ? "title" : /^(?:error|warning):/.test(line) ? "marked" : undefined;
    return shape("text", { class: kind, y: (index - notes.length / 2) * lineHeight }, printable(line));
  });
  const attributes = {
    class: `block ${state}`,
    transform: `translate(${x} ${y})`,
    role: "link",
    tabindex: 0,
    "aria-label": description,
  };
  return shape("g", attributes, box("ring", ringGap), box("box", 0), ...lines);
}

export function drawingShape(drawing: Drawing): SVGSVGElement {
  const { width, height, blocks, edges } = drawing;
  return shape(
    "svg",
    { viewBox: `0 0 ${width} ${height}`, role: "group", "aria-labelledby": "graph-title" },
    ...blocks.map((block, index) => blockShape(block, describe(drawing, index))),
    ...edges.map(edgeShape),
  );
}
