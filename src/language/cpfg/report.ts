import type { Diagnostic, Span } from '../diagnostics';

const MOST_REMARKS = 200;

/** What a reader has to say about a model that it can still open. Each thing is said once, where it is first met. */
export class Report {
  readonly diagnostics: Diagnostic[] = [];
  private readonly said = new Set<string>();

  warn(message: string, span: Span): void {
    this.add({ severity: 'warning', message, span });
  }

  note(message: string, span: Span): void {
    this.add({ severity: 'note', message, span });
  }

  private add(diagnostic: Diagnostic): void {
    if (this.said.has(diagnostic.message) || this.said.size === MOST_REMARKS) return;
    this.said.add(diagnostic.message);
    this.diagnostics.push(diagnostic);
  }
}
