//! What the weights of a cluster determine. Each function unloads the cluster first.

mod equality;
mod jumping_numbers;
mod multiplicity;
mod multiplier;
mod sum;
mod zariski;
mod zeta;

pub use jumping_numbers::Jump;
pub use zeta::ZetaFunction;
