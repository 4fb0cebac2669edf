//! The paper's route: resolve the product of the generators, then add and drop points.
