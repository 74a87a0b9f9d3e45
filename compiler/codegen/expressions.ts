// Expressions to JavaScript.
import type { ValueType } from "../signatures/notation.ts";
import { isExpression, operandTypeOf, RELATIONS } from "../syntax/nodes.ts";
import type { Expression, ExpressionOf, Invocation, Operator } from "../syntax/tree.ts";
import { readElement, type ElementCode } from "./format-elements.ts";
import { invoke, withTraps } from "./invocations.ts";
import type { References } from "./references.ts";
import { readField, withField } from "./templates.ts";

const ARITHMETIC: Partial<Record<Operator, string>> = {
  "+": "add",
  "-": "subtract",
  "*": "multiply",
  "/": "divide",
  "**": "power",
};

const JAVASCRIPT_OPERATORS: Partial<Record<Operator, string>> = { "=": "===", "<>": "!==", AND: "&&", OR: "||" };

/** Under PRM NOROUND, only an expression's last operation rounds to the PRECISION. */
type Stage = "rounding" | "intermediate";

export class ExpressionWriter {
  constructor(readonly references: References) {}

  number(expression: Expression, stage?: Stage): string {
    return this.as("number", expression, stage);
  }

  string(expression: Expression): string {
    return this.as("string", expression);
  }

  as(type: ValueType, expression: Expression, stage?: Stage): string {
    if (expression.type !== "any") return this.value(expression, stage);
    // The type that is needed passes down through sums to the elements, each of which checks its own.
    if (expression.kind === "group") return this.as(type, expression.inner, stage);
    if (expression.kind === "format") return readElement(type, this.formatElement(expression));
    return this.value({ ...expression, type } as Expression, stage);
  }

  value(expression: Expression, stage: Stage = "rounding"): string {
    switch (expression.kind) {
      case "number":
        return `(${expression.value})`;
      case "string":
        return this.references.constant(expression.value);
      case "variable":
        return this.variable(expression.name);
      case "element":
        return this.element(expression);
      case "substring":
        return `substring(${this.string(expression.of)}, ${this.range(expression)})`;
      case "format":
        return `${this.formatSite(expression)}.get(f, ${this.occurrence(expression)})`;
      case "field":
        return readField(this, expression);
      case "mnemonicCall": {
        const { id, name, arguments: values } = expression;
        const list = values.map((value) => this.value(value)).join(", ");
        return `${this.references.to({ kind: "keyword", id })}(${this.references.constant(name)}, [${list}])`;
      }
      case "group":
        return this.value(expression.inner, stage);
      case "sign":
        // A subtraction, because negating zero would give -0.
        return `(0 ${expression.operator} ${this.number(expression.operand, stage)})`;
      case "binary":
        return this.binary(expression, stage);
      case "call":
        return this.call(expression.invocation);
      case "userCall": {
        const { name, arguments: values } = expression;
        const routine = this.references.to({ kind: "function", name, argumentTypes: values.map(({ type }) => type) });
        return `${routine}.run(${["f", ...values.map((value) => this.value(value))].join(", ")})`;
      }
    }
  }

  /** A JavaScript boolean. */
  condition(expression: Expression): string {
    if (expression.kind === "group") return this.condition(expression.inner);
    if (expression.kind !== "binary" || expression.operator in ARITHMETIC) return `(${this.number(expression)} !== 0)`;
    const { operator, left, right } = expression;
    const symbol = JAVASCRIPT_OPERATORS[operator] ?? operator;
    if (operator === "LIKE") return `isLike(${this.string(left)}, ${this.string(right)})`;
    if (operator === "=ALL") return `isAll(${this.string(left)}, ${this.string(right)})`;
    if (!RELATIONS.has(operator)) return `(${this.condition(left)} ${symbol} ${this.condition(right)})`;

    const type = operandTypeOf(operator, left, right);
    if (type === "string") return `(${this.string(left)} ${symbol} ${this.string(right)})`;
    const sides = [left, right].map((side) =>
      type === "any" ? this.value(side, "intermediate") : this.number(side, "intermediate"),
    );
    return `(${type === "any" ? "compareEither" : "compare"}(${sides.join(", ")}, t.comparison) ${symbol} 0)`;
  }

