//! The whole plane: base loci, singular points, the genus and linear systems.

use super::prelude::*;
use crate::operations::parameter::Parameter;
use crate::operations::{Given, Type};
use crate::{Forms, Surface};

/// A cuspidal cubic, and three lines: they meet at the origin, at two conjugate points and at infinity.
const PENCIL: &str = "y^2 - x^3, x^2*y + x*y";
/// Three cusps, two of them conjugate.
const DELTOID: &str = "x^2*y^2 - 4*x^3 - 4*y^3 + 18*x*y - 27";
/// Genus 2, with a singular point at infinity.
const HYPERELLIPTIC: &str = "y^2 - x^5 - 1";

impl Parameter for Surface {
    const TYPE: Type = Type::Choice(&Self::NAMES);
    type Read<'a> = Self;

    fn read<'a>(given: &'a Given<'a>, _: &Call) -> Result<Self> {
        match given {
            Given::Text(name) => Self::from_name(name),
            _ => Err(Error::new(
                ErrorKind::InvalidArgument,
                "expected the name of a surface",
            )),
        }
    }
}

/// Declares a record for a place, with more members after the usual ones.
macro_rules! place_record {
    ($(#[doc = $doc:literal])+ struct $name:ident {
        $($(#[doc = $help:literal])+ $member:ident: $kind:ty,)*
    }) => {
        record! {
            $(#[doc = $doc])+
            struct $name {
                /// Polynomials in r: x and y, which on p1xp1 may be infinite, or x, y and z.
                coordinates: Vec<Extended<Algebraic>>,
                /// That of r, whose roots give the points; none for a rational point.
                minimal_polynomial: Option<Algebraic>,
                /// The number of points.
                conjugates: i64,
                /// The base points at one of them, over its residue field.
                cluster: Cluster,
                $($(#[doc = $help])+ $member: $kind,)*
            }
        }

        impl $name {
            fn of(place: &crate::Place, detail: Detail, $($member: $kind),*) -> Result<Self> {
                let coordinates = place.coordinates().into_iter();
                Ok(Self {
                    coordinates: coordinates.map(|c| Extended(c.map(Algebraic))).collect(),
                    minimal_polynomial: place.minimal_polynomial().map(Algebraic),
                    conjugates: place.conjugates() as i64,
                    cluster: detail.map_or(Ok(place.shape()), |budget| place.cluster(budget))?.clone(),
                    $($member),*
                })
            }
        }
    };
}

/// A budget for the equations of the clusters, if they are wanted.
type Detail<'a, 'b> = Option<&'a Budget<'b>>;

place_record! {
    /// A Galois orbit of base points on the surface.
    struct BasePlace {}
}

place_record! {
    /// A Galois orbit of singular points.
    struct SingularPlace {
        /// The multiplicity of the curve at each of the points.
        multiplicity: i64,
        /// The delta invariant of each.
        delta: i64,
        /// The number of branches through each.
        branches: i64,
    }
}

place_record! {
    /// A Galois orbit of points where two curves meet.
    struct IntersectionPlace {
        /// The intersection number at each of the points.
        multiplicity: i64,
    }
}

record! {
    /// The base points on a surface, and the system that moves.
    struct PlaneBaseLocus {
        /// Where the generators over their gcd vanish, or the reduced gcd is singular.
        places: Vec<BasePlace>,
        /// The gcd of the generators.
        fixed_curve: Forms,
        /// The generators that are not zero, over their gcd; none if that is 1.
        moving_part: Option<Forms>,
        /// The degree or bidegree of the moving system, then minus its multiplicity at each point.
        /// Like what follows, it is none on the affine plane or for forms of different degrees.
        moving_class: Option<Integers>,
        /// The number of points that two general members share outside the base points.
        self_intersection: Option<i64>,
        /// The number of components of a general member, in characteristic 0.
        member_components: Option<i64>,
        /// The geometric genus of each of those.
        member_genus: Option<i64>,
        /// For three forms on the projective plane, whether they are a birational map.
        birational: Option<bool>,
        /// The degree and the descending multiplicities of a birational map.
        homaloidal_type: Option<Integers>,
    }
}

record! {
    /// Divisor classes in a basis of a line, or two fibres, and the total transform of each point.
    struct BlownUpSurface {
        /// The class of the moving system.
        moving_class: Integers,
        /// The canonical class.
        canonical_class: Integers,
        /// The intersection numbers of the basis.
        intersection_form: Matrix,
        /// A row for each point: the class of its exceptional curve once all are blown up.
        exceptional_curves: Matrix,
    }
}

record! {
    /// The singular points of a reduced curve.
    struct CurveSingularities {
        /// The singular points.
        places: Vec<SingularPlace>,
        /// The sum of their delta invariants.
        delta: i64,
        /// The number of components over the algebraic closure.
        components: i64,
        /// The geometric genus; none unless there is one component.
        genus: Option<i64>,
    }
}

record! {
    /// The genus of a reduced curve.
    struct CurveGenus {
        /// The geometric genus; none unless there is one component.
        genus: Option<i64>,
        /// The number of components over the algebraic closure.
        components: i64,
        /// The sum of the delta invariants of the singular points.
        delta: i64,
    }
}

record! {
    /// Where two curves meet.
    struct CurveIntersection {
        /// The common points.
        places: Vec<IntersectionPlace>,
        /// The sum of the intersection numbers at all of them.
        total: i64,
    }
}

record! {
    /// The curves of one degree with assigned base points.
    struct CurveSystem {
        /// A basis.
        basis: Forms,
        /// The number of curves in the basis, less 1.
        dimension: i64,
        /// That of all curves of the degree less the number of conditions, or -1 if that is less.
        expected_dimension: i64,
        /// The number of conditions that depend on the others.
        superabundance: i64,
    }
}

operations! {
    /// Every base point of a system, an ideal or a map, wherever it lies.
    ///
    /// Generators in two variables are made homogeneous to their greatest degree, or bidegree on
    /// p1xp1. Homogeneous ones in three lie on the projective plane.
    fn base_locus(
        budget,
        ideal: Forms,
        /// Where to look; affine unless the generators are homogeneous in three variables
        surface: Option<Surface>,
    ) -> PlaneBaseLocus {
        PlaneBaseLocus::of(&ideal.base_locus(surface, budget)?, Some(budget), budget)?
    }
    .example(&[PENCIL, "projective"]).with_cluster().reported_by(report_base_locus)
    .spelled(&[Macaulay2, Singular], "planeBaseLocus");

    /// The cluster at one place of the base locus, for any local operation.
    fn place_cluster(
        budget,
        ideal: Forms,
        /// The place
        index: Index,
        /// Where to look, as for the base locus
        surface: Option<Surface>,
    ) -> Cluster {
        let locus = ideal.base_locus(surface, budget)?;
        let place = locus.places().get(index).ok_or_else(|| {
            let count = locus.places().len();
            let message = format!("there is no place {index} (counting from 0) among {count}");
            Error::new(ErrorKind::InvalidArgument, message)
        })?;
        place.cluster(budget)?.clone()
    }
    .example(&[PENCIL, "1"]).command("place");

    /// The divisor classes on the surface blown up at a base locus.
    ///
    /// The points come by place, then by conjugate, then in the order of their cluster.
    fn blown_up_surface(
        budget,
        ideal: Forms,
        /// The surface; projective unless given
        surface: Option<Surface>,
    ) -> BlownUpSurface {
        let locus = ideal.base_locus(surface.or(Some(Surface::Projective)), budget)?;
        let found = locus.blown_up_surface(budget)?;
        let rank = found.class.len();
        BlownUpSurface {
            moving_class: Integers(found.class),
            canonical_class: Integers(found.canonical_class),
            intersection_form: Matrix(rank, found.intersection_form),
            exceptional_curves: Matrix(rank, found.exceptional_curves),
        }
    }
    .example(&["x*y, x, y"]);

    /// Every singular point of a reduced curve, with its genus.
    fn singular_places(
        budget,
        ideal: Forms,
        /// Where to look; projective unless given
        surface: Option<Surface>,
    ) -> CurveSingularities {
        let places = ideal.singular_places(surface, budget)?;
        CurveSingularities::of(&places, ideal.genus(surface, budget)?, Some(budget))?
    }
    .example(&[DELTOID]).command("singular-points").with_cluster().reported_by(report_singular_points);

    /// The geometric genus of a reduced curve, and its number of components.
    fn curve_genus(
        budget,
        ideal: Forms,
        /// Where delta is summed; projective unless given
        surface: Option<Surface>,
    ) -> CurveGenus {
        let crate::Genus { genus, components, delta } = ideal.genus(surface, budget)?;
        CurveGenus { genus, components, delta }
    }
    .example(&[HYPERELLIPTIC]).command("genus");

    /// Where two curves, the two generators, meet, and how often.
    fn intersection_places(
        budget,
        ideal: Forms,
        /// Where to look; projective unless given
        surface: Option<Surface>,
    ) -> CurveIntersection {
        CurveIntersection::of(&ideal.intersection_points(surface, budget)?, Some(budget))?
    }
    .example(&["y^2 - x^3, y - x^2"]).command("intersection-points").with_cluster()
    .reported_by(report_intersection);

    /// The curves of a given degree through weighted clusters.
    ///
    /// Each cluster is that of a place or of an ideal at a point, with any weights. Its conjugates
    /// count too. The basis is written in the two affine variables.
    fn curves_through(
        budget,
        /// The clusters, such as 'x, y at 0, 0; (x - 1, y)^2 at 1, 0'
        through: Vec<Cluster>,
        /// The degree, or on p1xp1 that in the first variable
        degree: u64,
        /// On p1xp1, the degree in the second variable
        second: Option<u64>,
    ) -> CurveSystem {
        let clusters: Vec<_> = through.iter().map(AsRef::as_ref).collect();
        let degree: Vec<_> = [degree].into_iter().chain(second).collect();
        crate::LinearSystem::through(&clusters, &degree, budget)?.into()
    }
    .example(&["x^2, y at 0, 0; x - 1, y - 1 at 1, 1", "2"]).command("linear-system");

    /// The adjoints of a reduced projective curve.
    ///
    /// They go through each point of multiplicity e, infinitely near ones too, with e - 1.
    fn adjoint_curves(
        budget,
        ideal: Forms,
        /// Their degree; 3 less than the curve's unless given
        degree: Option<u64>,
    ) -> CurveSystem {
        ideal.adjoint_curves(degree, budget)?.into()
    }
    .example(&[DELTOID, "2"]).command("adjoints");

    /// The g for which g dx / f_y is a basis of the regular differentials of a reduced curve f.
    fn regular_differentials(budget, ideal: Forms) -> Forms {
        ideal.differentials(budget)?
    }
    .example(&[HYPERELLIPTIC]).command("differentials").member("numerators").stating_variables();
}

impl From<crate::LinearSystem> for CurveSystem {
    fn from(system: crate::LinearSystem) -> Self {
        Self {
            basis: system.basis().clone(),
            dimension: system.dimension(),
            expected_dimension: system.expected_dimension(),
            superabundance: system.superabundance(),
        }
    }
}

impl PlaneBaseLocus {
    fn of(locus: &crate::BaseLocus, detail: Detail, budget: &Budget) -> Result<Self> {
        let places = locus
            .places()
            .iter()
            .map(|place| BasePlace::of(place, detail));
        let (system, weights) = (locus.moving_system(budget)?, locus.homaloidal_type(budget)?);
        Ok(Self {
            places: places.collect::<Result<_>>()?,
            fixed_curve: locus.fixed_curve().clone(),
            moving_part: (locus.fixed_curve().printed(budget)? != ["1"])
                .then(|| locus.moving_part().clone()),
            self_intersection: system.as_ref().map(|system| system.self_intersection),
            member_components: system.as_ref().and_then(|system| system.components),
            member_genus: system.as_ref().and_then(|system| system.genus),
            moving_class: system.map(|system| Integers(system.class)),
            birational: locus.is_plane_map().then_some(weights.is_some()),
            homaloidal_type: weights.map(Integers),
        })
    }
}

impl CurveSingularities {
    fn of(places: &[crate::Place], totals: crate::Genus, detail: Detail) -> Result<Self> {
        let record = |place: &crate::Place| {
            let multiplicity = place.shape().multiplicities().first().copied().unwrap_or(0);
            SingularPlace::of(
                place,
                detail,
                multiplicity,
                place.delta()?,
                place.branches() as i64,
            )
        };
        let places: Vec<_> = places.iter().map(record).collect::<Result<_>>()?;
        // The genus counted δ another way.
        if places
            .iter()
            .map(|place| place.conjugates * place.delta)
            .sum::<i64>()
            != totals.delta
        {
            return Err(Error::internal("the singular points do not add up to δ"));
        }
        Ok(Self {
            places,
            delta: totals.delta,
            components: totals.components,
            genus: totals.genus,
        })
    }
}

impl CurveIntersection {
    fn of(points: &[(crate::Place, i64)], detail: Detail) -> Result<Self> {
        let places = (points.iter()).map(|(place, n)| IntersectionPlace::of(place, detail, *n));
        Ok(Self {
            places: places.collect::<Result<_>>()?,
            total: points
                .iter()
                .map(|(place, n)| place.conjugates() as i64 * n)
                .sum(),
        })
    }
}

fn arguments<'a>(call: &Call<'a, '_>) -> Result<(std::borrow::Cow<'a, Forms>, Option<Surface>)> {
    Ok((
        call.read::<Forms>("ideal")?,
        call.read::<Option<Surface>>("surface")?,
    ))
}

fn detail<'a, 'b>(call: &Call<'a, 'b>, report: &Report) -> Detail<'a, 'b> {
    Some(call.budget).filter(|_| report.is_json() && report.includes("equations"))
}

fn report_base_locus(call: &Call, report: &mut Report) -> Result<()> {
    let ((forms, surface), budget) = (arguments(call)?, call.budget);
    let locus = forms.base_locus(surface, budget)?;
    let record = PlaneBaseLocus::of(&locus, detail(call, report), budget)?;
    report.places(&forms, locus.places(), &record.into_value(budget)?, budget)
}

fn report_singular_points(call: &Call, report: &mut Report) -> Result<()> {
    let ((forms, surface), budget) = (arguments(call)?, call.budget);
    let places = forms.singular_places(surface, budget)?;
    let record =
        CurveSingularities::of(&places, forms.genus(surface, budget)?, detail(call, report))?;
    report.places(&forms, &places, &record.into_value(budget)?, budget)
}

fn report_intersection(call: &Call, report: &mut Report) -> Result<()> {
    let ((forms, surface), budget) = (arguments(call)?, call.budget);
    let points = forms.intersection_points(surface, budget)?;
    let record = CurveIntersection::of(&points, detail(call, report))?;
    let places: Vec<_> = points.into_iter().map(|(place, _)| place).collect();
    report.places(&forms, &places, &record.into_value(budget)?, budget)
}
