//! What the weights of a cluster determine.
