import { StateEffect, StateField, type Extension } from "@codemirror/state";
import { Decoration, EditorView, type DecorationSet } from "@codemirror/view";
import type { Stretch } from "./revision.js";

export interface MarkLayer {
  readonly extension: Extension;
  /** Replaces the layer's marks. */
  set(view: EditorView, stretches: readonly Stretch[]): void;
}

/** Stretches of the text that have a class, and move with edits. */
export function markLayer(className: string): MarkLayer {
  const mark = Decoration.mark({ class: className });
  const replace = StateEffect.define<DecorationSet>();
  return {
    extension: StateField.define<DecorationSet>({
      create: () => Decoration.none,
      update: (marks, { effects, changes }) =>
        effects.find((effect) => effect.is(replace))?.value ?? marks.map(changes),
      provide: (field) => EditorView.decorations.from(field),
    }),
    set(view, stretches) {
      const marks = stretches.filter(({ from, to }) => from < to).map(({ from, to }) => mark.range(from, to));
      view.dispatch({ effects: replace.of(Decoration.set(marks, true)) });
    },
  };
}
