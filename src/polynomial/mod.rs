//! Polynomials and series over any field: gcd, factorisation, rings and ideals. No geometry.

mod accumulator;
mod bivariate;
mod centre;
mod chain;
mod factor;
mod field;
mod flat;
mod forms;
mod gaps;
mod gcd;
mod ideal;
mod kernel;
mod modular_quotient;
mod multiple_roots;
mod multiply;
mod newton_polygon;
mod primitive_element;
mod restriction;
mod resultant;
mod ring;
mod series;
mod shift;
mod sort;
mod squarefree;
mod taylor;
mod term;
mod words;

pub(crate) use bivariate::Polynomial;
pub(crate) use chain::{Chain, LONG_RUN, Solving, height};
pub(crate) use factor::irreducible;
pub(crate) use field::Field;
pub use forms::Forms;
pub(crate) use gaps::{is_wide_gap, run_before_chain, run_before_chain_among};
#[cfg(test)]
pub(crate) use gcd::first_choices;
pub use ideal::Ideal;
pub(crate) use kernel::kernel;
pub(crate) use multiple_roots::PartsFromImages;
pub(crate) use newton_polygon::{Exponents, bring_vertices_first, edge_between, newton_vertices};
pub(crate) use primitive_element::PrimitiveElement;
pub(crate) use resultant::primes_for_degree;
pub use ring::Ring;
pub(crate) use series::Series;
pub(crate) use shift::Column;
pub(crate) use sort::{ascending_order, sort_by_level, sort_with};
pub(crate) use term::Term;
