import unhomoglyph from 'unhomoglyph';

/** Equal for texts that look alike, by Unicode's list of confusable letters, whatever their case and spacing. */
export function shapeOf(text: string): string {
  const visible = text.normalize('NFKD').replace(/[\s\p{Default_Ignorable_Code_Point}]/gu, '');
  return unhomoglyph(unhomoglyph(visible).toLowerCase());
}
