import { readFileSync } from 'node:fs';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import writeExcelFile from 'write-excel-file/node';

export const INPUTS = 'test/fixtures/inputs';

export const sample = (name) => readFileSync(`${INPUTS}/${name}`);

/** The right reading of each sample whose name starts so. */
export const expected = (prefix) =>
  Object.entries(JSON.parse(sample('expected.json').toString())).filter(([name]) => name.startsWith(prefix));

/** An xlsx file with these sheets, by name. */
export const workbook = (sheets) =>
  writeExcelFile(Object.entries(sheets).map(([sheet, data]) => ({ sheet, data }))).toBuffer();

/** The workbook with the XML of its first sheet changed. */
export function withSheetXml(bytes, change) {
  const parts = unzipSync(bytes);
  const path = 'xl/worksheets/sheet1.xml';
  return Buffer.from(zipSync({ ...parts, [path]: strToU8(change(strFromU8(parts[path]))) }));
}

/** Reads a file, and answers each question with the option that is offered first. `asked` lists their settings. */
export async function takingFirstOptions(read, answers = {}, asked = []) {
  try {
    return { ...(await read(answers)), asked };
  } catch (error) {
    if (!error.question || asked.length > 5) throw error;
    const { setting, options } = error.question;
    return takingFirstOptions(read, { ...answers, [setting]: options[0].value }, [...asked, setting]);
  }
}
