//! How long a stage may work: a number of steps, which repeats exactly, or a span of time, which does not.

use std::sync::OnceLock;
use std::time::Instant;

/// Seconds since any fixed moment.
pub type Clock = fn() -> f64;

#[derive(Debug, Clone, Copy)]
pub enum Budget {
    Steps(f64),
    Time(Span),
}

#[derive(Debug, Clone, Copy)]
pub struct Span {
    clock: Clock,
    start: f64,
    seconds: f64,
}

impl Span {
    pub fn from_now(clock: Clock, seconds: f64) -> Self {
        Self { clock, start: clock(), seconds }
    }

    pub fn seconds(&self) -> f64 {
        self.seconds
    }

    pub fn seconds_left(&self) -> f64 {
        (self.start + self.seconds - (self.clock)()).max(0.0)
    }

    /// From 0 at the start to 1 at the end.
    pub fn used(&self) -> f64 {
        if self.seconds > 0.0 { 1.0 - self.seconds_left() / self.seconds } else { 1.0 }
    }

    pub fn is_over(&self) -> bool {
        self.seconds_left() == 0.0
    }

    /// A span as long as this one that starts now.
    pub fn anew(&self) -> Self {
        Self::from_now(self.clock, self.seconds)
    }

    /// A span that starts now and lasts for a share of the time left.
    pub fn share(&self, share: f64) -> Self {
        Self::from_now(self.clock, self.seconds_left() * share)
    }
}

/// The platform's clock. WebAssembly has none of its own.
pub(crate) fn system_clock() -> Option<Clock> {
    static START: OnceLock<Instant> = OnceLock::new();
    let clock: Clock = || START.get_or_init(Instant::now).elapsed().as_secs_f64();
    cfg!(not(target_arch = "wasm32")).then_some(clock)
}
