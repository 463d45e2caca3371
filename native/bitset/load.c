// Lays out a batch of queries for the search: clauses by shape, occurrence lists, and a root node
// for each query.
#include <stdlib.h>
#include <string.h>

#include "search.h"

static uint64_t all_queries(const struct batch *b) { return ~0ull >> (64 - b->queries); }

static int width(const struct batch *b, int c) { return b->starts[c + 1] - b->starts[c]; }

static bool gated(const struct batch *b, int c) { return b->on[c] != all_queries(b); }

// An empty clause takes no part in the search: it ends its queries at the root.
static bool used(const struct batch *b, int c) { return b->on[c] && width(b, c); }

static enum shape shape_of(const struct batch *b, int c) {
  if (width(b, c) == 3) return gated(b, c) ? GATED_TERNARY : TERNARY;
  return width(b, c) == 2 && !gated(b, c) ? BINARY : GENERAL;
}

// Returns the plane of the lanes of these queries: a new one, unless they are all or none.
static plane gate(struct search *s, const struct batch *b, uint64_t queries) {
  if (!queries) return NEVER;
  if (queries == all_queries(b)) return LIVE;
  s->block[s->planes] = (lanes){queries};
  return sizeof(lanes) * s->planes++;
}

static void load_constraints(struct search *s, const struct batch *b) {
  s->constrained = gate(s, b, b->constrained);
  s->constraint_width = 0;
  for (int l = 2; l < query_plane(s); l++) {
    s->member[l] = gate(s, b, b->member[l]);
    if (b->member[l]) s->constraint[s->constraint_width++] = sizeof(lanes) * l;
  }
}

static void plant_roots(struct search *s, const struct batch *b) {
  uint64_t live = all_queries(b);
  for (int c = 0; c < b->clauses; c++)
    if (!width(b, c)) live &= ~b->on[c];
  s->block[LIVE] = (lanes){live};
  s->block[1] = NO_LANES;
  for (int p = 2; p < query_plane(s); p++) s->block[p] = (lanes){b->assumed[p]};
  // Query q starts in lane q, so the planes of its number count in binary along the first word.
  for (int i = 0; i < QUERY_BITS; i++)
    s->block[query_plane(s) + i] = (lanes){~(~0ull / ((1ull << (1 << i)) + 1))};
}

bool load(struct search *s, const struct batch *b) {
  int general_length = 0;
  memset(s->count, 0, sizeof s->count);
  s->length = 0;
  for (int c = 0; c < b->clauses; c++) {
    if (!used(b, c)) continue;
    enum shape shape = shape_of(b, c);
    s->count[shape]++;
    s->length += width(b, c);
    if (shape == GENERAL) general_length += 2 + width(b, c);
  }
  s->vars = b->vars;
  int codes = query_plane(s);
  s->planes = codes + QUERY_BITS;
  int most_planes = s->planes + b->clauses + codes;

  size_t entries[SHAPES] = {3 * s->count[TERNARY], 4 * s->count[GATED_TERNARY],
                            2 * s->count[BINARY], general_length};
  size_t numbers = 2 * s->length + 2 * b->clauses + 5 * codes + 1;
  size_t vectors = most_planes + codes + 2 * (b->clauses + 1);
  if (!reserve(&s->fixed, sizeof(lanes) * vectors + 4 * numbers + 16 * ALIGNMENT, 0)) return false;
  char *next = s->fixed.memory;
  s->block = take(&next, sizeof(lanes) * most_planes);
  s->constraint = take(&next, sizeof(plane) * codes);
  s->member = take(&next, sizeof(plane) * codes);
  s->scratch = take(&next, sizeof(lanes) * codes);
  s->status = take(&next, sizeof(struct status) * (b->clauses + 1));
  plane *out[SHAPES];
  uint32_t status[SHAPES], never_open = 0;
  for (int shape = 0; shape < SHAPES; shape++) {
    s->clauses[shape] = out[shape] = take(&next, sizeof(plane) * entries[shape]);
    status[shape] = never_open;
    never_open += sizeof(struct status) * s->count[shape];
  }
  s->status[never_open / sizeof(struct status)] = (struct status){NO_LANES, NO_LANES};

  uint32_t *occurrences = take(&next, 4 * (s->length + codes));
  uint32_t *first = take(&next, 4 * (codes + 1)), *cursor = take(&next, 4 * codes);
  memset(cursor, 0, 4 * codes);
  for (int c = 0; c < b->clauses; c++)
    if (b->on[c])
      for (int i = b->starts[c]; i < b->starts[c + 1]; i++) cursor[code_of(b->literals[i])]++;
  first[0] = 0;
  for (int l = 0; l < codes; l++) {
    first[l + 1] = first[l] + cursor[l] + cursor[l] % 2;
    if (cursor[l] % 2) occurrences[first[l + 1] - 1] = never_open;
    cursor[l] = first[l];
  }
  s->occurrences = occurrences;
  s->first_occurrence = first;

  for (int c = 0; c < b->clauses; c++) {
    if (!used(b, c)) continue;
    enum shape shape = shape_of(b, c);
    plane *entry = out[shape];
    if (shape == GENERAL) *entry++ = width(b, c);
    if (shape == GENERAL || shape == GATED_TERNARY) *entry++ = gate(s, b, b->on[c]);
    for (int i = b->starts[c]; i < b->starts[c + 1]; i++) {
      uint32_t l = code_of(b->literals[i]);
      *entry++ = sizeof(lanes) * l;
      occurrences[cursor[l]++] = status[shape];
    }
    out[shape] = entry;
    status[shape] += sizeof(struct status);
  }
  load_constraints(s, b);
  plant_roots(s, b);
  if (b->queries == 1) spread_root(s);
  return true;
}
