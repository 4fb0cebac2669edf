//! Ideals whose coefficients have parameters.

use super::prelude::*;

record! {
    /// Conjugate values of the parameter at which the base points change.
    struct SpecialValue {
        /// Their irreducible polynomial.
        equation: Polynomial,
        /// The base points there, over the field of one value; none if the ideal is zero or undefined.
        cluster: Option<Cluster>,
    }
}

operations! {
    /// Polynomials in the parameters, off whose zeros the base points are the generic ones.
    ///
    /// They are irreducible over Q. Some of their zeros may be harmless. Without parameters there
    /// are none.
    fn conditions(budget, ideal: Ideal) -> Vec<Polynomial> {
        ideal.conditions(budget)?.each_generator().map(Polynomial).collect()
    }
    .example(&[CUSP_PENCIL]).spelled(&[Macaulay2, Singular], "genericConditions");

    /// Exactly the values of the one parameter at which the base points change.
    ///
    /// Points, weights and fixed branches count, and Galois orbits do not. Without a parameter
    /// there are none.
    fn special_values(budget, ideal: Ideal) -> Vec<SpecialValue> {
        let record = |value: crate::SpecialValue| SpecialValue {
            equation: Polynomial(value.equation().clone()),
            cluster: value.cluster().cloned(),
        };
        ideal.special_values(budget)?.into_iter().map(record).collect()
    }
    .example(&[CUSP_PENCIL]).reported_by(crate::operations::family::report_special_values);
}
