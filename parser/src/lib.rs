//! The recursive-descent and table-driven parsers of CSX-Lite
