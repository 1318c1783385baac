import { join } from 'node:path';
import { scratchFolder } from './cli.ts';

export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const reaches = (page, state) => page.getByRole('status').getByText(state, { exact: true }).waitFor();

export async function save(page, name, folder = scratchFolder()) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  const path = join(folder, download.suggestedFilename());
  await download.saveAs(path);
  return path;
}
