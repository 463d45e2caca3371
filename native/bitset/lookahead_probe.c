// Propagates the probes of all nodes at once, and judges each node by them.
//
// A probe that fails proves its negation. All that the negation's lane has found then goes to the
// other lanes of the node, which may fail in their turn.
#include "lookahead.h"

// A pass costs the same for one lane as for all, so the last lanes that move are left unfinished.
// Their children go on from there.
#define FEW_LANES (LANES * 5 / 32)
#define MAX_PASSES 24

#define COUNT_BITS 8

// Swaps the lanes of each probe and its negation.
INLINE cells negated(cells x) { return (x & 0x5555) << 1 | (x >> 1 & 0x5555); }

// All lanes of the nodes that have any.
INLINE cells whole_nodes(cells x) {
  x = (((x & 0x7777) + 0x7777) | x) & 0x8888;
  return (x << 1) - (x >> 3);
}

INLINE cells propagate_four(cells *planes, const uint16_t *places) {
  uint16_t at[4];
  cells is_false[4], moved = {0};
  UNROLL for (int i = 0; i < 4; i++) is_false[i] = AT_PLACE(planes, at[i] = places[i]);
  UNROLL for (int i = 0; i < 4; i++) {
    cells *is_true = &AT_PLACE(planes, OTHER_PLACE(at[i]));
    cells implied = is_false[i ^ 1] & (is_false[~i & 2] & is_false[(~i & 2) + 1]);
    moved |= implied & ~*is_true;
    *is_true |= implied;
  }
  return moved;
}

INLINE cells propagate_clause(cells *planes, const uint16_t *places, int width) {
  cells none_left = EACH_CELL(~0), one_left = none_left;  // at most that many are not false
  for (int i = 0; i < width; i++) {
    cells is_false = AT_PLACE(planes, places[i]);
    one_left = none_left | (one_left & is_false);
    none_left &= is_false;
  }
  cells moved = {0};
  if (!any_lane((lanes)one_left)) return moved;
  for (int i = 0; i < width; i++) {
    cells *is_true = &AT_PLACE(planes, OTHER_PLACE(places[i]));
    cells implied = none_left | (one_left & ~AT_PLACE(planes, places[i]));
    moved |= implied & ~*is_true;
    *is_true |= implied;
  }
  return moved;
}

// Each literal gathers from its clauses, which takes fewer stores than going clause by clause.
// Returns the lanes with a conflict.
INLINE cells pass(struct lookahead *a, bool sharing, cells proved, cells *moved) {
  cells *planes = a->planes, conflict = {0}, changed = {0};
  for (const uint16_t **clause = a->open_wide, **end = clause + a->open_wide_count; clause < end;
       clause++)
    changed |= **clause == 4 ? propagate_four(planes, *clause + 1)
                             : propagate_clause(planes, *clause + 1, **clause);
  if (a->sweeping) changed |= propagate_clause(planes, a->wanted, a->wanted_count);
  const uint32_t *pair = a->pairs;
  const int32_t *degrees = a->degrees;
  for (int code = 2, end = 2 * a->vars + 2; code < end; code += 2) {
    cells no = planes[code], yes = planes[code + 1], before = no | yes;
#define TO_YES(first, second) yes |= AT_PLACE(planes, first) & AT_PLACE(planes, second)
#define TO_NO(first, second) no |= AT_PLACE(planes, first) & AT_PLACE(planes, second)
    FOR_PAIRS(pair, degrees[code], TO_YES);
    FOR_PAIRS(pair, degrees[code + 1], TO_NO);
    if (sharing) no |= whole_nodes(no & proved), yes |= whole_nodes(yes & proved);
    planes[code] = no, planes[code + 1] = yes;
    conflict |= no & yes;
    changed |= (no | yes) ^ before;
  }
  *moved = changed;
  return conflict;
}

// Leaves out the wide clauses that are satisfied in all the lanes that matter.
static void list_open_wide(struct lookahead *a, cells closed) {
  int count = 0;
  for (const uint16_t *clause = a->wide; clause < a->wide_end; clause += 1 + *clause) {
    cells satisfied = closed;
    for (int i = 1; i <= *clause; i++) satisfied |= AT_PLACE(a->planes, OTHER_PLACE(clause[i]));
    a->open_wide[count] = clause;
    count += any_lane((lanes)~satisfied);
  }
  a->open_wide_count = count;
}

