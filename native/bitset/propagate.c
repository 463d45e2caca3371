// Unit propagation in every lane at once. A literal becomes true wherever the others of its clause
// are false, even if it is false itself: a conflict shows as a variable with both values.
#include "search.h"

// A chain of implications can take a pass for each variable, and a slice ends only between steps.
#define MAX_PASSES 32

INLINE void ternary(lanes *block, const plane *clause, lanes on) {
  plane x = clause[0], y = clause[1], z = clause[2];
  lanes a = AT(block, x), b = AT(block, y), c = AT(block, z);
  AT(block, NEGATED(x)) |= (b & on) & c;
  AT(block, NEGATED(y)) |= (a & on) & c;
  AT(block, NEGATED(z)) |= (a & on) & b;
}

INLINE void general(lanes *block, const plane *clause, int width, lanes on) {
  lanes none_left = on, one_left = on;  // at most that many literals are not false
  for (int i = 0; i < width; i++) {
    lanes is_false = AT(block, clause[i]);
    one_left = none_left | (one_left & is_false);
    none_left &= is_false;
  }
  for (int i = 0; i < width; i++)
    AT(block, NEGATED(clause[i])) |= none_left | (one_left & ~AT(block, clause[i]));
}

// With a constant width, all planes stay in registers. Each literal gets the product of those
// before it and those after it.
INLINE void unrolled(lanes *block, const plane *clause, int width, lanes on) {
  plane at[MAX_UNROLLED];
  lanes is_false[MAX_UNROLLED], before[MAX_UNROLLED], after = ALL_LANES;
  UNROLL for (int i = 0; i < width; i++) {
    is_false[i] = AT(block, at[i] = clause[i]);
    before[i] = i ? before[i - 1] & is_false[i - 1] : on;
  }
  UNROLL for (int i = width - 1; i >= 0; i--) {
    AT(block, NEGATED(at[i])) |= before[i] & after;
    after &= is_false[i];
  }
}

static void pass(const struct search *s) {
  lanes *block = s->block;
  const plane *c = s->clauses[GENERAL];
#define UNROLLED(width) unrolled(block, c + 2, width, AT(block, c[1]))
#define LOOPING(width) general(block, c + 2, width, AT(block, c[1]))
  FOR_GENERAL(c, s->count[GENERAL], UNROLLED, LOOPING);
  c = s->clauses[BINARY];
  for (int n = s->count[BINARY]; n; n--, c += 2) {
    AT(block, NEGATED(c[0])) |= AT(block, c[1]);
    AT(block, NEGATED(c[1])) |= AT(block, c[0]);
  }
  c = s->clauses[TERNARY];
  for (int n = s->count[TERNARY]; n; n--, c += 3) ternary(block, c, ALL_LANES);
  c = s->clauses[GATED_TERNARY];
  for (int n = s->count[GATED_TERNARY]; n; n--, c += 4) ternary(block, c + 1, AT(block, c[0]));
}

// Frees the lanes that have a conflict, and returns those in which a variable got a value since
// the last call.
static lanes take_stock(struct search *s) {
  lanes *block = s->block, *seen = s->scratch, conflict = NO_LANES, changed = NO_LANES;
  for (int v = 1, vars = s->vars; v <= vars; v++) {
    lanes assigned = block[2 * v] | block[2 * v + 1];
    conflict |= block[2 * v] & block[2 * v + 1];
    changed |= assigned ^ seen[v];
    seen[v] = assigned;
  }
  block[LIVE] &= ~conflict;
  return changed & block[LIVE];
}

// Stops once most lanes are at rest, as a pass costs the same for one lane as for all. The others
// sit out the branching and go on in the next step.
int propagate(struct search *s) {
  take_stock(s);
  for (int passes = 1;; passes++) {
    propagate_constraint(s);
    pass(s);
    int moving = count_lanes(take_stock(s));
    if (3 * moving <= count_lanes(s->block[LIVE]) || passes == MAX_PASSES) return passes;
  }
}
