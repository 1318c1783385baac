import { parse } from 'content-disposition';
import { type ApiOptions, apiResponse } from './api.ts';
import { download } from './download.ts';

/** Saves the answer of `api/PATH` under the name that the server gives it. */
export async function downloadFromApi(path: string, options?: ApiOptions): Promise<void> {
  const response = await apiResponse(path, options);
  const disposition = response.headers.get('Content-Disposition');
  const filename = disposition ? parse(disposition).parameters.filename : undefined;
  const blob = await response.blob();
  download(filename ?? 'shortlist', blob, blob.type);
}
