// The thread on which files are checked, so that the server answers requests meanwhile.
import type { MessagePort } from "node:worker_threads";
import { Checker } from "../../engine/checker.js";
import { diagnose } from "../../engine/diagnose.js";
import type { Diagnostic } from "../../engine/diagnostic.js";
import { FileChecker } from "../../lit/file-checker.js";
import { OwnRule } from "../../engine/own-rules.js";
import { rulesWith } from "../../plugins/load.js";
import { fromUtf8, utf8Of } from "../../source/bytes.js";
import type { Position, Range } from "../../source/range.js";
import { remembering } from "../../source/remember.js";
import { countMarks } from "../positions.js";
import { editsBetween } from "./edits-between.js";
import type { Answers, Job, Reply, Request } from "./jobs.js";

/** By the settings as JSON, since each job brings its own copy of them. */
const checkerFor = remembering((json: string) => {
  const settings = JSON.parse(json) as Job["settings"];
  return new FileChecker(new Checker(rulesWith(settings.plugins), { ...settings, link: false }));
});

/** The engine's positions leave out a byte-order mark, and its fix for one has no edit. */
function pastMarks(diagnostic: Diagnostic, marks: number): Diagnostic {
  const move = ({ line, column }: Position): Position => ({ line, column: line === 1 ? column + marks : column });
  const moved = <Place extends { readonly span: Range }>(place: Place): Place => ({
    ...place,
    span: { start: move(place.span.start), end: move(place.span.end) },
  });
  const { fix, related, remedy, rule } = diagnostic;
  const removal = { span: { start: { line: 1, column: 1 }, end: move({ line: 1, column: 1 }) }, text: "" };
  return {
    ...moved(diagnostic),
    related: related.map(moved),
    remedy: remedy && moved(remedy),
    fix: fix && { ...fix, edits: rule === OwnRule.encoding ? [removal] : fix.edits.map(moved) },
  };
}

function answer(request: Request): Answers[keyof Answers] {
  const files = checkerFor(JSON.stringify(request.settings));
  const bytes = fromUtf8(request.text);
  if (request.task === "fixAll") {
    const { output } = files.mend(bytes, false);
    return editsBetween(utf8Of(bytes), utf8Of(output));
  }
  const diagnostics = diagnose(files.inspect(bytes), files.checker.severityOf);
  const marks = countMarks(request.text);
  return marks > 0 ? diagnostics.map((diagnostic) => pastMarks(diagnostic, marks)) : diagnostics;
}

export function work(port: MessagePort): void {
  const reply = (message: Reply): void => port.postMessage(message);
  port.on("message", (request: Request) => {
    try {
      reply({ answer: answer(request) });
    } catch (error) {
      reply({ failure: error instanceof Error ? error.message : String(error) });
    }
  });
}
