// Chooses a variable in every lane at once, with arithmetic on bit planes.
//
// A literal weighs 4 for each of its binary clauses, plus 1, 2 or 3 if it is rare, usual or common
// in the whole formula. The best variable has the largest product of its two weights, so that both
// children propagate far. Counting the longer open clauses too saves a tenth of the nodes and
// costs more than that.
#include "search.h"

#define WEIGHT_BITS 5
#define KEY_BITS (2 * WEIGHT_BITS)

INLINE void survey_clause(const lanes *block, const plane *clause, int width, lanes on,
                          struct status *status, struct survey *survey) {
  lanes satisfied = NO_LANES;
  lanes none_left = ALL_LANES, one_left = ALL_LANES, two_left = ALL_LANES;  // at most that many
  for (int i = 0; i < width; i++) {
    lanes is_false = AT(block, clause[i]);
    satisfied |= AT(block, NEGATED(clause[i]));
    two_left = one_left | (two_left & is_false);
    one_left = none_left | (one_left & is_false);
    none_left &= is_false;
  }
  lanes open = on & ~satisfied;
  *status = (struct status){open, open & two_left};
  survey->open |= open;
  survey->waiting |= open & one_left;
}

struct survey survey_clauses(struct search *s) {
  const lanes *block = s->block;
  struct status *status = s->status;
  struct survey survey = {NO_LANES, NO_LANES};
  const plane *c = s->clauses[TERNARY];
  for (int n = s->count[TERNARY]; n; n--, c += 3)
    survey_clause(block, c, 3, ALL_LANES, status++, &survey);
  c = s->clauses[GATED_TERNARY];
  for (int n = s->count[GATED_TERNARY]; n; n--, c += 4)
    survey_clause(block, c + 1, 3, AT(block, c[0]), status++, &survey);
  c = s->clauses[BINARY];
  for (int n = s->count[BINARY]; n; n--, c += 2)
    survey_clause(block, c, 2, ALL_LANES, status++, &survey);
  c = s->clauses[GENERAL];
#define SURVEY(width) survey_clause(block, c + 2, width, AT(block, c[1]), status++, &survey)
  FOR_GENERAL(c, s->count[GENERAL], SURVEY, SURVEY);
  return survey;
}

// Writes a literal's weight, and returns the lanes where it is in an open clause.
INLINE lanes weigh(const struct search *s, int literal, lanes weight[WEIGHT_BITS]) {
  lanes open = NO_LANES, ones = NO_LANES, twos = NO_LANES, fours = NO_LANES;
  const char *status = (const char *)s->status;
  uint32_t first = s->first_occurrence[literal], end = s->first_occurrence[literal + 1];
  for (const uint32_t *o = s->occurrences + first; o < s->occurrences + end; o += 2) {
    const struct status *a = (const void *)(status + o[0]), *b = (const void *)(status + o[1]);
    open |= a->open | b->open;
    lanes carry = add_planes(&ones, a->binary, b->binary);
    fours |= twos & carry;  // sticks, so a count that overflows stays large
    twos ^= carry;
  }
  // Four times the ratio of its occurrences to the mean is compared with 3 and 5.
  int64_t scaled = 4 * (int64_t)(end - first) * 2 * s->vars;
  int64_t total = s->first_occurrence[query_plane(s)];
  bool rare = scaled<3 * total, common = scaled> 5 * total;
  weight[0] = rare || common ? ALL_LANES : NO_LANES;
  weight[1] = rare ? NO_LANES : ALL_LANES;
  weight[2] = ones;
  weight[3] = twos;
  weight[4] = fours;
  return open;
}

INLINE void multiply(const lanes a[WEIGHT_BITS], const lanes b[WEIGHT_BITS], lanes key[KEY_BITS]) {
  UNROLL for (int i = 0; i < KEY_BITS; i++) key[i] = NO_LANES;
  UNROLL for (int i = 0; i < WEIGHT_BITS; i++) {
    lanes carry = NO_LANES;
    UNROLL for (int j = 0; j < WEIGHT_BITS; j++) carry =
        add_planes(&key[i + j], a[i] & b[j], carry);
    key[i + WEIGHT_BITS] = carry;
  }
}

INLINE lanes greater(const lanes *a, const lanes *b, int bits) {
  lanes result = NO_LANES;
  UNROLL for (int i = 0; i < bits; i++) result = blend(a[i] ^ b[i], a[i], result);
  return result;
}

// Sets the pure literals of the ready lanes, unless every model is wanted, and splits each on its
// best variable. The child that satisfies more stays in place; the other goes to the given block.
void branch(struct search *s, lanes ready, lanes *other) {
  lanes *block = s->block, *leads = s->scratch;
  lanes best[KEY_BITS] = {0};
  lanes simplify = s->mode == ENUMERATE ? NO_LANES : ALL_LANES;
  int vars = s->vars;
  for (int v = 1; v <= vars; v++) {
    lanes unassigned = ~(block[2 * v] | block[2 * v + 1]) & ready;
    leads[2 * v] = leads[2 * v + 1] = NO_LANES;
    if (!any_lane(unassigned)) continue;
    lanes p[WEIGHT_BITS], q[WEIGHT_BITS], key[KEY_BITS];
    lanes positive = weigh(s, 2 * v, p) & unassigned,
          negative = weigh(s, 2 * v + 1, q) & unassigned;
    lanes pure_false = negative & ~positive & ~AT(block, s->member[2 * v]) & simplify;
    lanes pure_true = positive & ~negative & ~AT(block, s->member[2 * v + 1]) & simplify;
    block[2 * v] |= pure_false;
    block[2 * v + 1] |= pure_true;
    multiply(p, q, key);
    lanes better = greater(key, best, KEY_BITS) & (positive | negative) & ~(pure_false | pure_true);
    UNROLL for (int i = 0; i < KEY_BITS; i++) best[i] = blend(better, key[i], best[i]);
    lanes prefer_true = greater(p, q, WEIGHT_BITS);
    leads[2 * v] = better & ~prefer_true;
    leads[2 * v + 1] = better & prefer_true;
  }
  // The last variable that took the lead in a lane is its best.
  lanes split = NO_LANES;
  for (int v = vars; v >= 1; v--) {
    lanes to_false = leads[2 * v] & ~split, to_true = leads[2 * v + 1] & ~split;
    split |= to_false | to_true;
    other[2 * v] = block[2 * v] | to_true;
    other[2 * v + 1] = block[2 * v + 1] | to_false;
    block[2 * v] |= to_false;
    block[2 * v + 1] |= to_true;
  }
  other[LIVE] = split;
  for (int p = query_plane(s), planes = s->planes; p < planes; p++) other[p] = block[p];
}
