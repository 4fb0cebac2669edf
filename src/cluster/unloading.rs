//! Unloading: the consistent cluster with the same complete ideal.
