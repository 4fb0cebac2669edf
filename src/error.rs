//! The one error type of the library.

/// The result of anything that can fail.
pub type Result<T> = std::result::Result<T, Error>;

/// What kind of thing went wrong. Each kind has a C status and a name in JSON.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// An argument is outside its range, or arguments do not fit together.
    InvalidArgument,
    /// Text is not a list of polynomials, or not the JSON that was expected.
    Syntax,
    /// The zero ideal has no base points.
    ZeroIdeal,
    /// The variables or the minimal polynomial do not define a ring.
    InvalidRing,
    /// Proximities or weights that no cluster has.
    InvalidCluster,
    /// Branch data that no curves have.
    InvalidTopology,
    /// A value or a multiplicity does not fit in 64 bits.
    Overflow,
    /// A limit or the deadline refused the computation.
    Limit,
    /// The caller cancelled the computation.
    Interrupted,
    /// The quantity is not defined for this input.
    Undefined,
    /// The computation needs to know where the points lie, and the cluster does not.
    NoCoordinates,
    /// A fault in the library.
    Internal,
}

impl ErrorKind {
    /// The name that JSON answers carry as `error.kind`.
    pub fn name(self) -> &'static str {
        match self {
            Self::InvalidArgument => "invalid-argument",
            Self::Syntax => "syntax",
            Self::ZeroIdeal => "zero-ideal",
            Self::InvalidRing => "invalid-ring",
            Self::InvalidCluster => "invalid-cluster",
            Self::InvalidTopology => "invalid-topology",
            Self::Overflow => "overflow",
            Self::Limit => "limit",
            Self::Interrupted => "interrupted",
            Self::Undefined => "undefined",
            Self::NoCoordinates => "no-coordinates",
            Self::Internal => "internal",
        }
    }
}

/// A failure, with a message that names its cause and its place.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}", .0.1)]
// Boxed so that a `Result` in an inner loop stays in registers.
pub struct Error(Box<(ErrorKind, String)>);

impl Error {
    #[cold]
    pub(crate) fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self(Box::new((kind, message.into())))
    }

    /// `what` is a noun phrase, such as "the value at point 3".
    #[cold]
    pub(crate) fn overflow(what: impl std::fmt::Display) -> Self {
        Self::new(
            ErrorKind::Overflow,
            format!("{what} does not fit in a 64-bit integer"),
        )
    }

    /// A broken invariant, where a wrong answer would be the alternative.
    #[cold]
    pub(crate) fn internal(what: impl std::fmt::Display) -> Self {
        Self::new(
            ErrorKind::Internal,
            format!("internal error, please report it with the input: {what}"),
        )
    }

    /// The same error, with `place` put before its message.
    #[cold]
    pub(crate) fn within(self, place: impl std::fmt::Display) -> Self {
        Self::new(self.kind(), format!("{place}: {}", self.message()))
    }

    /// What kind of thing went wrong.
    pub fn kind(&self) -> ErrorKind {
        self.0.0
    }

    /// A sentence for the user. Its wording may change between releases.
    pub fn message(&self) -> &str {
        &self.0.1
    }
}
