//! Sorting by a number, in one place: every further instance of `sort` adds kilobytes to the page's download.

/// The positions of the keys from least to greatest, equal keys in their given order.
pub fn ascending(keys: impl IntoIterator<Item = f64>) -> Vec<usize> {
    sorted(keys.into_iter().zip(0..).collect())
}

fn sorted(mut keyed: Vec<(f64, usize)>) -> Vec<usize> {
    keyed.sort_unstable_by(|a, b| a.0.total_cmp(&b.0).then(a.1.cmp(&b.1)));
    keyed.into_iter().map(|(_, position)| position).collect()
}
