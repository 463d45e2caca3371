// probSAT (Balint and Schöning, SAT 2012): pick a false clause, and flip one of its variables with
// a probability that falls with the number of clauses that the flip would make false.
//
// It has two forms. One follows occurrence lists (probsat_lists.c). The other works on sets of
// clauses as bits (probsat_bits.c), which is several times as fast if each variable is in a good
// share of them.
#ifndef HARDSAT_PROBSAT_H
#define HARDSAT_PROBSAT_H

#include <stdlib.h>

#include "buffer.h"
#include "simd.h"

struct probsat {
  int vars, clauses, last_weight;
  int32_t *starts, *literals;
  uint8_t *values;
  float *weights, *sums;
  uint64_t random;
  int false_count;

  // One of the two forms, at the start of its own memory.
  bool as_bits;
  struct buffer form, fixed;
};

// Each starts from the values, and is false if memory ran out.
bool start_lists(struct probsat *p);
bool start_bits(struct probsat *p);

bool bits_are_faster(const struct probsat *p, int widest);

// Each stops at a model.
void walk_lists(struct probsat *p, int flips);
void walk_bits(struct probsat *p, int flips);

// SplitMix64.
INLINE uint64_t draw(uint64_t *state) {
  uint64_t z = *state += 0x9e3779b97f4a7c15;
  z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9;
  z = (z ^ z >> 27) * 0x94d049bb133111eb;
  return z ^ z >> 31;
}

INLINE int false_rank(const struct probsat *p, uint64_t drawn) {
  return (drawn >> 32) * p->false_count >> 32;
}

INLINE float weight_for(const struct probsat *p, int breaks) {
  return p->weights[breaks < p->last_weight ? breaks : p->last_weight];
}

// Returns a place in a clause, given the running sums of its weights.
INLINE int chosen_place(const float *sums, int width, uint64_t drawn) {
  float point = sums[width - 1] * (float)(drawn & 0xffffff) * 0x1p-24f;
  int place = 0;
  for (int i = 0; i < width - 1; i++) place += sums[i] <= point;
  return place;
}

#endif
