// probSAT on sets of clauses. The true literals of all clauses are counted in three planes of bits,
// so a flip is one sweep with no branch, and what it would break is the size of an intersection.
#include <string.h>

#include "probsat.h"
#include "walk_bits.h"

#define MAX_WIDTH 7
#define MAX_SET_BYTES (1 << 22)

struct bits {
  int blocks, slabs;  // in a set
  Slab *having;       // for each literal's code, the set of its clauses
  Slab *counts;       // three planes for each slab
  Slab *critical;     // the clauses with one true literal
  Slab *falsified;
  uint16_t *ranks;  // of the false ones
};

static int blocks_for(int clauses) { return clauses / BLOCK_CLAUSES + 1; }

// The two sides are the measured costs of a flip.
bool bits_are_faster(const struct probsat *p, int widest) {
  int64_t slabs = (int64_t)blocks_for(p->clauses) * BLOCK_SLABS, length = p->starts[p->clauses];
  return widest <= MAX_WIDTH && p->clauses < INT16_MAX &&
         slabs * (int64_t)sizeof(Slab) * 2 * p->vars <= MAX_SET_BYTES &&
         2 * slabs * (3 + widest) <= 120 + 3 * length / (p->vars + 1);
}

// Counts up for one set of clauses and down for another, and lists those left false.
INLINE void recount(struct probsat *p, const struct bits *b, const Slab *up, const Slab *down) {
  for (int i = 0; i < b->slabs; i++) {
    Slab *planes = b->counts + 3 * i, changed = up[i] | down[i];
    Slab carry = changed & (planes[0] ^ down[i]);
    Slab ones = planes[0] ^ changed, twos = planes[1] ^ carry;
    Slab fours = planes[2] ^ (carry & (planes[1] ^ down[i]));
    planes[0] = ones, planes[1] = twos, planes[2] = fours;
    b->critical[i] = ones & ~(twos | fours);
    b->falsified[i] = ~(ones | twos | fours);
  }
  int count = 0;
  for (int i = 0; i < b->blocks; i++) {
    block_rank(b->falsified + i * BLOCK_SLABS, count, b->ranks + i * BLOCK_WORDS);
    count = b->ranks[i * BLOCK_WORDS + BLOCK_WORDS - 1];
  }
  p->false_count = count;
}

INLINE const Slab *having(const struct bits *b, int code) {
  return b->having + (size_t)code * b->slabs;
}

static void add_member(Slab *slab, int clause) {
  (*slab)[clause / 64 % SLAB_WORDS] |= (uint64_t)1 << clause % 64;
}

bool start_bits(struct probsat *p) {
  int blocks = blocks_for(p->clauses), slabs = blocks * BLOCK_SLABS, each = 64 * SLAB_WORDS;
  size_t set = sizeof(Slab) * slabs, codes = 2 * (size_t)p->vars + 2;
  size_t size = sizeof(struct bits) + set * (codes + 6) + 6 * ALIGNMENT;
  if (!reserve(&p->form, size, 0)) return false;
  char *next = memset(p->form.memory, 0, size);
  struct bits *b = take(&next, sizeof *b);
  *b = (struct bits){.blocks = blocks, .slabs = slabs, .having = take(&next, set * codes)};
  b->counts = take(&next, 3 * set);
  b->critical = take(&next, set);
  b->falsified = take(&next, set);
  b->ranks = take(&next, set);
  for (int c = 0; c < p->clauses; c++)
    for (int i = p->starts[c]; i < p->starts[c + 1]; i++)
      add_member(b->having + (size_t)code_of(p->literals[i]) * slabs + c / each, c);
  // The places that fill up the last block have two true literals for ever.
  for (int c = p->clauses; c < blocks * BLOCK_CLAUSES; c++)
    add_member(b->counts + 3 * (c / each) + 1, c);
  for (int v = 1; v <= p->vars; v++) recount(p, b, having(b, 2 * v + !p->values[v]), having(b, 0));
  return true;
}

INLINE int false_clause(const struct bits *b, int rank) {
  int word = 0;
  for (int i = 0; i < b->blocks; i++) word += block_words_before(b->ranks + i * BLOCK_WORDS, rank);
  uint64_t members = b->falsified[word / SLAB_WORDS][word % SLAB_WORDS];
  return 64 * word + word_select(members, rank - b->ranks[word] + __builtin_popcountll(members));
}

INLINE int count_critical(const struct bits *b, const Slab *set) {
  Slab sums = {0};
  for (int i = 0; i < b->slabs; i++) sums += slab_counts(set[i] & b->critical[i]);
  return slab_sum(sums);
}

void walk_bits(struct probsat *p, int flips) {
  const struct bits b = *(struct bits *)p->form.memory;
  for (; flips > 0 && p->false_count; flips--) {
    uint64_t drawn = draw(&p->random);
    int c = false_clause(&b, false_rank(p, drawn)), width = p->starts[c + 1] - p->starts[c];
    const int32_t *clause = p->literals + p->starts[c];
    float sum = 0;
    for (int i = 0; i < width; i++)
      p->sums[i] = sum += weight_for(p, count_critical(&b, having(&b, code_of(-clause[i]))));
    int literal = clause[chosen_place(p->sums, width, drawn)];
    p->values[abs(literal)] ^= 1;
    recount(p, &b, having(&b, code_of(literal)), having(&b, code_of(-literal)));
  }
}
