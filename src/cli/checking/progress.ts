import { count } from "../../ir/wording.js";
import type { Output } from "../output.js";
import type { Task } from "./task.js";

/** A run of this many bytes takes about a second. */
const longRunBytes = 2 ** 24;
const silentMilliseconds = 1000;
const redrawMilliseconds = 100;
const eraseLine = "\r\x1b[K";

/** One line on a terminal that a long run keeps rewriting. */
export class Progress {
  private done = 0;
  private visible = false;
  private nextDraw: number;

  constructor(
    private readonly output: Output,
    private readonly tasks: readonly Task[],
  ) {
    const isLong = tasks.reduce((sum, { size }) => sum + size, 0) >= longRunBytes;
    const canErase = output.isTerminal && process.env.TERM !== "dumb";
    this.nextDraw = canErase ? Date.now() + (isLong ? 0 : silentMilliseconds) : Infinity;
  }

  advance(): Promise<void> {
    this.done++;
    return this.draw();
  }

  async draw(): Promise<void> {
    if (Date.now() < this.nextDraw) return;
    this.nextDraw = Date.now() + redrawMilliseconds;
    this.visible = true;
    await this.output.writeNow(`${eraseLine}checking: ${this.done} of ${count(this.tasks.length, "file")} done`);
  }

  /** Makes room for other output. */
  async erase(): Promise<void> {
    if (!this.visible) return;
    this.visible = false;
    this.nextDraw = 0;
    await this.output.writeNow(eraseLine);
  }
}
