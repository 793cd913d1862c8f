import type { Operand } from "../constants/numbers.js";
import { limitArguments } from "../core/argument-counts.js";
import {
  Binary,
  Cast,
  FCmp,
  ICmp,
  Select,
  Unary,
  type BinaryOpcode,
  type CastOpcode,
  type FloatPredicate,
  type IntegerPredicate,
} from "../instructions/arithmetic.js";
import type { Type } from "../types/type.js";
import type { Value } from "../values/value.js";
import { Cursor } from "./cursor.js";
import { optionsOf, type Named } from "./named.js";

/** The part of a builder that computes with numbers. */
export abstract class ArithmeticBuilder extends Cursor {
  binary(opcode: BinaryOpcode, left: Operand, right: Operand, named?: Named): Binary {
    return this.insert(new Binary(opcode, left, right, optionsOf(named)));
  }

  add(left: Operand, right: Operand, named?: Named): Binary {
    return this.binary("add", left, right, named);
  }

  sub(left: Operand, right: Operand, named?: Named): Binary {
    return this.binary("sub", left, right, named);
  }

  mul(left: Operand, right: Operand, named?: Named): Binary {
    return this.binary("mul", left, right, named);
  }

  sdiv(left: Operand, right: Operand, named?: Named): Binary {
    return this.binary("sdiv", left, right, named);
  }

  udiv(left: Operand, right: Operand, named?: Named): Binary {
    return this.binary("udiv", left, right, named);
  }

  srem(left: Operand, right: Operand, named?: Named): Binary {
    return this.binary("srem", left, right, named);
  }

  urem(left: Operand, right: Operand, named?: Named): Binary {
    return this.binary("urem", left, right, named);
  }

  shl(left: Operand, right: Operand, named?: Named): Binary {
    return this.binary("shl", left, right, named);
  }

  lshr(left: Operand, right: Operand, named?: Named): Binary {
    return this.binary("lshr", left, right, named);
  }

  ashr(left: Operand, right: Operand, named?: Named): Binary {
    return this.binary("ashr", left, right, named);
  }

  and(left: Operand, right: Operand, named?: Named): Binary {
    return this.binary("and", left, right, named);
  }

  or(left: Operand, right: Operand, named?: Named): Binary {
    return this.binary("or", left, right, named);
  }

  xor(left: Operand, right: Operand, named?: Named): Binary {
    return this.binary("xor", left, right, named);
  }

  fadd(left: Operand, right: Operand, named?: Named): Binary {
    return this.binary("fadd", left, right, named);
  }

  fsub(left: Operand, right: Operand, named?: Named): Binary {
    return this.binary("fsub", left, right, named);
  }

  fmul(left: Operand, right: Operand, named?: Named): Binary {
    return this.binary("fmul", left, right, named);
  }

  fdiv(left: Operand, right: Operand, named?: Named): Binary {
    return this.binary("fdiv", left, right, named);
  }

  frem(left: Operand, right: Operand, named?: Named): Binary {
    return this.binary("frem", left, right, named);
  }

  fneg(value: Value, named?: Named): Unary {
    return this.insert(new Unary("fneg", value, optionsOf(named)));
  }

  freeze(value: Value, named?: Named): Unary {
    return this.insert(new Unary("freeze", value, optionsOf(named)));
  }

  icmp(predicate: IntegerPredicate, left: Operand, right: Operand, named?: Named): ICmp {
    return this.insert(new ICmp(predicate, left, right, optionsOf(named)));
  }

  fcmp(predicate: FloatPredicate, left: Operand, right: Operand, named?: Named): FCmp {
    return this.insert(new FCmp(predicate, left, right, optionsOf(named)));
  }

  select(condition: Value, whenTrue: Operand, whenFalse: Operand, named?: Named): Select {
    return this.insert(new Select(condition, whenTrue, whenFalse, optionsOf(named)));
  }

  cast(opcode: CastOpcode, value: Value, type: Type, named?: Named): Cast {
    return this.insert(new Cast(opcode, value, type, optionsOf(named)));
  }

  trunc(value: Value, type: Type, named?: Named): Cast {
    return this.cast("trunc", value, type, named);
  }

  zext(value: Value, type: Type, named?: Named): Cast {
    return this.cast("zext", value, type, named);
  }

  sext(value: Value, type: Type, named?: Named): Cast {
    return this.cast("sext", value, type, named);
  }

  fptrunc(value: Value, type: Type, named?: Named): Cast {
    return this.cast("fptrunc", value, type, named);
  }

  fpext(value: Value, type: Type, named?: Named): Cast {
    return this.cast("fpext", value, type, named);
  }

  fptoui(value: Value, type: Type, named?: Named): Cast {
    return this.cast("fptoui", value, type, named);
  }

  fptosi(value: Value, type: Type, named?: Named): Cast {
    return this.cast("fptosi", value, type, named);
  }

  uitofp(value: Value, type: Type, named?: Named): Cast {
    return this.cast("uitofp", value, type, named);
  }

  sitofp(value: Value, type: Type, named?: Named): Cast {
    return this.cast("sitofp", value, type, named);
  }

  ptrtoint(value: Value, type: Type, named?: Named): Cast {
    return this.cast("ptrtoint", value, type, named);
  }

  inttoptr(value: Value, type: Type, named?: Named): Cast {
    return this.cast("inttoptr", value, type, named);
  }

  bitcast(value: Value, type: Type, named?: Named): Cast {
    return this.cast("bitcast", value, type, named);
  }

  addrspacecast(value: Value, type: Type, named?: Named): Cast {
    return this.cast("addrspacecast", value, type, named);
  }
}

limitArguments(ArithmeticBuilder.prototype);
