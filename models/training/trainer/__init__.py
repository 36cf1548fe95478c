"""Trains and exports the models of Edgewise. `edgewise train` prepares its input and runs it."""
