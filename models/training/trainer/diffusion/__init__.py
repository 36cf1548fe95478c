"""Graph diffusion: the generators behind MultiProxAn."""
