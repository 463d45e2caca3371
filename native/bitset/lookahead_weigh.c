// Weighs the literals of a group of nodes, and gives each node's heaviest variables their lanes.
//
// A clause wants a literal true by the product of how much its other literals are wanted false
// (Mijnders, de Wilde and Heule, "Symbiosis of search and heuristics for random 3-SAT", 2010).
// Unlike the paper, a node starts from its parent's weights and so needs one round, not three. A
// false literal has the greatest weight and a true one has none, so the nodes can share the clauses
// of the whole formula, and a binary clause is a ternary one with a false literal.
#include <string.h>

#include "lookahead.h"

// A clause counts that many times as much as one that is a literal longer, if most are narrow and
// if most are wide.
#define NARROW_RATIO 5.2f
#define WIDE_RATIO 4.0f

// No product of two such weights is zero, so only satisfied clauses add nothing.
#define LEAST_WEIGHT 4

// A variable's key is its score above its number among those that are equal modulo BUCKETS.
#define BUCKETS 64

// Factors are weights on a scale where 2^15 is one.
static void unpack(struct lookahead *a, const cells *entries) {
  cells *factors = a->factors;
  factors[0] = EACH_CELL(FALSE_WEIGHT << 7);
  for (int v = 1, vars = a->vars; v <= vars; v++) {
    factors[2 * v] = entries[v] >> 8 << 7;
    factors[2 * v + 1] = (entries[v] & 0xff) << 7;
  }
}

static void sum_narrow(struct lookahead *a) {
  const cells *factors = a->factors;
  const uint32_t *pair = a->pairs;
  const int32_t *degrees = a->degrees;
  cells *sums = a->sums;
  for (int code = 2, end = 2 * a->vars + 2; code < end; code++) {
    cells sum = {0};
#define ADD(first, second) \
  sum = plus(sum, times(AT_PLACE(factors, first), AT_PLACE(factors, second)))
    FOR_PAIRS(pair, degrees[code], ADD);
    sums[code] = sum;
  }
}

INLINE void sum_four(const cells *factors, cells *sums, const uint16_t *places) {
  uint16_t at[4];
  cells factor[4], pair[2];
  UNROLL for (int i = 0; i < 4; i++) factor[i] = AT_PLACE(factors, at[i] = places[i]);
  UNROLL for (int i = 0; i < 2; i++) pair[i] = times(factor[2 * i] << 1, factor[2 * i + 1]);
  cells open = least(least(pair[0], pair[1]), EACH_CELL(1));
  UNROLL for (int i = 0; i < 4; i++) {
    cells *sum = &AT_PLACE(sums, at[i]);
    *sum = plus(*sum, times(pair[1 - i / 2], factor[i ^ 1]) | open);
  }
}

// The products of all but one come from those before it and those after it.
static void sum_wide(struct lookahead *a) {
  const cells *factors = a->factors;
  cells *sums = a->sums, *before = a->partial;
  for (const uint16_t *clause = a->wide; clause < a->wide_end; clause += 1 + *clause) {
    int width = *clause;
    if (width == 4) {
      sum_four(factors, sums, clause + 1);
      continue;
    }
    cells lightest = AT_PLACE(factors, clause[1]);
    for (int i = 2; i <= width; i++) lightest = least(lightest, AT_PLACE(factors, clause[i]));
    if (!any_lane((lanes)lightest)) continue;
    cells open = least(lightest, EACH_CELL(1)), product = EACH_CELL(1 << 14) & ~is_zero(lightest);
    for (int i = 1; i <= width; i++) {
      before[i] = product;
      product = times(product, AT_PLACE(factors, clause[i]) << 1);
    }
    product = EACH_CELL(0xffff);
    for (int i = width; i >= 1; i--) {
      cells *sum = &AT_PLACE(sums, clause[i]);
      *sum = plus(*sum, most(times(before[i], product), open));
      product = times(product, AT_PLACE(factors, clause[i]) << 1);
    }
  }
}

INLINE cells is_assigned(cells entry) {
  return (cells)(entry >= FALSE_WEIGHT << 8) | (cells)((entry & 0xff) == FALSE_WEIGHT);
}

// Takes a sum to 64 times a weight, with a whole factor and a fraction.
struct scale {
  cells limit, factor, fraction;
};

INLINE cells scaled(cells sum, const struct scale *by) {
  return times(least(sum, by->limit) * by->factor, by->fraction);
}

