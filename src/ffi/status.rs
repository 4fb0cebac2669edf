//! Status numbers and versions.

use std::ffi::CStr;

use libc::c_char;

use crate::error::{Error, ErrorKind};

/// What became of a call. The numbers never change; later releases may add some.
pub type bp_status = i32;

/// Success.
pub const BP_OK: bp_status = 0;
/// NULL stands where a pointer is needed.
pub const BP_ERROR_NULL_ARGUMENT: bp_status = 1;
/// The buffer is too small for the answer. The message gives the capacity that is needed.
pub const BP_ERROR_SHORT_BUFFER: bp_status = 2;
/// An argument is outside its range, or arguments do not fit together.
pub const BP_ERROR_INVALID_ARGUMENT: bp_status = 3;
/// Text cannot be read. The message gives the place.
pub const BP_ERROR_SYNTAX: bp_status = 4;
/// Every generator is 0.
pub const BP_ERROR_ZERO_IDEAL: bp_status = 5;
/// The variables or the minimal polynomial do not define a ring.
pub const BP_ERROR_INVALID_RING: bp_status = 6;
/// Proximities or weights that no cluster has.
pub const BP_ERROR_INVALID_CLUSTER: bp_status = 7;
/// Branch data that no curves have.
pub const BP_ERROR_INVALID_TOPOLOGY: bp_status = 8;
/// An integer does not fit in 64 bits.
pub const BP_ERROR_OVERFLOW: bp_status = 9;
/// A limit or the deadline refused the computation. The message names it.
pub const BP_ERROR_LIMIT: bp_status = 10;
/// bp_context_cancel or the progress callback stopped the call.
pub const BP_ERROR_INTERRUPTED: bp_status = 11;
/// The quantity is not defined for this input.
pub const BP_ERROR_UNDEFINED: bp_status = 12;
/// The cluster does not know where its points lie.
pub const BP_ERROR_NO_COORDINATES: bp_status = 13;
/// A fault in the library. The context and the arguments can still be used.
pub const BP_ERROR_INTERNAL: bp_status = 14;

pub(super) type Outcome<T> = Result<T, Failure>;

/// An [`Error`], or one of the mistakes that only a C caller can make.
pub(super) struct Failure {
    pub status: bp_status,
    pub message: String,
}

impl Failure {
    #[cold]
    pub fn new(status: bp_status, message: impl Into<String>) -> Self {
        let message = message.into();
        Self { status, message }
    }

    pub fn null(argument: &str) -> Self {
        Self::new(BP_ERROR_NULL_ARGUMENT, format!("{argument} is NULL"))
    }

    pub fn invalid(message: impl Into<String>) -> Self {
        Self::new(BP_ERROR_INVALID_ARGUMENT, message)
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self::new(status_of(error.kind()), error.message())
    }
}

fn status_of(kind: ErrorKind) -> bp_status {
    match kind {
        ErrorKind::InvalidArgument => BP_ERROR_INVALID_ARGUMENT,
        ErrorKind::Syntax => BP_ERROR_SYNTAX,
        ErrorKind::ZeroIdeal => BP_ERROR_ZERO_IDEAL,
        ErrorKind::InvalidRing => BP_ERROR_INVALID_RING,
        ErrorKind::InvalidCluster => BP_ERROR_INVALID_CLUSTER,
        ErrorKind::InvalidTopology => BP_ERROR_INVALID_TOPOLOGY,
        ErrorKind::Overflow => BP_ERROR_OVERFLOW,
        ErrorKind::Limit => BP_ERROR_LIMIT,
        ErrorKind::Interrupted => BP_ERROR_INTERRUPTED,
        ErrorKind::Undefined => BP_ERROR_UNDEFINED,
        ErrorKind::NoCoordinates => BP_ERROR_NO_COORDINATES,
        ErrorKind::Internal => BP_ERROR_INTERNAL,
    }
}

fn name_of(status: bp_status) -> &'static CStr {
    match status {
        BP_OK => c"ok",
        BP_ERROR_NULL_ARGUMENT => c"null-argument",
        BP_ERROR_SHORT_BUFFER => c"short-buffer",
        BP_ERROR_INVALID_ARGUMENT => c"invalid-argument",
        BP_ERROR_SYNTAX => c"syntax",
        BP_ERROR_ZERO_IDEAL => c"zero-ideal",
        BP_ERROR_INVALID_RING => c"invalid-ring",
        BP_ERROR_INVALID_CLUSTER => c"invalid-cluster",
        BP_ERROR_INVALID_TOPOLOGY => c"invalid-topology",
        BP_ERROR_OVERFLOW => c"overflow",
        BP_ERROR_LIMIT => c"limit",
        BP_ERROR_INTERRUPTED => c"interrupted",
        BP_ERROR_UNDEFINED => c"undefined",
        BP_ERROR_NO_COORDINATES => c"no-coordinates",
        BP_ERROR_INTERNAL => c"internal",
        _ => c"unknown",
    }
}

/// The library's release, such as "1.2.3". Static; any thread.
#[unsafe(no_mangle)]
pub extern "C" fn bp_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}

/// The number in the shared library's name. While it stays, functions are only added. Any thread.
#[unsafe(no_mangle)]
pub extern "C" fn bp_abi_version() -> u32 {
    1
}

/// The name of a status as JSON answers have it, such as "zero-ideal"; "unknown" for a number that
/// is no status. Static; any thread.
#[unsafe(no_mangle)]
pub extern "C" fn bp_status_name(status: bp_status) -> *const c_char {
    name_of(status).as_ptr()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_status_has_the_name_of_its_kind() {
        use ErrorKind::*;
        for kind in [
            InvalidArgument,
            Syntax,
            ZeroIdeal,
            InvalidRing,
            InvalidCluster,
            InvalidTopology,
            Overflow,
            Limit,
            Interrupted,
            Undefined,
            NoCoordinates,
            Internal,
        ] {
            assert_eq!(name_of(status_of(kind)).to_str(), Ok(kind.name()));
        }
    }
}
