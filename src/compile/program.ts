let programCount = 0;
let isAllowed: boolean | undefined;

/** Whether this runtime lets code be generated. It is asked once, since a refusal may file a security report. */
export function canGenerateCode(): boolean {
  try {
    isAllowed ??= new Function('return true')();
  } catch {
    isAllowed = false;
  }
  return isAllowed === true;
}

function takeRareBranch(): void {}

/**
 * The source of one generated function. Keys enter it through `stringLiteral`. All else that comes from a user
 * (labels, limits, messages, callbacks) goes through {@link Program.constant}, and reaches the function as a value.
 */
export class Program {
  private readonly constants: unknown[] = [];
  private readonly names = new Map<unknown, string>();
  /** The names of the further functions, by their source. */
  private readonly functions = new Map<string, string>();
  private variableCount = 0;

  /** The name by which generated code refers to `value`. */
  constant(value: unknown): string {
    // A Map takes -0 for 0.
    let name = Object.is(value, -0) ? undefined : this.names.get(value);
    if (!name) {
      name = `$${this.constants.push(value) - 1}`;
      if (!Object.is(value, -0)) this.names.set(value, name);
    }
    return name;
  }

  /** An expression that calls `callee` with the given expressions. */
  call(callee: (...parameters: any[]) => unknown, ...parameters: string[]): string {
    return `${this.constant(callee)}(${parameters.join(', ')})`;
  }

  /**
   * A block that usual data never enters. It opens with a call that does nothing: an engine leaves out all that follows a
   * call which has never been made, so the usual path stays one straight run of machine code.
   */
  rarely(body: string): string {
    return `{ ${this.call(takeRareBranch)}; ${body} }`;
  }

  /**
   * The name of a further function, which equal ones share. Engines do not optimise a function past a certain size, so
   * what is long or seldom run stays out of the main one.
   */
  define(parameters: string, body: string): string {
    const source = `(${parameters}) => {\n${body}\n}`;
    const name = this.functions.get(source) ?? this.name('apart');
    this.functions.set(source, name);
    return name;
  }

  /** An expression that runs `body` in a function of its own, which is given these variables. */
  outline(variables: Iterable<string>, body: string): string {
    const list = [...new Set(variables)].join(', ');
    return `${this.define(list, body)}(${list})`;
  }

  /** A name for a variable or a label that is used nowhere else. */
  name(role: string): string {
    return `${role}${this.variableCount++}`;
  }

  /** Makes the function. */
  finish<TFunction>(parameters: string, body: string): TFunction {
    const bindings = this.constants.map((_value, index) => `const $${index} = constants[${index}];`);
    const functions = [...this.functions].map(([source, name]) => `const ${name} = ${source};`);
    // Engines share one compilation between equal sources, and would then tune it for no schema in particular.
    const source = `'use strict';\n${[...bindings, ...functions].join('\n')}\nreturn function validate${programCount++}(${parameters}) {\n${body}\n};`;
    return new Function('constants', source)(this.constants);
  }
}
