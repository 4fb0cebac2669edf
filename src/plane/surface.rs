//! The three surfaces, their charts, and polynomials as sections on them.

use super::invalid;
use crate::budget::{Budget, Limit};
use crate::error::Result;
use crate::polynomial::{Field, Forms, Ideal, Polynomial, Ring, Term};

/// Where points are looked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Surface {
    /// The affine plane.
    Affine,
    /// The projective plane, with the affine plane at z = 1.
    Projective,
    /// The product of two projective lines.
    P1xP1,
}

impl Surface {
    pub(crate) const NAMES: [&str; 3] = ["affine", "projective", "p1xp1"];

    /// The name used in C, on the command line and in the wrappers.
    pub fn name(self) -> &'static str {
        Self::NAMES[self as usize]
    }

    /// The surface named `affine`, `projective` or `p1xp1`.
    pub fn from_name(name: &str) -> Result<Self> {
        let all = [Self::Affine, Self::Projective, Self::P1xP1];
        let found = all.into_iter().find(|surface| surface.name() == name);
        found.ok_or_else(|| {
            invalid(format!(
                "no surface is named `{name:.80}`; the surfaces are affine, projective and p1xp1"
            ))
        })
    }

    /// Each point of the surface belongs to one of them.
    pub(super) fn charts(self) -> &'static [Chart] {
        use Chart::*;
        match self {
            Self::Affine => &[Affine],
            Self::Projective => &[Affine, UnitX, UnitY],
            Self::P1xP1 => &[Affine, InverseX, InverseY, InverseBoth],
        }
    }

    /// The least degree that a polynomial has on the surface.
    pub(super) fn degree_of<F: Field>(self, f: &Polynomial<F>) -> Degree {
        match self {
            Self::P1xP1 => f.degrees().into(),
            _ => [f.total_degree(), 0],
        }
    }

    /// The arithmetic genus of the curves of a degree.
    pub(super) fn arithmetic_genus(self, degree: Degree) -> i64 {
        let [d, e] = degree.map(i64::from);
        match self {
            Self::P1xP1 => (d - 1) * (e - 1),
            _ => (d - 1) * (d - 2) / 2,
        }
    }
}

/// A bidegree, or a degree and 0.
pub(super) type Degree = [u32; 2];

/// An affine plane in a surface. It owns those of its points that no earlier chart has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Chart {
    Affine,
    /// (1 : y : z), which owns z = 0.
    UnitX,
    /// (x : 1 : z), which owns its origin.
    UnitY,
    /// (1/x, y), which owns x = ∞.
    InverseX,
    /// (x, 1/y), which owns y = ∞.
    InverseY,
    /// (1/x, 1/y), which owns its origin.
    InverseBoth,
}

impl Chart {
    /// The exponents in this chart of x^i y^j, as a section of `degree`.
    pub fn exponents(self, (i, j): (u32, u32), [d, e]: Degree) -> (u32, u32) {
        match self {
            Self::Affine => (i, j),
            Self::UnitX => (j, d - i - j),
            Self::UnitY => (i, d - i - j),
            Self::InverseX => (d - i, j),
            Self::InverseY => (i, e - j),
            Self::InverseBoth => (d - i, e - j),
        }
    }

    /// Which of its two coordinates vanish at the points that it owns.
    pub fn vanishing(self) -> [bool; 2] {
        match self {
            Self::Affine => [false, false],
            Self::InverseX => [true, false],
            Self::UnitX | Self::InverseY => [false, true],
            Self::UnitY | Self::InverseBoth => [true, true],
        }
    }

    /// The names of its coordinates, where `ring` is that of the affine plane.
    fn variables(self, ring: &Ring, third: &str) -> [String; 2] {
        let [x, y] = ring.variables();
        let inverse = |name| unused_name(&format!("{name}inv"), ring, &[]);
        match self {
            Self::Affine => [x.into(), y.into()],
            Self::UnitX => [y.into(), third.into()],
            Self::UnitY => [x.into(), third.into()],
            Self::InverseX => [inverse(x), y.into()],
            Self::InverseY => [x.into(), inverse(y)],
            Self::InverseBoth => [inverse(x), inverse(y)],
        }
    }

    /// The ring of its coordinates.
    pub fn ring(self, ambient: &Ambient) -> Ring {
        let ring = &ambient.ring;
        if self == Self::Affine {
            return ring.clone();
        }
        let generator = ring.field_generator().filter(|_| ring.field_degree() > 1);
        let variables = self.variables(ring, &ambient.third);
        Ring::from_parts(variables, ring.field().clone(), generator.map(Into::into))
    }

