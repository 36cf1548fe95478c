/** JSON Resume (jsonresume.org), reduced to one shape for all of its sections. */

type Fields = Record<string, unknown>;

export interface ResumeEntry {
  title: string;
  subtitle?: string;
  period?: string;
  summary?: string;
  url?: string;
  highlights?: string[];
  keywords?: string[];
}

export interface Resume {
  name: string;
  label: string;
  summary: string;
  links: { text: string; url?: string }[];
  sections: { title: string; entries: ResumeEntry[] }[];
}

/** Per section: its heading, the field that titles an entry, and the fields under that title. */
const SECTIONS: Record<string, [heading: string, title: string, ...subtitle: string[]]> = {
  work: ['Work', 'position', 'name', 'location'],
  education: ['Education', 'institution', 'studyType', 'area', 'score'],
  publications: ['Publications', 'name', 'publisher'],
  projects: ['Projects', 'name', 'entity'],
  volunteer: ['Volunteering', 'position', 'organization'],
  awards: ['Awards', 'title', 'awarder'],
  certificates: ['Certificates', 'name', 'issuer'],
  skills: ['Skills', 'name', 'level'],
  languages: ['Languages', 'language', 'fluency'],
  interests: ['Interests', 'name'],
  references: ['References', 'name'],
};

const text = (value: unknown): string =>
  typeof value === 'string' || typeof value === 'number' ? String(value) : '';
const list = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
const fields = (value: unknown): Fields =>
  value && typeof value === 'object' ? (value as Fields) : {};
const joined = (parts: unknown[], separator: string): string =>
  parts.map(text).filter(Boolean).join(separator);

/** Only web addresses become links, so the file cannot smuggle in a script. */
function webAddress(value: unknown): string | undefined {
  return /^https?:\/\//i.test(text(value)) ? text(value) : undefined;
}

function entryOf(item: Fields, title: string, subtitle: string[]): ResumeEntry {
  return {
    title: text(item[title]),
    subtitle: joined(
      subtitle.map((key) => item[key]),
      ' · ',
    ),
    period: item.startDate
      ? `${text(item.startDate)} – ${text(item.endDate) || 'now'}`
      : text(item.date ?? item.releaseDate ?? item.endDate),
    summary: text(item.summary ?? item.description ?? item.reference),
    url: webAddress(item.url),
    highlights: list(item.highlights ?? item.courses).map(text),
    keywords: list(item.keywords).map(text),
  };
}

export function readResume(json: Fields): Resume {
  const basics = fields(json.basics);
  const { city, region, countryCode } = fields(basics.location);
  const links = [
    { text: joined([city, region, countryCode], ', ') },
    { text: text(basics.email), url: `mailto:${text(basics.email)}` },
    { text: text(basics.phone) },
    { text: text(basics.url), url: webAddress(basics.url) },
    ...list(basics.profiles)
      .map(fields)
      .map((profile) => ({
        text: joined([profile.network, profile.username], ': '),
        url: webAddress(profile.url),
      })),
  ];
  const sections = Object.entries(SECTIONS).map(([key, [heading, title, ...subtitle]]) => ({
    title: heading,
    entries: list(json[key]).map((item) => entryOf(fields(item), title, subtitle)),
  }));
  return {
    name: text(basics.name) || 'Curriculum vitae',
    label: text(basics.label),
    summary: text(basics.summary),
    links: links.filter((link) => link.text),
    sections: sections.filter(({ entries }) => entries.length > 0),
  };
}
