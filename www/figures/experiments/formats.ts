/** Numbers that the experiments write in their own way. */
export const formatsIn = (locale: string) => ({
  share: new Intl.NumberFormat(locale, { style: "percent", maximumFractionDigits: 1 }).format,
  signedShare: new Intl.NumberFormat(locale, { style: "percent", maximumFractionDigits: 1, signDisplay: "exceptZero" })
    .format,
  /** Ratios lie close to 1, so their last digits matter. */
  ratio: new Intl.NumberFormat(locale, { minimumFractionDigits: 2, maximumFractionDigits: 3 }).format,
});
