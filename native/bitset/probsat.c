// The functions of probSAT that Java calls.
#include "probsat.h"

#include <string.h>

EXPORT void hardsat_probsat_free(struct probsat *p) {
  free(p->form.memory);
  free(p->fixed.memory);
  free(p);
}

static void *copy(char **next, const void *source, size_t size) {
  void *target = take(next, size);
  return size ? memcpy(target, source, size) : target;
}

// Takes a formula with no empty clause and no variable twice in a clause, and the weight of a flip
// by what it breaks. Returns null if memory ran out.
EXPORT struct probsat *hardsat_probsat_new(int vars, int clauses, const int32_t *starts,
                                           const int32_t *literals, int widest,
                                           const float *weights, int weight_count) {
  struct probsat *p = calloc(1, sizeof *p);
  if (!p) return NULL;
  *p = (struct probsat){.vars = vars, .clauses = clauses, .last_weight = weight_count - 1};
  size_t length = starts[clauses], n = (size_t)vars + 1, m = (size_t)clauses + 1;
  if (reserve(&p->fixed, 4 * (m + length + weight_count + widest) + n + 5 * ALIGNMENT, 0)) {
    char *next = p->fixed.memory;
    p->starts = copy(&next, starts, 4 * m);
    p->literals = copy(&next, literals, 4 * length);
    p->weights = copy(&next, weights, sizeof(float) * weight_count);
    p->sums = take(&next, sizeof(float) * widest);
    p->values = take(&next, n);
    for (int v = 1; v <= vars; v++) p->values[v] = draw(&p->random) >> 63;
    p->as_bits = bits_are_faster(p, widest);
    if (p->as_bits ? start_bits(p) : start_lists(p)) return p;
  }
  hardsat_probsat_free(p);
  return NULL;
}

// Makes at most that many flips. At a model it writes variable v to bit v % 64 of word v / 64, and
// returns 1. The words may be null.
EXPORT int hardsat_probsat_run(struct probsat *p, int flips, uint64_t *model) {
  (p->as_bits ? walk_bits : walk_lists)(p, flips);
  if (p->false_count) return 0;
  for (int v = 1; model && v <= p->vars; v++) model[v / 64] |= (uint64_t)p->values[v] << v % 64;
  return 1;
}
