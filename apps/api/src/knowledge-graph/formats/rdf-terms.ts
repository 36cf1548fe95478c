/** How names and RDF terms stand for each other, so that an export reads back as the same graph. */

export const RDFS_LABEL = 'http://www.w3.org/2000/01/rdf-schema#label';

/** A name that is no IRI is carried, percent-encoded, in an IRI of this scheme. */
const NAME_PREFIX = 'urn:edgewise:';
const IRI = /^(https?|urn|ftp|file|mailto|tag|doi|info):[^\p{Cc}\s<>"{}|^`\\]+$/u;

export function iriOf(name: string): string {
  const standsAlone = IRI.test(name) && !name.startsWith(NAME_PREFIX) && name !== RDFS_LABEL;
  return standsAlone ? name : NAME_PREFIX + encodeURIComponent(name);
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

export function nameOf(iri: string): string {
  return (iri.startsWith(NAME_PREFIX) && decoded(iri.slice(NAME_PREFIX.length))) || iri;
}

/** A web address is shown by its last part, unless it has a label. */
export function defaultLabel(name: string): string {
  if (!/^https?:\/\/\S+$/.test(name)) return name;
  return decoded(name.slice(Math.max(name.lastIndexOf('/'), name.lastIndexOf('#')) + 1)) || name;
}