// Finds the scale that gives the free literals their mean. Returns the cells with no open clause.
static cells measure(const struct lookahead *a, const cells *entries, struct scale *scale) {
  typedef uint32_t doubled __attribute__((vector_size(sizeof(cells))));
  doubled even = {0}, odd = {0};
  cells free = {0}, open = {0};
  for (int v = 1, vars = a->vars; v <= vars; v++) {
    cells positive = a->sums[2 * v] & ~is_zero(entries[v] >> 8);
    cells negative = a->sums[2 * v + 1] & ~is_zero(entries[v] << 8);
    cells both = plus(positive, negative);
    open |= both;
    both &= ~is_assigned(entries[v]);
    free += least(both, EACH_CELL(1));
    even += (doubled)both & 0xffff;
    odd += (doubled)both >> 16;
  }
  float mean = FALSE_WEIGHT / (2 * (a->wide_end - a->wide) > a->length ? WIDE_RATIO : NARROW_RATIO);
  for (int i = 0; i < CELLS; i++) {
    uint32_t total = (i % 2 == (__BYTE_ORDER__ == __ORDER_BIG_ENDIAN__) ? even : odd)[i / 2];
    float ratio = 64 * mean * 2 * free[i] / (total + 1.0f);
    int factor = (int)ratio + 1;
    scale->limit[i] = 0xffff / factor;
    scale->factor[i] = factor;
    scale->fraction[i] = 0xffff * ratio / factor;
  }
  return is_zero(open);
}

INLINE cells weight_of(cells wanted, cells opposed) {
  cells weight = minus(wanted, opposed >> 5) >> 6;
  return most(least(weight, EACH_CELL(FALSE_WEIGHT - 1)), EACH_CELL(LEAST_WEIGHT));
}

// Stores the new weights, sets pure literals, and keeps the best key of each bucket.
static void rescale(const struct lookahead *a, cells *entries, const struct scale *scale,
                    cells keys[BUCKETS]) {
  for (int v = 1, vars = a->vars; v <= vars; v++) {
    cells yes = scaled(a->sums[2 * v], scale), no = scaled(a->sums[2 * v + 1], scale);
    cells assigned = is_assigned(entries[v]), top = EACH_CELL(0x3fff - 1024);
    cells never_yes = is_zero(a->sums[2 * v]), never_no = is_zero(a->sums[2 * v + 1]);
    cells to_true = never_no & ~never_yes & a->expendable[2 * v + 1];
    cells pure = to_true | (never_yes & ~never_no & a->expendable[2 * v]);
    cells entry = weight_of(no, yes) << 8 | weight_of(yes, no);
    entries[v] = choose(assigned, entries[v], choose(pure, to_true ^ FALSE_WEIGHT << 8, entry));
    cells score = times((least(yes, top) + 1024) << 2, (least(no, top) + 1024) << 2);
    cells key = (most(score, EACH_CELL(BUCKETS)) | (BUCKETS - 1)) - (uint16_t)(v / BUCKETS);
    key &= ~(assigned | pure | (never_yes & never_no));
    keys[v % BUCKETS] = most(keys[v % BUCKETS], key);
  }
}

static void copy_to_lanes(struct lookahead *a, int group) {
  const cells *entries = a->entries[group];
  cells *planes = a->planes;
  cells own = EACH_CELL(((1 << PROBES) - 1) << PROBES * group), kept = EACH_CELL(group ? ~0 : 0);
  for (int v = 1, vars = a->vars; v <= vars; v++) {
    planes[2 * v] = (planes[2 * v] & kept) | ((cells)(entries[v] >= FALSE_WEIGHT << 8) & own);
    planes[2 * v + 1] =
        (planes[2 * v + 1] & kept) | ((cells)((entries[v] & 0xff) == FALSE_WEIGHT) & own);
  }
}

static void start_probes(struct lookahead *a, int group, const cells keys[BUCKETS]) {
  cells best[PROBES / 2] = {{0}};
  for (int bucket = 0; bucket < BUCKETS; bucket++) {
    cells key = (keys[bucket] & (uint16_t) ~(BUCKETS - 1)) | (uint16_t)bucket;
    for (int i = 0; i < PROBES / 2; i++) {
      cells higher = most(best[i], key);
      key = least(best[i], key);
      best[i] = higher;
    }
  }
  for (int cell = 0; cell < CELLS; cell++) {
    struct node *node = &a->nodes[CELLS * group + cell];
    node->failures = 0;
    for (int lane = 0; lane < PROBES; lane++) {
      int key = best[lane / 2][cell], bucket = key % BUCKETS;
      int v = key < BUCKETS ? 0 : (~keys[bucket][cell] & (BUCKETS - 1)) * BUCKETS + bucket;
      int code = node->probes[lane] = 2 * v + lane % 2;
      if (v) a->planes[code][cell] |= 1 << (PROBES * group + lane);
      a->probe_weights[group][lane][cell] =
          v ? a->entries[group][v][cell] >> lane % 2 * 8 & 0xff : 0;
    }
  }
}

cells weigh_group(struct lookahead *a, int group, int rounds) {
  cells *entries = a->entries[group], keys[BUCKETS], models = EACH_CELL(~0);
  do {
    struct scale scale = {0};
    unpack(a, entries);
    sum_narrow(a);
    sum_wide(a);
    // A cell that only becomes a model by its pure literals is not one in its row.
    models &= measure(a, entries, &scale);
    memset(keys, 0, sizeof keys);
    rescale(a, entries, &scale, keys);
  } while (--rounds > 0);
  copy_to_lanes(a, group);
  start_probes(a, group, keys);
  return models;
}