  /** A statement that stores `code`, which must already be of the target's type. */
  assign(target: Expression, code: string): string {
    if (target.kind === "substring") {
      return this.assign(target.of, `replaceSubstring(${code}, ${this.string(target.of)}, ${this.range(target)})`);
    }
    if (target.kind === "field") return this.assign(target.of, withField(this, target, code));
    if (target.kind === "format") return `${this.formatSite(target)}.set(f, ${code}, ${this.occurrence(target)});`;
    if (target.kind !== "variable" && target.kind !== "element") throw new Error(`cannot assign to a ${target.kind}`);
    const { references } = this;
    const checked = target.name.endsWith("%") ? `wholeNumber(${code}, ${references.constant(target.name)})` : code;
    if (target.kind === "element") return `${this.element(target)} = ${checked};`;
    const mark = references.options.checkUnset ? ` markSet(f, ${references.variable(target.name)});` : "";
    return `${references.cell(target.name)} = ${checked};${mark}`;
  }

  formatSite({ name }: ExpressionOf<"format">): string {
    return this.references.to({ kind: "format", name });
  }

  formatElement(expression: ExpressionOf<"format">): ElementCode {
    return {
      site: this.formatSite(expression),
      occurrence: expression.occurrence && this.number(expression.occurrence),
    };
  }

  occurrence({ occurrence }: ExpressionOf<"format">): string {
    return occurrence === undefined ? "undefined" : this.number(occurrence);
  }

  private variable(name: string): string {
    const { references } = this;
    return references.options.checkUnset ? `checkSet(f, ${references.variable(name)})` : references.cell(name);
  }

  /** `r` is read twice before any subscript is worked out, so subscripts may use it again. */
  private element({ name, subscripts }: Pick<ExpressionOf<"element">, "name" | "subscripts">): string {
    const indexes = subscripts.map((subscript) => this.number(subscript)).join(", ");
    return `(r = ${this.references.array(name)}).values[r.index${subscripts.length}(${indexes})]`;
  }

  private range({ start, length }: ExpressionOf<"substring">): string {
    return `${this.number(start)}, ${length === undefined ? "undefined" : this.number(length)}`;
  }

  private binary(expression: ExpressionOf<"binary">, stage: Stage): string {
    const { operator, left, right, type } = expression;
    const operation = ARITHMETIC[operator];
    if (operation === undefined) return `(${this.condition(expression)} ? 1 : 0)`;
    if (type === "string") return `limitLength(${this.concatenation(expression)})`;
    if (type === "any") {
      return `addEither(${this.value(left, "intermediate")}, ${this.value(right, "intermediate")}, t.${stage})`;
    }
    if ((operator === "+" || operator === "-") && right.kind === "number" && (right.value | 0) === right.value) {
      return `addWhole(${this.number(left, "intermediate")}, 0 ${operator} (${right.value}), t.${stage})`;
    }
    return `${operation}(${this.number(left, "intermediate")}, ${this.number(right, "intermediate")}, t.${stage})`;
  }

  private concatenation(expression: Expression): string {
    if (expression.kind !== "binary" || expression.type !== "string") return this.string(expression);
    return `${this.concatenation(expression.left)} + ${this.string(expression.right)}`;
  }

  private call(invocation: Invocation): string {
    const code = withTraps(this, invocation, invoke(this, invocation));
    const { addition, name, returns } = invocation.signature;
    const subscripts = (invocation.bracketed ?? []).map(({ value }) => value).filter(isExpression);
    const couldBeElement =
      subscripts.length > 0 && subscripts.length <= 3 && subscripts.every(({ type }) => type !== "string");
    if (!addition || returns !== "number" || !couldBeElement) return code;
    // An array of the same name wins, even if another program dimensioned it.
    return `(${this.references.arrayCell(name)} === undefined ? ${code} : ${this.element({ name, subscripts })})`;
  }
}