// A node with a variable that fails both ways needs that one alone, and not even that if one way
// is already noted.
static void note_failures(struct lookahead *a, cells fresh, cells failed) {
  cells both = failed & negated(failed);
  for (int i = 0; i < NODES; i++) {
    int noted = lanes_of(&fresh, i), fatal = lanes_of(&both, i);
    if (noted && fatal) noted = (fatal & ~noted) ? 0 : fatal & -fatal;
    for (struct node *node = &a->nodes[i]; noted; noted &= noted - 1)
      node->failed[node->failures++] = node->probes[__builtin_ctz(noted)];
  }
}

// Counts the assigned variables of each lane, modulo 2^COUNT_BITS, in bit planes.
static void count_assigned(const struct lookahead *a, cells bits[COUNT_BITS]) {
  const cells *planes = a->planes;
  lanes sum[COUNT_BITS] = {NO_LANES};
  for (int code = 0; code < 2 * a->row; code += 8) {
    lanes twos[2];
    for (int i = 0; i < 2; i++) {
      const cells *p = planes + code + 4 * i;
      twos[i] = add_planes(&sum[0], (lanes)(p[0] | p[1]), (lanes)(p[2] | p[3]));
    }
    lanes carry = add_planes(&sum[1], twos[0], twos[1]);
    for (int i = 2; i < COUNT_BITS; i++) carry = add_planes(&sum[i], carry, NO_LANES);
  }
  for (int i = 0; i < COUNT_BITS; i++) bits[i] = (cells)sum[i];
}

// Returns the lane to search first in each node of a group. The best variable has the largest
// product of what its two probes did, and the probe that did less is the likelier to have a model.
static cells best_lanes(const struct lookahead *a, int group, const cells bits[COUNT_BITS]) {
  cells counts[PROBES], fewest = EACH_CELL(~0), best = {0};
  cells chosen = EACH_CELL(1 << PROBES * group);
  for (int lane = 0; lane < PROBES; lane++) {
    counts[lane] = (cells){0};
    for (int i = 0; i < COUNT_BITS; i++)
      counts[lane] |= (bits[i] >> (PROBES * group + lane) & 1) << i;
  }
  for (int lane = PROBES - 1; lane >= 0; lane--) {
    counts[lane] = (counts[lane] - counts[0] + 128) & 0xff;
    fewest = least(fewest, counts[lane]);
  }
  const cells *weights = a->probe_weights[group];
  for (int lane = 0; lane < PROBES; lane += 2) {
    cells gains[2];
    for (int side = 0; side < 2; side++)
      gains[side] = (least(counts[lane + side] - fewest + 1, EACH_CELL(100)) << 9) +
                    weights[lane + side] * 40;
    cells score = (times(gains[0], gains[1]) | 1) & ~is_zero(weights[lane]);
    cells first = EACH_CELL(1 << (PROBES * group + lane));
    first = choose((cells)(gains[0] < gains[1]), first, first << 1);
    chosen = choose((cells)(score > best), first, chosen);
    best = most(best, score);
  }
  return chosen;
}

int probe(struct lookahead *a, struct verdict *verdict) {
  cells closed = verdict->closed, failed = {0}, proved = {0}, moved;
  int passes = 0;
  list_open_wide(a, closed);
  do {
    cells conflict =
        any_lane((lanes)proved) ? pass(a, true, proved, &moved) : pass(a, false, proved, &moved);
    cells fresh = conflict & ~failed & ~closed;
    failed |= fresh;
    if (a->recording && any_lane((lanes)fresh)) note_failures(a, fresh, failed);
    closed |= whole_nodes(failed & negated(failed));
    proved = negated(failed) & ~closed;
    moved = ((moved & ~failed) | whole_nodes(fresh)) & ~closed;
  } while (++passes < MAX_PASSES &&
           count_lanes((lanes)moved) * LANES > FEW_LANES * count_lanes((lanes)~verdict->closed));
  cells bits[COUNT_BITS], first = {0};
  count_assigned(a, bits);
  for (int group = 0; group < GROUPS; group++) first |= best_lanes(a, group, bits);
  // A node with a failed literal is weighed again before it is split. So is one whose pure literals
  // have left nothing to probe.
  first &= ~closed & ~whole_nodes(proved);
  cells probing = {0};
  for (int group = 0; group < GROUPS; group++)
    probing |= least(a->probe_weights[group][0], EACH_CELL(1)) << PROBES * group;
  *verdict = (struct verdict){closed, first | proved, negated(first) & whole_nodes(probing)};
  return passes;
}
