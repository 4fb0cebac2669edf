//! Changing and comparing clusters.

use super::prelude::*;

operations! {
    /// The consistent cluster with the same complete ideal.
    fn unloaded(budget, cluster: Cluster) -> Cluster {
        cluster.unloaded(budget)?
    }
    .example(&[CUSP_PENCIL]).command("unload").spelled(&[Macaulay2], "unload");

    /// The sum of two clusters.
    ///
    /// If both have coordinates, those tell which points are equal, and the base points of two
    /// ideals add up to those of their product. Otherwise points with equal indices are equal.
    fn add(
        budget,
        cluster: Cluster,
        /// The other ideal
        with: Cluster,
    ) -> Cluster {
        cluster.add(&with, budget)?
    }
    .example(&["y, x^2", "y - x^2, x^3"]).operator("+");

    /// Whether two clusters are equal up to renumbering.
    ///
    /// Proximities, weights and fixed branches count. Coordinates and Galois orbits do not.
    fn is_isomorphic(
        budget,
        cluster: Cluster,
        /// The other ideal
        with: Cluster,
    ) -> bool {
        cluster.is_isomorphic_to(&with, budget)?
    }
    .example(&["y^2, x^3", "x^2, y^3"]).command("compare").member("isomorphic")
    .spelled(&[Cpp], "is_isomorphic_to").spelled(&[Singular], "isIsomorphicCluster");

    /// Whether two clusters have the same points, weights and fixed part.
    ///
    /// Clusters with coordinates are equal only in one ring and at the same places. Those without
    /// are equal if they agree point by point.
    fn is_equal(
        budget,
        cluster: Cluster,
        /// The other ideal
        with: Cluster,
    ) -> bool {
        cluster.is_equal_to(&with, budget)?
    }
    .example(&["y^2, x^3", "y^2 - x^3, x^3, x^2*y"]).member("equal").operator("==");

    /// The same points with other multiplicities and no fixed part.
    ///
    /// Coordinates are kept if conjugate points get equal weights.
    fn with_multiplicities(
        _,
        cluster: Cluster,
        /// One for each point
        weights: Integers,
    ) -> Cluster {
        cluster.with_multiplicities(&weights)?
    }
    .example(&["y^2, x^3", "3, 2, 1"]);

    /// The same points with other values and no fixed part.
    ///
    /// Coordinates are kept if conjugate points get equal weights.
    fn with_values(
        _,
        cluster: Cluster,
        /// One for each point
        weights: Integers,
    ) -> Cluster {
        cluster.with_values(&weights)?
    }
    .example(&["y^2, x^3", "4, 6, 12"]);

    /// The cluster without its last points of multiplicity 0.
    ///
    /// A point goes if it and all the points after it have multiplicity 0.
    fn without_empty_points(budget, cluster: Cluster) -> Cluster {
        cluster.without_empty_points(budget)?
    }
    .example(&[CUSP_PENCIL]);

    /// Whether no excess is negative.
    fn is_consistent(_, cluster: Cluster) -> bool {
        cluster.is_consistent()
    }
    .example(&[CUSP_PENCIL]).member("consistent");

    /// Whether no excess is negative and every multiplicity is positive.
    fn is_strictly_consistent(_, cluster: Cluster) -> bool {
        cluster.is_strictly_consistent()
    }
    .example(&[CUSP_PENCIL]).member("strictly_consistent");

    /// Whether the cluster knows where its points lie.
    fn has_coordinates(_, cluster: Cluster) -> bool {
        cluster.ring().is_some()
    }
    .example(&[CUSP_PENCIL]);
}
