import { z } from 'zod';

/** A whole number in a path or a query string. */
export const wholeParameter = z.coerce.number('Expected a whole number').int();

export const pageQuerySchema = z.object({
  page: wholeParameter.min(1).default(1).describe('Counted from 1.'),
  page_size: wholeParameter.min(1).max(200).default(50),
});

export type PageQuery = z.infer<typeof pageQuerySchema>;

export const pageFields = {
  dataset_id: z.string(),
  total: z.int(),
  page: z.int(),
  page_size: z.int(),
};

export function pageRange({ page, page_size }: PageQuery): [from: number, to: number] {
  return [(page - 1) * page_size, page * page_size];
}
