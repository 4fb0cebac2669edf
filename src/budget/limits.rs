//! The named limits and their defaults.

use crate::error::{Error, ErrorKind, Result};

/// A size that a computation may not exceed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Limit {
    /// Bytes of text read in one call.
    TextSize,
    /// Depth of brackets in a polynomial.
    Nesting,
    /// An exponent of a variable, after expansion.
    Exponent,
    /// Terms of one polynomial or series, or entries of one list.
    Terms,
    /// Bits of one coefficient.
    CoefficientBits,
    /// Degree of a field over Q or GF(p).
    FieldDegree,
    /// Points of a cluster.
    Points,
    /// Entries of a dense matrix.
    MatrixEntries,
    /// Bytes held by one polynomial, expansion or answer.
    Memory,
    /// Milliseconds that one call may take; 0 means no deadline.
    Deadline,
    /// The degree of a curve whose points are sought on a whole surface, or of a linear system.
    Degree,
}

struct Description {
    name: &'static str,
    default: u64,
    /// What the data structures can address, whatever the user asks for.
    ceiling: u64,
}

impl Limit {
    /// Every limit.
    pub const ALL: &'static [Limit] = &[
        Self::TextSize,
        Self::Nesting,
        Self::Exponent,
        Self::Terms,
        Self::CoefficientBits,
        Self::FieldDegree,
        Self::Points,
        Self::MatrixEntries,
        Self::Memory,
        Self::Deadline,
        Self::Degree,
    ];

    const fn description(self) -> Description {
        const INDEX: u64 = i32::MAX as u64;
        const SIZE: u64 = i64::MAX as u64;
        let (name, default, ceiling) = match self {
            Self::TextSize => ("text-size", 64 << 20, SIZE),
            Self::Nesting => ("nesting", 10_000, INDEX),
            Self::Exponent => ("exponent", 100_000_000, INDEX),
            Self::Terms => ("terms", 5_000_000, INDEX),
            Self::CoefficientBits => ("coefficient-bits", 1 << 20, INDEX),
            Self::FieldDegree => ("field-degree", 1024, INDEX),
            Self::Points => ("points", 4_000_000, INDEX),
            Self::MatrixEntries => ("matrix-entries", 25_000_000, SIZE),
            Self::Memory => ("memory", 512 << 20, SIZE),
            Self::Deadline => ("deadline-ms", 0, SIZE),
            Self::Degree => ("degree", 2000, 1 << 20),
        };
        Description {
            name,
            default,
            ceiling,
        }
    }

    /// The name used in C, on the command line and in the wrappers.
    pub fn name(self) -> &'static str {
        self.description().name
    }

    /// The limit with this name.
    pub fn from_name(name: &str) -> Result<Self> {
        let found = Self::ALL.iter().find(|limit| limit.name() == name);
        found.copied().ok_or_else(|| {
            let names: Vec<_> = Self::ALL.iter().map(|limit| limit.name()).collect();
            Error::new(
                ErrorKind::InvalidArgument,
                format!(
                    "no limit is named `{name}`; the limits are {}",
                    names.join(", ")
                ),
            )
        })
    }
}

/// A value for each [`Limit`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Limits([u64; Limit::ALL.len()]);

impl Default for Limits {
    fn default() -> Self {
        Self(std::array::from_fn(|k| Limit::ALL[k].description().default))
    }
}

impl Limits {
    /// All that the library can address, and no deadline.
    pub(crate) fn greatest() -> Self {
        let mut limits = Self(std::array::from_fn(|k| Limit::ALL[k].description().ceiling));
        limits.0[Limit::Deadline as usize] = 0;
        limits
    }

    /// The value in force.
    #[inline]
    pub fn get(&self, limit: Limit) -> u64 {
        self.0[limit as usize]
    }

    /// Changes one limit. Fails if the library cannot address that much.
    pub fn set(&mut self, limit: Limit, value: u64) -> Result<()> {
        let Description { name, ceiling, .. } = limit.description();
        if value > ceiling {
            return Err(Error::new(
                ErrorKind::InvalidArgument,
                format!("the limit `{name}` can be at most {ceiling}, not {value}"),
            ));
        }
        self.0[limit as usize] = value;
        Ok(())
    }
}
