/** Named texts that outlive a restart and that every server of a cluster sees. They expire as rooms do. */
export interface Documents {
  getDocument(id: string): Promise<string | null>;
  /** For each body, how many documents with an id from `first` to `last` have it. Ids must be letters and digits. */
  countDocuments(first: string, last: string): Promise<{ body: string; count: number }[]>;
  putDocument(id: string, body: string): Promise<void>;
}
