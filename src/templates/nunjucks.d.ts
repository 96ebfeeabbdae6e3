/** The parts of nunjucks that need no `eval`. They are CommonJS modules without types. */

declare module 'nunjucks/src/lexer.js' {
  const lexer: {
    lex(source: string): {
      lineno: number;
      colno: number;
      isFinished(): boolean;
      _extractRegex(pattern: RegExp): unknown;
    };
  };
  export default lexer;
}

declare module 'nunjucks/src/parser.js' {
  const parser: { Parser: new (tokens: unknown) => { parseAsRoot(): unknown } };
  export default parser;
}

declare module 'nunjucks/src/runtime.js' {
  const runtime: {
    SafeString: new (text: string) => { length: number };
    suppressValue(value: unknown, autoescape: true): unknown;
  };
  export default runtime;
}

declare module 'nunjucks/src/filters.js' {
  const filters: Record<string, (...args: unknown[]) => unknown>;
  export default filters;
}

declare module 'nunjucks/src/tests.js' {
  const tests: Record<string, (...args: unknown[]) => unknown>;
  export default tests;
}
