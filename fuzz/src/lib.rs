//! What the fuzz targets share.

use basepoints::{Budget, ErrorKind, Limit, Limits, Result};

/// Limits under which every input is quick. There is no deadline, so a slow one is a finding.
pub fn small_limits() -> Limits {
    let mut limits = Limits::default();
    for (limit, value) in [
        (Limit::Nesting, 50),
        (Limit::Exponent, 1000),
        (Limit::Terms, 2000),
        (Limit::CoefficientBits, 2000),
        (Limit::FieldDegree, 8),
        (Limit::Points, 500),
        (Limit::MatrixEntries, 10_000),
        (Limit::Memory, 1 << 20),
    ] {
        limits.set(limit, value).unwrap();
    }
    limits
}

pub fn small_budget() -> Budget<'static> {
    Budget::new(small_limits())
}

/// The value, or `None` for a refusal. An internal error is a finding.
pub fn accepted<T>(result: Result<T>) -> Option<T> {
    result
        .inspect_err(|error| assert_ne!(error.kind(), ErrorKind::Internal, "{error}"))
        .ok()
}
