import type { Module } from "../ir/module.js";
import type { LlvmVersion } from "../llvm/version.js";
import { BodyFinder } from "./body-finder.js";
import type { Builders } from "./build/builders.js";
import type { Entity } from "./build/entities.js";
import { ModuleObject } from "./objects/module-object.js";
import { ParseState } from "./parse-state.js";
import { parser } from "./parser.js";
import { endsCleanly, nextEntity, reportFailure } from "./faults/recovery.js";
import type { Tokens } from "./lex/tokens.js";
import { startsEntity, Token } from "./lex/vocabulary.js";

/** A stand-in that keeps the name of a broken entity, so that its uses are not reported as well. */
function standIn(tokens: Tokens, { entities, globals }: Builders, first: number, next: number): Entity | undefined {
  switch (tokens.kind(first)) {
    case Token.Local:
    case Token.LocalDef:
      return { entity: "type", name: first, body: { form: "damaged" } };
    case Token.MetadataId:
    case Token.MetadataIdDef:
      return entities.node(first, null, undefined);
    case Token.Comdat:
    case Token.ComdatDef:
      return entities.comdat(first, null);
    case Token.SummaryIdDef:
      return entities.summary(first, undefined, next);
  }
  for (let token = first; token < next; token++) {
    const kind = tokens.kind(token);
    if (kind === Token.Global || kind === Token.GlobalDef) return { entity: "global", global: globals.unknown(token) };
  }
  return undefined;
}

/** Parses the top level of a module. Its bodies are only located; `Module.parseBody` parses them. */
export function parseModule(source: Buffer, version: LlvmVersion): Module {
  const state = new ParseState(source, version);
  const module = new ModuleObject(state);
  const { tokens, lexer, builders } = state;
  const bodies = new BodyFinder(source);
  const rule = parser.startRules.entity;
  parser.attach(tokens, builders);

  /** Parses the entities of one window, and returns the offset at which the next window starts. */
  const parseWindow = (from: number): number => {
    const stop = lexer.read(from, source.length, true);
    for (let first = 0; first < tokens.length;) {
      const entity = parser.parse(rule, first);
      let next = parser.next();
      if (entity?.entity === "definition") {
        module.add(entity, next);
        return (entity.global.bodySpan = bodies.find(tokens.start(next - 1))).end;
      }
      if (entity && endsCleanly(tokens, next, startsEntity)) {
        module.add(entity, next);
      } else {
        next = nextEntity(tokens, first, reportFailure(state, "entity", first));
        const name = standIn(tokens, builders, first, next);
        if (name) module.add(name, next);
      }
      first = next;
    }
    return lexer.stoppedAtBody ? bodies.find(stop - 1).end : stop;
  };

  for (let offset = 0; offset < source.length;) offset = parseWindow(offset);
  module.resolve();
  return module;
}
