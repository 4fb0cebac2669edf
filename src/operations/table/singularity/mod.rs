//! The results about a reduced germ, which `invariants` declares and `page` prints.

pub(super) mod constructions;
pub(super) mod invariants;
mod page;

use super::prelude::*;
use crate::operations::parameter::Parameter;
use crate::operations::{Given, Type};
use crate::{AlexanderPolynomial, CyclotomicProduct, Singularity};

/// A curve, branch data, or a cluster, which stands for a generic element.
impl Parameter for Singularity {
    const TYPE: Type = Type::Cluster;
    type Read<'a> = Self;

    fn read<'a>(given: &'a Given<'a>, call: &Call) -> Result<Self> {
        call.require_at_point(given)?;
        match given {
            Given::Cluster(cluster) => cluster.singularity(call.budget),
            Given::Topology(topology) => topology.singularity(call.budget),
            _ => Curve::read(given, call)?.singularity(call.budget),
        }
    }
}

record! {
    /// A number that occurs several times.
    struct CountedNumber {
        /// The number.
        number: Rational,
        /// How often it counts.
        multiplicity: i64,
    }
}

record! {
    /// A spectral number with a weight.
    struct SpectralPair {
        /// The spectral number.
        number: Rational,
        /// The weight: 0, 1 or 2.
        weight: i64,
        /// How often the pair occurs.
        multiplicity: i64,
    }
}

record! {
    /// A power of a cyclotomic polynomial.
    struct CyclotomicFactor {
        /// The order of its roots.
        order: i64,
        /// Its exponent.
        exponent: i64,
    }
}

record! {
    /// The monodromy of a germ.
    struct CurveMonodromy {
        /// The factors of its characteristic polynomial.
        characteristic_polynomial: Vec<CyclotomicFactor>,
        /// Each root of these factors is the eigenvalue of one Jordan block of size 2.
        jordan_blocks: Vec<CyclotomicFactor>,
        /// Its order.
        order: Extended<Integer>,
    }
}

record! {
    /// A power of a cyclotomic polynomial, taken at a monomial.
    struct AlexanderFactor {
        /// The order of its roots.
        order: i64,
        /// The monomial, as an exponent for each branch.
        monomial: Integers,
        /// The exponent of the factor.
        exponent: i64,
    }
}

record! {
    /// A term of an Alexander polynomial.
    struct AlexanderTerm {
        /// An exponent for each branch.
        monomial: Integers,
        /// The coefficient.
        coefficient: Integer,
    }
}

record! {
    /// The values of the differentials on a branch.
    struct DifferentialValues {
        /// The fewest from which adding the semigroup gives all.
        generators: Integers,
        /// Those that the semigroup lacks.
        beyond_semigroup: Integers,
    }
}

record! {
    /// The type of a branch.
    struct BranchSummary {
        /// Its multiplicity, then the exponents at which the gcd falls.
        characteristic_exponents: Integers,
        /// The minimal generators of its semigroup.
        semigroup: Integers,
    }
}

record! {
    /// The invariants of a reduced germ.
    struct SingularityPage {
        /// Whether the multiplicity is 1.
        smooth: bool,
        /// The multiplicity.
        multiplicity: i64,
        /// The type of each branch.
        branches: Vec<BranchSummary>,
        /// The delta invariant.
        delta: i64,
        /// The Milnor number.
        milnor_number: Option<Extended<i64>>,
        /// The log canonical threshold.
        log_canonical_threshold: Rational,
        /// Arnold's name, if the modality is at most 2.
        arnold_name: Option<String>,
        /// The modality, if it is at most 2.
        modality: Option<i64>,
        /// The spectrum, between 0 and 2.
        spectrum: Option<Vec<CountedNumber>>,
        /// The spectral pairs.
        spectral_pairs: Option<Vec<SpectralPair>>,
        /// The monodromy.
        monodromy: Option<CurveMonodromy>,
        /// The Alexander polynomial in one variable.
        alexander_polynomial: Option<Vec<CyclotomicFactor>>,
        /// The Alexander polynomial in a variable for each branch.
        multivariable_alexander: Option<Vec<AlexanderFactor>>,
        /// The polar quotients.
        polar_quotients: Option<Vec<CountedNumber>>,
        /// The degree above which no term changes the topological type.
        sufficiency_degree: Option<i64>,
        /// For one branch, Yano's b-exponents of a generic one of its type.
        generic_b_exponents: Option<Vec<CountedNumber>>,
        /// For one branch, the least Tjurina number of its type.
        least_tjurina_number: Option<i64>,
        /// Sentences that say why a member is none, where the field or the input is the cause.
        notes: Vec<String>,
    }
}

fn counted(numbers: Vec<(Rational, i64)>) -> Vec<CountedNumber> {
    let record = |(number, multiplicity)| CountedNumber {
        number,
        multiplicity,
    };
    numbers.into_iter().map(record).collect()
}

fn maximal_contact_curves(germ: &Singularity, budget: &Budget) -> Result<Vec<Polynomial>> {
    let curves = germ.maximal_contact_curves(budget)?;
    Ok(curves.each_generator().map(Polynomial).collect())
}

impl SpectralPair {
    fn all_of(pairs: Vec<crate::SpectralPair>) -> Vec<Self> {
        let record = |pair: crate::SpectralPair| Self {
            number: pair.number,
            weight: pair.weight,
            multiplicity: pair.multiplicity,
        };
        pairs.into_iter().map(record).collect()
    }
}

impl CyclotomicFactor {
    fn all_of(product: &CyclotomicProduct) -> Vec<Self> {
        let factors = product.factors().iter();
        (factors.map(|&(order, exponent)| Self { order, exponent })).collect()
    }
}

impl CurveMonodromy {
    fn of(monodromy: crate::Monodromy) -> Self {
        let characteristic = &monodromy.characteristic_polynomial;
        Self {
            characteristic_polynomial: CyclotomicFactor::all_of(characteristic),
            jordan_blocks: CyclotomicFactor::all_of(&monodromy.jordan_blocks),
            order: Extended(monodromy.order),
        }
    }
}

impl AlexanderFactor {
    fn all_of(polynomial: &AlexanderPolynomial, budget: &Budget) -> Result<Vec<Self>> {
        let mut factors = Vec::new();
        for (monomial, product) in polynomial.factors() {
            let entries = (factors.len() + product.factors().len()) * monomial.len();
            budget.admit(crate::Limit::MatrixEntries, entries as u64)?;
            factors.extend(product.factors().iter().map(|&(order, exponent)| Self {
                order,
                monomial: Integers(monomial.clone()),
                exponent,
            }));
        }
        Ok(factors)
    }
}

impl DifferentialValues {
    fn of(germ: &Singularity, budget: &Budget) -> Result<Self> {
        let values = germ.differential_values(budget)?;
        Ok(Self {
            generators: Integers(values.generators),
            beyond_semigroup: Integers(values.beyond_semigroup),
        })
    }
}
