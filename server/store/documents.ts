/** Named texts that outlive a restart and that every server of a cluster sees. They expire as rooms do. */
export interface Documents {
  getDocument(id: string): Promise<string | null>;
  putDocument(id: string, body: string): Promise<void>;
}
