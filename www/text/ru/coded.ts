/** A wording for every code of a union, each given its own facts. A new code fails the type check. */
export type Wordings<Detail extends { code: string }> = {
  [Code in Detail["code"]]: (facts: Extract<Detail, { code: Code }>) => string;
};

export function worded<Detail extends { code: string }>(
  wordings: Wordings<Detail>,
  detail: Detail,
): string | undefined {
  const wording = wordings[detail.code as Detail["code"]] as ((facts: Detail) => string) | undefined;
  return wording?.(detail);
}
