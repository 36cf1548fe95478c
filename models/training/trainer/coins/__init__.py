"""COINs: communities, embedding models and the router that ranks communities."""
