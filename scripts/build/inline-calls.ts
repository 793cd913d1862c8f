// Puts a function that only reads and compares in the place of its call. Neither it nor its arguments may have an effect
// or make an object, so it does not matter how often or in what order they are evaluated.
import ts from "typescript";
import { withChildren, type Rewrite } from "./rewrite-sources.js";

/** The text for each parameter and for `this`, inside a function that is being inlined. */
type Bindings = ReadonlyMap<string, string>;

class NotInlinable extends Error {}

function isInert(node: ts.Node): boolean {
  if (ts.isRegularExpressionLiteral(node) || node.kind === ts.SyntaxKind.SuperKeyword) return false;
  return ts.isToken(node) || ts.isTypeNode(node);
}

/** Whether no subclass overrides it. A test sees to it that each class hierarchy starts abstract, or with `Error`. */
function isFinalMethod(node: ts.Node): node is ts.MethodDeclaration {
  if (!ts.isMethodDeclaration(node) || !ts.isClassDeclaration(node.parent)) return false;
  const isDerived = node.parent.heritageClauses?.some(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
  return !isDerived && !(ts.getCombinedModifierFlags(node.parent) & ts.ModifierFlags.Abstract);
}

function onlyReads(node: ts.Node): boolean {
  if (ts.isBinaryExpression(node)) {
    const { kind } = node.operatorToken;
    return kind < ts.SyntaxKind.FirstAssignment || kind > ts.SyntaxKind.LastAssignment;
  }
  if (ts.isPrefixUnaryExpression(node)) {
    return node.operator !== ts.SyntaxKind.PlusPlusToken && node.operator !== ts.SyntaxKind.MinusMinusToken;
  }
  return [
    ts.isElementAccessExpression,
    ts.isConditionalExpression,
    ts.isParenthesizedExpression,
    ts.isNonNullExpression,
    ts.isAsExpression,
    isInert,
  ].some((test) => test(node));
}

/** Without `bindings` the expression stays in its own scope; with them it may name nothing else. */
function expand(node: ts.Node, checker: ts.TypeChecker, bindings?: Bindings): string {
  if (ts.isCallExpression(node)) return expandCall(node, checker, bindings);
  if (ts.isPropertyAccessExpression(node)) {
    const member = checker.getSymbolAtLocation(node)?.valueDeclaration;
    const constant = member && ts.isEnumMember(member) ? checker.getConstantValue(member) : undefined;
    if (typeof constant === "number") return `(${constant})`;
    return `${expand(node.expression, checker, bindings)}${node.questionDotToken ? "?." : "."}${node.name.text}`;
  }
  if (ts.isIdentifier(node) || node.kind === ts.SyntaxKind.ThisKeyword) {
    const name = node.getText();
    const text = !bindings || name === "undefined" ? name : bindings.get(name);
    if (text === undefined) throw new NotInlinable();
    return text;
  }
  if (!onlyReads(node)) throw new NotInlinable();
  return isInert(node) ? node.getText() : withChildren(node, (child) => expand(child, checker, bindings));
}

const beingInlined = new Set<ts.Node>();

function expandCall(call: ts.CallExpression, checker: ts.TypeChecker, outer?: Bindings): string {
  const { expression: callee, arguments: args } = call;
  const symbol = checker.getSymbolAtLocation(callee);
  // By name and not by type, since another function may have the same type.
  const target = (symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)
    ?.valueDeclaration;
  if (!target || !(isFinalMethod(target) || ts.isFunctionDeclaration(target)) || ts.isOptionalChain(call))
    throw new NotInlinable();
  const [statement] = target.body?.statements ?? [];
  const result = statement && ts.isReturnStatement(statement) ? statement.expression : undefined;
  const isPlain = !target.asteriskToken && !(ts.getCombinedModifierFlags(target) & ts.ModifierFlags.Async);
  if (!result || !isPlain || args.length !== target.parameters.length || beingInlined.has(target)) {
    throw new NotInlinable();
  }
  const bindings = new Map<string, string>();
  if (ts.isPropertyAccessExpression(callee)) bindings.set("this", expand(callee.expression, checker, outer));
  target.parameters.forEach(({ name, initializer, dotDotDotToken }, index) => {
    if (initializer || dotDotDotToken) throw new NotInlinable();
    const argument = `(${expand(args[index]!, checker, outer)})`;
    if (ts.isIdentifier(name)) bindings.set(name.text, argument);
    if (!ts.isObjectBindingPattern(name)) return;
    for (const element of name.elements) {
      if (element.getText() === element.name.getText())
        bindings.set(element.getText(), `${argument}.${element.getText()}`);
    }
  });
  beingInlined.add(target);
  try {
    return `(${expand(result, checker, bindings)})`;
  } finally {
    beingInlined.delete(target);
  }
}

export const inlineCalls: Rewrite = (node, _render, checker) => {
  // A result that is called in turn would get another `this`.
  if (!ts.isCallExpression(node) || (ts.isCallExpression(node.parent) && node.parent.expression === node))
    return undefined;
  try {
    return expandCall(node, checker);
  } catch (error) {
    if (error instanceof NotInlinable) return undefined;
    throw error;
  }
};
