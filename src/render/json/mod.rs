//! Clusters and answers as JSON.
