import type Libsql from 'libsql';

/** Runs SQL on one connection, and prepares each text only once. */
export class Statements {
  private readonly prepared = new Map<string, Libsql.Statement>();

  constructor(private readonly db: Libsql.Database) {}

  run(sql: string, parameters: unknown[] = []): void {
    this.statementFor(sql).run(parameters);
  }

  all<Row>(sql: string, parameters: unknown[] = []): Row[] {
    return this.statementFor(sql).all(parameters) as Row[];
  }

  private statementFor(sql: string): Libsql.Statement {
    let statement = this.prepared.get(sql);
    if (!statement) {
      statement = this.db.prepare(sql);
      this.prepared.set(sql, statement);
    }
    return statement;
  }
}
