//! An ideal of few terms whose Newton polygon gives all its base points, and which so needs no transforms.

use super::polygon::{Exponents, edges};
use super::toric::Edge;
use crate::polynomial::{Field, Polynomial, Term};

const MOST_TERMS: usize = 24;

pub(super) struct Polygon {
    pub edges: Vec<Edge>,
    /// Whether on each edge some generator has just one term. Then no base point lies off the axes.
    pub is_nondegenerate: bool,
}

/// `None` if the `generators` have many terms, or the polygon misses an axis.
pub(super) fn polygon<F: Field>(generators: &[Polynomial<F>]) -> Option<Polygon> {
    let (mut points, mut count) = ([(0, 0); MOST_TERMS], 0);
    for generator in generators {
        let terms = generator.terms();
        let places = points.get_mut(count..count + terms.len())?;
        for (point, term) in places.iter_mut().zip(terms) {
            *point = exponents(term);
        }
        count += terms.len();
    }
    let mut all = Vec::with_capacity(8);
    for (normal, length) in edges(&mut points[..count]) {
        all.push(Edge::moving(normal, length));
    }
    // The vertices now come first.
    let vertices = &points[..count.min(all.len() + 1)];
    if vertices.first()?.0 > 0 || vertices.last()?.1 > 0 {
        return None;
    }
    let is_bare = |(edge, &vertex): (&Edge, &Exponents)| {
        let level = edge.normal.level(vertex);
        let is_on_edge = |term: &&Term<F>| edge.normal.level(exponents(term)) == level;
        (generators.iter()).any(|f| f.terms().iter().filter(is_on_edge).count() == 1)
    };
    Some(Polygon {
        is_nondegenerate: all.iter().zip(vertices).all(is_bare),
        edges: all,
    })
}

fn exponents<F: Field>(term: &Term<F>) -> Exponents {
    (term.x.into(), term.y.into())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::budget::Budget;
    use crate::field::NumberField;
    use crate::polynomial::{Ideal, Ring};
    use crate::resolve::Method;

    #[test]
    fn every_edge_needs_a_generator_with_one_term_on_it() {
        let budget = &Budget::default();
        for (text, expected) in [
            ("y^2 - x^3, x^3", Some(true)),
            ("(y^2 - x^3)^2, 0, x^3*y^2 + y^9", Some(true)),
            ("y^5 + x*y^2 + x^5, y^5 + x^6, x^5", Some(true)),
            ("1 + x", Some(true)),
            ("y^5 + x*y^2 + x^5, y^5 + x^6", Some(false)),
            ("y^2 - x^3, x^4", Some(false)),
            ("y^2 - x^3", Some(false)),
            ("x*y, x^3", None),
            ("x*y, y^3", None),
            ("(x + y)^24, x^24", None),
        ] {
            let ideal = Ideal::parse(&Ring::default(), text, budget).unwrap();
            let found = polygon(ideal.generators(&NumberField::RATIONALS));
            assert_eq!(
                found.map(|found| found.is_nondegenerate),
                expected,
                "{text}"
            );
            let [direct, paper] = [Method::BlowUp, Method::Puiseux].map(|method| {
                ideal
                    .base_points_by(method, budget)
                    .unwrap()
                    .to_brief_json(budget)
            });
            assert_eq!(direct, paper, "{text}");
        }
    }
}
