// probSAT on occurrence lists. What each flip would break is kept up to date. Each clause holds how
// many of its literals are true and the exclusive or of their variables, which names the only one
// without a look at the clause.
#include <string.h>

#include "probsat.h"

struct truth {
  int32_t count, variables;
};

struct lists {
  int32_t *first, *occurrences;  // for each literal's code, its clauses
  struct truth *truths;
  int32_t *breaks;  // by variable; place 0 takes the updates that are not due
  int32_t *false_clauses, *place;
  int32_t *made;  // the clauses that a flip makes true
};

static void index_clauses(const struct probsat *p, const struct lists *l) {
  for (int i = 0; i < p->starts[p->clauses]; i++) l->first[code_of(p->literals[i])]++;
  for (int i = 1; i < 2 * p->vars + 3; i++) l->first[i] += l->first[i - 1];
  for (int c = 0; c < p->clauses; c++)
    for (int i = p->starts[c]; i < p->starts[c + 1]; i++)
      l->occurrences[--l->first[code_of(p->literals[i])]] = c;
}

bool start_lists(struct probsat *p) {
  size_t length = p->starts[p->clauses], n = (size_t)p->vars + 2, m = (size_t)p->clauses + 1;
  size_t size = sizeof(struct lists) + 4 * (3 * n + length + 5 * m) + 8 * ALIGNMENT;
  if (!reserve(&p->form, size, 0)) return false;
  char *next = memset(p->form.memory, 0, size);
  struct lists *l = take(&next, sizeof *l);
  l->first = take(&next, 8 * n);
  l->occurrences = take(&next, 4 * length);
  l->truths = take(&next, 8 * m);
  l->breaks = take(&next, 4 * n);
  l->false_clauses = take(&next, 4 * m);
  l->place = take(&next, 4 * m);
  l->made = take(&next, 4 * m);
  index_clauses(p, l);
  for (int c = 0; c < p->clauses; c++) {
    struct truth *truth = l->truths + c;
    for (int i = p->starts[c]; i < p->starts[c + 1]; i++) {
      int v = abs(p->literals[i]);
      if (p->values[v] == (p->literals[i] > 0)) truth->count++, truth->variables ^= v;
    }
    if (truth->count == 1) l->breaks[truth->variables]++;
    if (truth->count == 0) l->false_clauses[l->place[c] = p->false_count++] = c;
  }
  return true;
}

// No loop over occurrences has a branch: clauses that change sides are rare and hard to foresee,
// so each is written to a list and kept by moving that list's end.
INLINE void flip(struct probsat *p, const struct lists *l, int v) {
  struct truth *restrict truths = l->truths;
  int32_t *restrict made = l->made, *restrict breaks = l->breaks, *restrict list = l->false_clauses;
  int now_true = 2 * v + p->values[v], makes = 0, count = p->false_count;
  p->values[v] ^= 1;
  const int32_t *o = l->occurrences + l->first[now_true];
  for (const int32_t *end = l->occurrences + l->first[now_true + 1]; o < end; o++) {
    struct truth before = truths[*o];
    truths[*o] = (struct truth){before.count + 1, before.variables ^ v};
    breaks[before.count == 1 ? before.variables : 0]--;
    made[makes] = *o;
    makes += before.count == 0;
  }
  for (int i = 0; i < makes; i++) {
    int last = list[--count];
    list[l->place[last] = l->place[made[i]]] = last;
  }
  int kept = count;
  o = l->occurrences + l->first[now_true ^ 1];
  for (const int32_t *end = l->occurrences + l->first[(now_true ^ 1) + 1]; o < end; o++) {
    struct truth after = {truths[*o].count - 1, truths[*o].variables ^ v};
    truths[*o] = after;
    breaks[after.count == 1 ? after.variables : 0]++;
    list[count] = *o;
    count += after.count == 0;
  }
  for (int i = kept; i < count; i++) l->place[list[i]] = i;
  p->false_count = count;
  breaks[v] = makes;
  breaks[0] = 0;
}

void walk_lists(struct probsat *p, int flips) {
  const struct lists l = *(struct lists *)p->form.memory;
  for (; flips > 0 && p->false_count; flips--) {
    uint64_t drawn = draw(&p->random);
    int c = l.false_clauses[false_rank(p, drawn)], width = p->starts[c + 1] - p->starts[c];
    const int32_t *clause = p->literals + p->starts[c];
    float sum = 0;
    for (int i = 0; i < width; i++) p->sums[i] = sum += weight_for(p, l.breaks[abs(clause[i])]);
    flip(p, &l, abs(clause[chosen_place(p->sums, width, drawn)]));
  }
}
