//! Complete ideals by generators, and polynomials on a cluster.
