import { refusalFromData } from '../../shared/errors.ts';
import type { Refusal } from '../../shared/protocol/replies.ts';
import { UnreachableError } from './errors.ts';

export interface ApiOptions {
  /** POST where there is a body, else GET. */
  method?: string;
  json?: unknown;
  body?: Blob;
  token?: string;
  headers?: Record<string, string>;
  signal?: AbortSignal;
}

/** Requests `api/PATH`. A refusal is thrown as a `ShortlistError`. */
export async function apiResponse(path: string, options: ApiOptions = {}): Promise<Response> {
  const { json, token, signal } = options;
  const body = json === undefined ? options.body : JSON.stringify(json);
  const headers = {
    ...(body !== undefined && { 'Content-Type': json === undefined ? 'application/octet-stream' : 'application/json' }),
    ...(token && { Authorization: `Bearer ${token}` }),
    ...options.headers,
  };
  const method = options.method ?? (body === undefined ? 'GET' : 'POST');
  const response = await fetch(`api/${path}`, { method, headers, body, signal }).catch((error: unknown) => {
    throw signal?.aborted ? error : new UnreachableError();
  });
  if (response.ok) return response;
  const refusal: Partial<Refusal> | null = await response.json().catch(() => null);
  if (!refusal?.error) throw new UnreachableError();
  throw refusalFromData(refusal.error);
}

export async function api<Answer>(path: string, options?: ApiOptions): Promise<Answer> {
  return (await apiResponse(path, options)).json();
}
