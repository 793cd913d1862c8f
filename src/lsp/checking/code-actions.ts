import {
  CodeActionKind,
  type CodeAction,
  type CodeActionParams,
  type Range,
  type TextEdit,
} from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { Diagnostic } from "../../engine/diagnostic.js";
import { OwnRule } from "../../engine/own-rules.js";
import type { Client } from "../client/client.js";
import type { OpenFile } from "../open-file.js";
import { toRange, touches } from "../positions.js";
import { toPublished } from "./diagnostics.js";
import { fixTitle } from "./fix-title.js";

const fixAllKind = `${CodeActionKind.SourceFixAll}.irsem`;

export const codeActionKinds = [CodeActionKind.QuickFix, fixAllKind];

/** A menu of more is of no use, and a selection can hold any number of findings. */
const mostFindings = 50;

/** What an action without its edit carries, for `codeAction/resolve`. */
export interface FixAllData {
  readonly uri: string;
  readonly version: number;
}

/** Undefined where the line ends inside a string or a block comment, whose text a comment would become. */
function suppression(document: TextDocument, { rule, span }: Diagnostic): TextEdit | undefined {
  const line = span.start.line - 1;
  const whole = { start: { line, character: 0 }, end: { line: line + 1, character: 0 } };
  const text = document.getText(whole).replace(/\r?\n$|\r$/, "");
  if (rule === OwnRule.internal || /"|\/\*/.test(text.replace(/"[^"]*"|\/\*.*?\*\/|;.*/gs, ""))) return undefined;
  const end = { line, character: text.length };
  const extendsList = /;[ \t]*irsem-disable-line(?:[ \t,]+\w[\w/-]*)+$/.test(text);
  return { range: { start: end, end }, newText: extendsList ? ` ${rule}` : ` ; irsem-disable-line ${rule}` };
}

function quickFixes(client: Client, document: TextDocument, findings: readonly Diagnostic[]): CodeAction[] {
  const actions = new Map<string, CodeAction>();
  const offer = (finding: Diagnostic, title: string, edits: TextEdit[], isPreferred: boolean): void => {
    const key = JSON.stringify(edits);
    const edit = client.workspaceEdit(document, edits);
    if (!actions.has(key))
      actions.set(key, { title, kind: CodeActionKind.QuickFix, diagnostics: [], isPreferred, edit });
    actions.get(key)!.diagnostics!.push(toPublished(finding, document.uri, client));
  };
  for (const finding of findings) {
    if (!finding.fix?.edits.length) continue;
    const { safe, edits } = finding.fix;
    const title = fixTitle(finding.fix);
    offer(
      finding,
      title,
      edits.map(({ span, text }) => ({ range: toRange(span), newText: text })),
      safe,
    );
  }
  for (const finding of findings) {
    const edit = suppression(document, finding);
    if (edit) offer(finding, `Suppress \`${finding.rule}\` on this line`, [edit], false);
  }
  return [...actions.values()];
}

/** Gives a fix-all action its edit, unless the text has changed since it was offered. */
export async function withFixAllEdit(client: Client, file: OpenFile, action: CodeAction): Promise<CodeAction> {
  const edits = await file.fixAll();
  const isCurrent = (action.data as FixAllData).version === file.document.version;
  return edits?.length && isCurrent ? { ...action, edit: client.workspaceEdit(file.document, edits) } : action;
}

async function fixAllActions(client: Client, file: OpenFile, isAskedFor: boolean): Promise<CodeAction[]> {
  const { uri, version } = file.document;
  const action = { title: "Apply all safe fixes", kind: fixAllKind, data: { uri, version } satisfies FixAllData };
  // Some clients ask at every move of the cursor, and mending a file takes several checks.
  if (client.resolvesEdits && !isAskedFor) return [action];
  const complete = await withFixAllEdit(client, file, action);
  return complete.edit ? [complete] : [];
}

/** Those that a range touches, and then the others of its line: the cursor is often elsewhere on it, as after a jump. */
function findingsNear(findings: readonly Diagnostic[], range: Range): Diagnostic[] {
  const isOnLine = ({ span }: Diagnostic): boolean => span.start.line - 1 === range.start.line;
  const isTouched = ({ span }: Diagnostic): boolean => touches(toRange(span), range);
  return [...findings.filter(isTouched), ...findings.filter((it) => isOnLine(it) && !isTouched(it))].slice(
    0,
    mostFindings,
  );
}

export async function codeActions(client: Client, file: OpenFile, params: CodeActionParams): Promise<CodeAction[]> {
  const { range, context } = params;
  const only = context?.only ?? undefined;
  const wants = (kind: string): boolean =>
    only?.some((asked) => asked === "" || `${kind}.`.startsWith(`${asked}.`)) ?? true;
  const { version } = file.document;
  const first = (await file.findings()) ?? [];
  const offersFix = version === file.document.version && findingsNear(first, range).some(({ fix }) => fix);
  const findings = offersFix ? ((await file.reviewedFindings()) ?? []) : first;
  const canMend = wants(fixAllKind) && findings.some(({ fix }) => fix?.safe);
  const fixAll = canMend ? await fixAllActions(client, file, only !== undefined) : [];
  if (version !== file.document.version) return [];
  const near = wants(CodeActionKind.QuickFix) ? findingsNear(findings, range) : [];
  return [...quickFixes(client, file.document, near), ...fixAll];
}
