"""Anomaly correction: the subgraph denoiser and the audit of a whole graph."""
