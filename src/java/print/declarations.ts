/** Prints classes and their members. */
import type {
  Declaration,
  JavaClass,
  JavaConstant,
  JavaField,
  JavaMethod,
  JavaParameter,
} from "../code/model.ts";
import { type CodePrinter, INDENT } from "./code-printer.ts";
import { docComment } from "./comments.ts";

export function printClass(
  printer: CodePrinter,
  declared: JavaClass,
  indent: string,
): string {
  const { kind, name, superclass, interfaces } = declared;
  const { constants, fields, methods } = declared;
  const inner = indent + INDENT;
  let text = `${opening(printer, declared, indent)}${kind} ${name}`;
  if (superclass) text += ` extends ${printer.type(superclass)}`;
  if (interfaces.length > 0) {
    text += ` ${kind === "interface" ? "extends" : "implements"} ${
      printer.types(interfaces)
    }`;
  }
  text += " {\n";
  if (kind === "enum") {
    const printed = constants.map((one) => printConstant(printer, one, inner));
    text += `\n${printed.join(",\n") || inner};\n`;
  }
  if (fields.length > 0) text += "\n";
  for (let i = 0; i < fields.length; i++) {
    text += printField(printer, fields[i], inner);
  }
  for (let i = 0; i < methods.length; i++) {
    text += `\n${printMethod(printer, methods[i], inner)}`;
  }
  for (const nested of declared.nested) {
    text += `\n${printClass(printer, nested, inner)}`;
  }
  for (const code of declared.verbatim) text += `\n${code}\n`;
  return `${text}${indent}}\n`;
}

/** All that stands before the keyword, type or name of a declaration. */
export function opening(
  printer: CodePrinter,
  declared: Declaration & { readonly modifiers?: string },
  indent: string,
): string {
  const { annotations, modifiers } = declared;
  return docComment(declared, indent) +
    printer.annotations(annotations, indent) +
    (modifiers ? `${indent}${modifiers} ` : indent);
}

function printConstant(
  printer: CodePrinter,
  constant: JavaConstant,
  indent: string,
): string {
  const { name, value } = constant;
  return opening(printer, constant, indent) +
    (value ? `${name}(${printer.code(value)})` : name);
}

function printField(
  printer: CodePrinter,
  field: JavaField,
  indent: string,
): string {
  const { type, name, initializer } = field;
  const value = initializer ? ` = ${printer.code(initializer)}` : "";
  return `${opening(printer, field, indent)}${
    printer.annotatedType(type, field.itemAnnotations)
  } ${name}${value};\n`;
}

function printMethod(
  printer: CodePrinter,
  method: JavaMethod,
  indent: string,
): string {
  const { returns, name, parameters = [], throws, body } = method;
  let text = opening(printer, method, indent);
  if (returns) {
    text += `${printer.annotatedType(returns, method.itemAnnotations)} `;
  }
  text += `${name}(`;
  for (let i = 0; i < parameters.length; i++) {
    text += (i === 0 ? "" : ", ") +
      printParameter(printer, parameters[i], indent);
  }
  text += throws?.length ? `) throws ${printer.types(throws)}` : ")";
  if (!body) return `${text};\n`;
  return `${text} {\n${printer.statements(body, indent + INDENT)}${indent}}\n`;
}

function printParameter(
  printer: CodePrinter,
  parameter: JavaParameter,
  indent: string,
): string {
  const { annotations, type, varargs, name } = parameter;
  const text = annotations?.map((one) => `${printer.annotation(one, indent)} `)
    .join("") ?? "";
  return `${text}${printer.type(type)}${varargs ? "..." : ""} ${name}`;
}
