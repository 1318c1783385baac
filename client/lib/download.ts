import { type ApiOptions, apiResponse } from './api.ts';

export function download(filename: string, content: BlobPart, type = 'application/octet-stream'): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = filename;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Saves the answer of `api/PATH` under the name that the server gives it. */
export async function downloadFromApi(path: string, options?: ApiOptions): Promise<void> {
  const response = await apiResponse(path, options);
  const disposition = response.headers.get('Content-Disposition') ?? '';
  const encoded = /filename\*=UTF-8''([^;]+)/i.exec(disposition)?.[1];
  const filename = encoded ? decodeURIComponent(encoded) : /filename="?([^";]+)/i.exec(disposition)?.[1];
  const blob = await response.blob();
  download(filename ?? 'shortlist', blob, blob.type);
}