    /// The chart of `surface` whose coordinates have these names.
    pub fn named(variables: [&str; 2], surface: Surface, ring: &Ring) -> Option<Self> {
        // Any other name may be that of the third variable.
        if surface == Surface::Projective && Self::InverseY.variables(ring, "") == variables {
            return None;
        }
        let mut charts = surface.charts().iter().copied();
        charts.find(|chart| chart.variables(ring, variables[1]) == variables)
    }
}

/// `name`, lengthened until neither the ring nor `others` have it.
pub(super) fn unused_name(name: &str, ring: &Ring, others: &[&str]) -> String {
    let mut name = name.to_owned();
    let taken = [
        &ring.variables()[..],
        ring.field_generator().as_slice(),
        &ring.parameters(),
        others,
    ]
    .concat();
    while taken.contains(&name.as_str()) {
        name.extend(name.chars().last());
    }
    name
}

/// A polynomial on the affine plane, as a section of some degree on a surface.
#[derive(Clone)]
pub(super) struct Section<F: Field> {
    pub polynomial: Polynomial<F>,
    pub degree: Degree,
}

impl<F: Field> Section<F> {
    pub fn in_chart(&self, chart: Chart) -> Polynomial<F> {
        self.polynomial.map(|term| {
            let (x, y) = chart.exponents((term.x, term.y), self.degree);
            let coefficient = term.coefficient.clone();
            Term { x, y, coefficient }
        })
    }

    /// The section without repeated factors, the lines at infinity included. It is not zero.
    pub fn radical(&self, surface: Surface, field: &F, budget: &Budget) -> Result<Self> {
        let polynomial = self.polynomial.radical(field, budget)?;
        let [ours, least] = [&self.polynomial, &polynomial].map(|f| surface.degree_of(f));
        let degree = [0, 1].map(|k| least[k] + u32::from(self.degree[k] > ours[k]));
        Ok(Self { polynomial, degree })
    }
}

/// The surface of a question, with the names of its coordinates.
#[derive(Clone, Debug)]
pub(super) struct Ambient {
    pub surface: Surface,
    pub ring: Ring,
    pub third: String,
    /// Whether polynomials were given homogeneous, and so are given back that way.
    pub is_homogeneous: bool,
}

impl Ambient {
    /// For polynomials in two variables.
    pub fn on(surface: Surface, ring: Ring) -> Self {
        Self {
            surface,
            third: unused_name("z", &ring, &[]),
            ring,
            is_homogeneous: false,
        }
    }

    /// `usual` is the surface for two variables, unless one is `chosen`.
    pub fn of(forms: &Forms, chosen: Option<Surface>, usual: Surface) -> Result<Self> {
        let (ring, third) = (forms.affine().ring(), forms.homogeneous().map(|h| h.0));
        if third.is_some() && chosen == Some(Surface::P1xP1) {
            return Err(invalid(
                "polynomials in three variables lie on the projective plane; for p1xp1 give them in two",
            ));
        }
        let mut ambient = Self::on(chosen.unwrap_or(usual), ring.clone());
        if let Some(third) = third {
            ambient.surface = chosen.unwrap_or(Surface::Projective);
            ambient.third = third.into();
            ambient.is_homogeneous = ambient.surface == Surface::Projective;
        }
        Ok(ambient)
    }

    /// Each generator with its own degree.
    pub fn sections<F: Field>(
        &self,
        forms: &Forms,
        field: &F,
        budget: &Budget,
    ) -> Result<Vec<Section<F>>> {
        let given = forms.homogeneous().filter(|_| self.is_homogeneous);
        let section = |(k, f): (usize, &Polynomial<F>)| {
            let least = || self.surface.degree_of(f);
            let degree = given.map_or_else(least, |(_, degrees)| [degrees[k], 0]);
            budget.admit(Limit::Degree, degree[0].max(degree[1]).into())?;
            Ok(Section {
                polynomial: f.clone(),
                degree,
            })
        };
        let generators = forms.affine().generators(field).iter();
        generators.enumerate().map(section).collect()
    }

    /// Sections in the form that the question had.
    pub fn forms<F: Field>(&self, sections: Vec<Section<F>>, budget: &Budget) -> Result<Forms> {
        let degrees: Vec<_> = sections.iter().map(|f| f.degree[0]).collect();
        let polynomials = sections.into_iter().map(|f| f.polynomial);
        let ideal = Ideal::new(self.ring.clone(), polynomials.collect());
        match self.is_homogeneous {
            true => Forms::new(&ideal, &self.third, &degrees, budget),
            false => Ok(ideal.into()),
        }
    }

    /// One section, in the normal form and as the question had it.
    pub fn form<F: Field>(&self, f: &Section<F>, field: &F, budget: &Budget) -> Result<Forms> {
        let polynomial = f.polynomial.normalised(field, budget)?;
        self.forms(vec![Section { polynomial, ..*f }], budget)
    }
}
