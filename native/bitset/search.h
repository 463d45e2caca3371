// DPLL on hundreds of search nodes at once, one in each bit of a vector.
//
// A node is a partial assignment and lives in a lane. A plane holds one fact about every lane,
// such as "literal x is false here", so one pass over the clauses does unit propagation for all
// nodes with no branch and no search for units. Each step of the search
//   1. propagates, and drops the lanes that have a conflict (propagate.c);
//   2. finds the lanes that are models, and a variable for each other lane (branch.c);
//   3. keeps one child of each lane in place and stacks the other, then fills the free lanes
//      from the stack (frontier.c).
// The nodes may belong to as many as 64 queries, which differ in assumptions, clause masks and
// constraints (constraint.c).
#ifndef HARDSAT_SEARCH_H
#define HARDSAT_SEARCH_H

#include "buffer.h"
#include "simd.h"

#define QUERY_BITS 6

// A plane's distance in bytes from the start of its block, which spares the hot loops a shift.
// A block holds, in order:
//   plane 0                the lanes in use
//   plane 1                no lanes
//   plane 2v, 2v + 1       the lanes where v is false, and where it is true
//   QUERY_BITS planes      the number of the lane's query
//   a plane for each gate  the lanes whose query has a certain clause, or constraint literal
typedef uint32_t plane;

#define LIVE 0
#define NEVER ((plane)sizeof(lanes))
#define AT(block, p) (*(lanes *)((char *)(block) + (p)))
#define NEGATED(p) ((p) ^ (plane)sizeof(lanes))

enum mode {
  DECIDE,     // find a model of each query
  ENUMERATE,  // find every model of one query, which has no constraint
  SWEEP       // find the literals of one query's constraint that are true in some model
};

// Clauses are sorted by shape, so that each loop over them runs with no branch.
enum shape { TERNARY, GATED_TERNARY, BINARY, GENERAL, SHAPES };

#define MAX_UNROLLED 7

// Goes through general clauses, with the usual widths as constants.
#define WIDTH_CASE(c, width, DO) \
  case width:                    \
    DO(width), c += 2 + width;   \
    break
#define FOR_GENERAL(c, count, USUAL, OTHER) \
  for (int n = count; n; n--) switch (*c) { \
      WIDTH_CASE(c, 4, USUAL);              \
      WIDTH_CASE(c, 5, USUAL);              \
      WIDTH_CASE(c, 6, USUAL);              \
      WIDTH_CASE(c, 7, USUAL);              \
      default:                              \
        OTHER(*c), c += 2 + *c;             \
    }

// What one clause looks like in each lane.
struct status {
  lanes open;    // switched on and not yet satisfied
  lanes binary;  // open, with exactly two literals left
};

struct search {
  int vars;
  int planes;  // in a block
  enum mode mode;

  // The clauses of each shape, one after another: the planes of their literals, after the gate if
  // they are gated. A general clause has its width and a gate first; that gate may be LIVE.
  const plane *clauses[SHAPES];
  int count[SHAPES];
  int length;  // literals in all clauses

  // For each literal, the byte offsets in `status` of its clauses, padded to an even number.
  const uint32_t *occurrences;
  const uint32_t *first_occurrence;

  // The constraints of all queries are one clause, in which each literal has a gate of its own.
  plane constrained;  // the gate of the whole clause
  plane *constraint;  // its literals
  int constraint_width;
  plane *member;  // for each literal, its gate there, or NEVER
  int enough;     // a sweep ends when it has struck off this many more literals

  struct status *status;  // by clause in order of shape, then one that is never open
  lanes *scratch;         // two planes for each variable
  lanes *block;           // the nodes being worked on
  struct buffer fixed;    // holds all of the above

  struct buffer stack;  // blocks of nodes that wait
  int depth;

  uint64_t satisfiable;  // the queries that have a model
  int64_t nodes;         // branchings so far
};

INLINE int query_plane(const struct search *s) { return 2 * s->vars + 2; }

// A formula and its queries, as the caller passes them.
struct batch {
  int vars, clauses, queries;
  const int32_t *literals, *starts;
  const uint64_t *on;       // for each clause, the queries that have it
  const uint64_t *assumed;  // for each literal's plane, the queries that assume it false
  uint64_t constrained;     // the queries that have a constraint
  const uint64_t *member;   // for each literal's plane, the queries whose constraint has it
};

// load.c: false if memory ran out.
bool load(struct search *s, const struct batch *batch);

// spread.c
void spread_root(struct search *s);

// propagate.c: returns the number of passes.
int propagate(struct search *s);

// branch.c
struct survey {
  lanes open;     // some clause is open
  lanes waiting;  // some open clause has fewer than two literals left
};
struct survey survey_clauses(struct search *s);
void branch(struct search *s, lanes ready, lanes *other);

// constraint.c
void propagate_constraint(struct search *s);
lanes meet_constraint(struct search *s, lanes leaves);
void strike_off(struct search *s, lanes leaves);

// frontier.c
lanes *push_block(struct search *s);
void refill(struct search *s);
void drop_query(struct search *s, int query);

#endif
