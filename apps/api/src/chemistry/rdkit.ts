import { createRequire } from 'node:module';

/** The part of RDKit's MinimalLib that Edgewise uses. */
export interface Mol {
  get_smiles(options: string): string;
  get_json(): string;
  /** A molblock with a fresh 2D layout. */
  get_new_coords(useCoordGen: boolean): string;
  get_svg_with_highlights(options: string): string;
  delete(): void;
}

interface RDKit {
  get_mol(input: string, options?: string): Mol | null;
}

let loading: Promise<Chemistry> | undefined;

export class Chemistry {
  private constructor(private readonly rdkit: RDKit) {}

  static load(): Promise<Chemistry> {
    const initialise = createRequire(import.meta.url)('@rdkit/rdkit') as (
      options: object,
    ) => Promise<RDKit>;
    loading ??= initialise({ printErr: () => {} }).then((rdkit) => new Chemistry(rdkit));
    return loading;
  }

  /** Applies `use` to the parsed SMILES or molblock; undefined when RDKit rejects it. */
  withMolecule<T>(text: string, use: (mol: Mol) => T, options: object = {}): T | undefined {
    const mol = this.rdkit.get_mol(text, JSON.stringify(options));
    if (!mol) return undefined;
    try {
      return use(mol);
    } finally {
      // WebAssembly memory is not collected.
      mol.delete();
    }
  }
}
