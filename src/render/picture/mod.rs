//! Dual graphs and Enriques diagrams.
