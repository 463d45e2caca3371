// Look-ahead on 64 nodes at once. A node costs ten times as much as one of search.h, and the tree
// is some fifty times smaller. Its tree can be recorded as a proof.
//
// Each step takes the leftmost open nodes of the tree, and
//   1. weighs their literals, 16 nodes in the cells of a vector (lookahead_weigh.c);
//   2. tries the two heaviest variables of each both ways, in 256 lanes (lookahead_probe.c);
//   3. puts in each node's place a leaf, or itself with its failed literals set the other way, or
//      its two children (lookahead_tree.c).
// The nodes are four groups. A node has the same cell in all vectors, and in a plane it has the
// four bits of that cell that belong to its group.
#ifndef HARDSAT_LOOKAHEAD_H
#define HARDSAT_LOOKAHEAD_H

#include "buffer.h"
#include "cells.h"

#define GROUPS 4
#define PROBES 4
#define NODES (GROUPS * CELLS)

// A node is a row of 16-bit entries, padded to a multiple of eight. Entry 0 has its query above its
// depth. Entry v has the weight of literal v in its upper byte, and of its negation in the lower:
// 0 if it is true, FALSE_WEIGHT if it is false, and else how much the formula wants it false.
//
// A first child is one deeper than its parent, and a second two. A node at depth d then has a share
// of the tree of about the golden ratio to the power of -d, as first children have larger subtrees.
#define DEPTH_BITS 10
#define MAX_DEPTH ((1 << DEPTH_BITS) - 1)
#define FALSE_WEIGHT 255

// A literal's code is twice its variable, plus one if it is negative. Code 0 is always false.
// Lists hold a code as its place: the distance of its vector, in the units of x86's addressing.
#define PLACE(code) ((code) * (int)(sizeof(cells) / 8))
#define AT_PLACE(vectors, place) (*(cells *)((char *)(vectors) + 8 * (size_t)(place)))
#define OTHER_PLACE(place) ((place) ^ PLACE(1))

// Calls DO with the two places of each of the next pairs. Loads are the bottleneck, so one gets
// two.
#define FOR_PAIRS(pair, count, DO)                                              \
  do {                                                                          \
    const uint32_t *last = pair + (count);                                      \
    if ((count) % 2) DO(*pair & 0xffff, *pair >> 16), pair++;                   \
    _Pragma("GCC unroll 1") for (uint64_t two; pair < last; pair += 2) {        \
      __builtin_memcpy(&two, pair, sizeof two);                                 \
      DO(two & 0xffff, (uint32_t)two >> 16), DO(two >> 32 & 0xffff, two >> 48); \
    }                                                                           \
  } while (0)

// In the preorder of a tree, an open node. A leaf is 0, and a decision is its literal.
#define OPEN INT32_MIN

struct list {
  struct buffer buffer;
  size_t count;
};

// What a step knows of one node.
struct node {
  uint16_t probes[PROBES];  // for each of its lanes, the code that is false there; 0 or 1 for none
  uint16_t failed[PROBES];  // of these, the ones that led to a conflict, in that order
  int failures;
};

struct lookahead {
  int vars, row, length;

  // For each literal in turn, the clauses of up to three literals that have it, each as the places
  // of its two others.
  uint32_t *pairs;
  int32_t *degrees;

  // Longer clauses, each as its width and its places; and those that some node has not satisfied.
  uint16_t *wide, *wide_end;
  const uint16_t **open_wide;
  int open_wide_count;

  // For a sweep, the places of the literals that no model has shown yet: a clause like the others,
  // but for the weights.
  bool sweeping;
  uint16_t *wanted;
  int wanted_count;

  // For each code, all ones if it may be made false when no open clause has it. That would spoil a
  // proof, and lose a literal that a sweep wants.
  uint16_t *expendable;

  cells *entries[GROUPS];  // the rows of a group
  cells *factors, *sums;   // by code, of the group being weighed
  cells *partial;          // products along a wide clause
  cells *planes;           // by code, the lanes where it is false
  struct buffer fixed;     // holds all of the above

  struct node nodes[NODES];
  cells probe_weights[GROUPS][PROBES];

  // The open nodes, the leftmost last.
  struct list rows;

  // If the tree is recorded: its preorder up to the first open node, and the rest from the end.
  bool recording;
  struct list tree, rest;

  // Rows in which every clause is satisfied: the first of each query, or all that a sweep needed.
  struct list models;

  int64_t steps;  // nodes so far
};

// What is to become of the nodes, as sets of lanes.
struct verdict {
  cells closed;         // all lanes of the nodes that need no more work
  cells first, second;  // the lanes that together make a child; a node may have only a first
};

// lookahead_weigh.c: sets up the lanes of a group, and returns the cells that are models.
cells weigh_group(struct lookahead *a, int group, int rounds);

// lookahead_probe.c: returns the number of passes.
int probe(struct lookahead *a, struct verdict *verdict);

// lookahead_tree.c: each is false if memory ran out.
bool make_room(struct list *list, size_t more, size_t size);
bool replace_nodes(struct lookahead *a, int count, const struct verdict *verdict);

INLINE uint16_t *row_at(const struct lookahead *a, const struct list *rows, size_t index) {
  return (uint16_t *)rows->buffer.memory + index * a->row;
}

// The four lanes of a node, as the low bits of a number.
INLINE int lanes_of(const cells *set, int node) {
  return (*set)[node % CELLS] >> PROBES * (node / CELLS) & ((1 << PROBES) - 1);
}

#endif
