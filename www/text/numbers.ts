// Numbers as a language writes them.

export type Forms = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

/** The value that `number` shows. */
export function asShown(value: number): number {
  const size = Math.abs(value);
  return size >= 1000 ? Math.round(value) : Number(value.toPrecision(size >= 10 ? 4 : 3));
}

export function numbersIn(locale: string) {
  const format = (options: Intl.NumberFormatOptions) => new Intl.NumberFormat(locale, options).format;
  const whole = format({ maximumFractionDigits: 0 });
  const tenths = format({ maximumFractionDigits: 1 });
  const hundredths = format({ maximumFractionDigits: 2 });
  const significant = format({ maximumSignificantDigits: 3 });
  const scientific = format({ notation: "scientific", maximumSignificantDigits: 3 });
  const percent = format({ style: "percent", maximumFractionDigits: 1, roundingMode: "ceil" });
  const plurals = new Intl.PluralRules(locale);

  function powerOfTen(value: number): string {
    const [digits, exponent = ""] = scientific(value).split("E");
    return `${digits}×10${[...exponent].map((sign) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(sign)] ?? "⁻").join("")}`;
  }

  /** Formats a number with as many digits as are worth reading. */
  function number(value: number): string {
    const size = Math.abs(value);
    if (size === Infinity) return "∞";
    if (size >= 1e9 || (size > 0 && size < 1e-4)) return powerOfTen(value);
    return size >= 1000
      ? whole(value)
      : size >= 100
        ? tenths(value)
        : size >= 10
          ? hundredths(value)
          : significant(value);
  }

  return {
    number,
    /** In full, for a value that the reader must find in a file. */
    exact: format({ maximumSignificantDigits: 15, useGrouping: false }),
    /** Rounded up, so that "at most" stays true. */
    percent,
    /** The number and the form of the noun that goes with it. */
    count: (value: number, forms: Forms): string => `${number(value)} ${forms[plurals.select(value)] ?? forms.other}`,
  };
}
