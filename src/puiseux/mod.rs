//! Puiseux series, branches and their contacts.
