//! Sorting by a number, in one place: every further instance of `sort` adds kilobytes to the page's download.

/// The positions of the keys from least to greatest, equal keys in their given order.
pub fn ascending(keys: impl IntoIterator<Item = f64>) -> Vec<usize> {
    let mut keyed: Vec<(f64, usize)> = keys.into_iter().zip(0..).collect();
    sort_keyed(&mut keyed);
    keyed.into_iter().map(|(_, position)| position).collect()
}

/// The items from least key to greatest, those with equal keys in their given order.
pub fn sorted_by<T: Copy>(items: &[T], key: impl Fn(T) -> f64) -> Vec<T> {
    ascending(items.iter().map(|&item| key(item))).into_iter().map(|position| items[position]).collect()
}

/// Sorts numbered keys, ties by number.
#[inline(never)]
pub fn sort_keyed(items: &mut [(f64, usize)]) {
    items.sort_unstable_by(|a, b| a.0.total_cmp(&b.0).then(a.1.cmp(&b.1)));
}

/// The key that sorting would put at position `n`. The lesser keys end up before it, in no fixed order.
#[inline(never)]
pub fn nth_least(keys: &mut [f64], n: usize) -> f64 {
    *keys.select_nth_unstable_by(n, f64::total_cmp).1
}

/// A test that passes the `count` least of these keys, when it is asked about each once. Of keys that tie at the
/// border it passes the first, so the result does not depend on how the selection works.
pub fn among_least(keys: &mut [f64], count: usize) -> impl FnMut(f64) -> bool + use<> {
    let (mut border, mut ties) = (f64::INFINITY, usize::MAX);
    if count < keys.len() {
        border = nth_least(keys, count);
        ties = keys[..count].iter().filter(|&&key| key == border).count();
    }
    move |key| {
        let tied = key == border && ties > 0;
        ties -= usize::from(tied);
        tied || key < border
    }
}
