//! Polynomials from and to text.
