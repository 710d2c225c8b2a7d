//! The names and types of CSX-Lite
