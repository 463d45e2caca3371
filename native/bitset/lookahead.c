// The loop of the look-ahead search, and the functions that Java calls. It is handed a stretch of
// a tree, works on it in short slices, and hands back what has become of it.
#include "lookahead.h"

#include <stdlib.h>
#include <string.h>

// Literals visited in one slice: a few milliseconds.
#define SLICE (1 << 22)

enum state { OUT_OF_MEMORY = -1, FINISHED = 0, PAUSED = 1 };
enum report { STEPS, OPEN_ROWS, MODEL_ROWS, TREE_LENGTH };

static size_t row_bytes(const struct lookahead *a) { return sizeof(uint16_t) * a->row; }

static void list_clauses(struct lookahead *a, int clauses, const int32_t *literals,
                         const int32_t *starts, int32_t *cursors) {
  for (int c = 0; c < clauses; c++)
    if (starts[c + 1] - starts[c] <= 3)
      for (int i = starts[c]; i < starts[c + 1]; i++) a->degrees[code_of(literals[i])]++;
  for (int code = 1; code < 2 * a->vars + 2; code++)
    cursors[code] = cursors[code - 1] + a->degrees[code - 1];
  a->wide_end = a->wide;
  for (int c = 0; c < clauses; c++) {
    const int32_t *clause = literals + starts[c];
    int width = starts[c + 1] - starts[c];
    if (width > 3) {
      *a->wide_end++ = width;
      for (int i = 0; i < width; i++) *a->wide_end++ = PLACE(code_of(clause[i]));
      continue;
    }
    uint32_t places[3] = {0};
    for (int i = 0; i < width; i++) places[i] = PLACE(code_of(clause[i]));
    for (int i = 0; i < width; i++)
      a->pairs[cursors[code_of(clause[i])]++] = places[(i + 1) % 3] | places[(i + 2) % 3] << 16;
  }
}

static bool load(struct lookahead *a, int clauses, const int32_t *literals, const int32_t *starts) {
  size_t length = a->length = starts[clauses], codes = 2 * a->row;
  size_t cleared = (sizeof(cells) + 8) * codes + 3 * ALIGNMENT;
  size_t size = cleared + sizeof(cells) * (2 * codes + (GROUPS + 1) * a->row) + 4 * codes +
                6 * length + (2 + sizeof(void *)) * (clauses + 1) + 16 * ALIGNMENT;
  if (!reserve(&a->fixed, size, 0)) return false;
  char *next = memset(a->fixed.memory, 0, cleared);
  a->planes = take(&next, sizeof(cells) * codes);
  a->degrees = take(&next, 4 * codes);
  int32_t *cursors = take(&next, 4 * codes);
  a->factors = take(&next, sizeof(cells) * codes);
  a->sums = take(&next, sizeof(cells) * codes);
  a->partial = take(&next, sizeof(cells) * a->row);
  for (int group = 0; group < GROUPS; group++)
    a->entries[group] = take(&next, sizeof(cells) * a->row);
  a->wanted = take(&next, 2 * codes);
  a->expendable = take(&next, 2 * codes);
  a->pairs = take(&next, 4 * length);
  a->wide = take(&next, 2 * (length + clauses));
  a->open_wide = take(&next, sizeof(void *) * (clauses + 1));
  a->planes[0] = EACH_CELL(~0);
  list_clauses(a, clauses, literals, starts, cursors);
  return true;
}

// Returns whether the model shows a literal that is wanted.
static bool strike_off(struct lookahead *a, const uint16_t *model) {
  int kept = 0, before = a->wanted_count;
  for (int i = 0; i < before; i++) {
    int code = a->wanted[i] / PLACE(1);
    if ((model[code / 2] >> (code % 2 ? 0 : 8) & 0xff) == FALSE_WEIGHT)
      a->wanted[kept++] = a->wanted[i];
    else
      a->expendable[code] = 0xffff;
  }
  a->wanted_count = kept;
  return kept < before;
}

// Keeps a model if it is news, and adds its query to those that are done if it ends it.
static bool note_model(struct lookahead *a, const uint16_t *model, uint64_t *done) {
  uint64_t query = 1ull << (model[0] >> DEPTH_BITS);
  if ((*done & query) || (a->sweeping && !strike_off(a, model))) return true;
  if (!a->sweeping || !a->wanted_count) *done |= query;
  if (!make_room(&a->models, 1, row_bytes(a))) return false;
  memcpy(row_at(a, &a->models, a->models.count++), model, row_bytes(a));
  return true;
}

static void drop_queries(struct lookahead *a, uint64_t queries) {
  size_t kept = 0;
  for (size_t i = 0; i < a->rows.count; i++)
    if (!(queries >> (*row_at(a, &a->rows, i) >> DEPTH_BITS) & 1))
      memmove(row_at(a, &a->rows, kept++), row_at(a, &a->rows, i), row_bytes(a));
  a->rows.count = kept;
}

// At the root the weights have not settled. A second round makes a tree an eighth smaller and a
// step a third dearer, so it is for the upper levels of large trees.
static int rounds_at(const struct lookahead *a, const uint16_t *row) {
  int depth = row[0] & MAX_DEPTH;
  return depth == 0 ? 3 : depth < (a->vars - 160) / 12 ? 2 : 1;
}

// Returns its cost in passes over the clauses, or 0 if memory ran out.
static int step(struct lookahead *a) {
  int count = a->rows.count < NODES ? (int)a->rows.count : NODES;
  struct verdict verdict = {.closed = EACH_CELL(~0)};
  uint64_t done = 0;
  for (int group = 0; CELLS * group < count; group++) {
    int size = count - CELLS * group < CELLS ? count - CELLS * group : CELLS;
    uint16_t *rows[CELLS];
    for (int cell = 0; cell < CELLS; cell++)
      rows[cell] = row_at(a, &a->rows, a->rows.count - 1 - CELLS * group - cell % size);
    for (int at = 0; at < a->row; at += 8) read_rows(rows, at, a->entries[group] + at);
    cells models = weigh_group(a, group, rounds_at(a, rows[size - 1]));
    for (int cell = 0; cell < size; cell++)
      if (!models[cell])
        verdict.closed[cell] ^= ((1 << PROBES) - 1) << PROBES * group;
      else if (!note_model(a, rows[cell], &done))
        return 0;
  }
  int passes = probe(a, &verdict);
  if (!replace_nodes(a, count, &verdict)) return 0;
  if (done) drop_queries(a, done);
  a->steps += count;
  return passes + 2 * GROUPS;
}

EXPORT struct lookahead *hardsat_lookahead_new(void) {
  struct buffer own = {NULL, 0};
  return reserve(&own, sizeof(struct lookahead), 0) ? memset(own.memory, 0, own.size) : NULL;
}

EXPORT void hardsat_lookahead_free(struct lookahead *a) {
  void *parts[] = {a->fixed.memory,       a->rows.buffer.memory,   a->tree.buffer.memory,
                   a->rest.buffer.memory, a->models.buffer.memory, a};
  for (size_t i = 0; i < sizeof parts / sizeof *parts; i++) free(parts[i]);
}

// Starts on a formula of up to 4,095 variables, with no empty clause and no variable twice in a
// clause. It takes open nodes from left to right; the preorder that they stand in, which has no
// entries unless it is to be recorded; and the distinct literals of a sweep, if there are any.
// Returns false if memory ran out.
EXPORT int hardsat_lookahead_start(struct lookahead *a, int vars, int clauses,
                                   const int32_t *literals, const int32_t *starts, int nodes,
                                   const uint16_t *rows, int length, const int32_t *preorder,
                                   int wanted_count, const int32_t *wanted) {
  a->vars = vars;
  a->row = (vars + 8) / 8 * 8;
  a->rows.count = a->tree.count = a->rest.count = a->models.count = a->steps = 0;
  if (!load(a, clauses, literals, starts) || !make_room(&a->rows, nodes, row_bytes(a)) ||
      !make_room(&a->rest, length, 4))
    return false;
  while (nodes--)
    memcpy(row_at(a, &a->rows, a->rows.count++), rows + (size_t)nodes * a->row, row_bytes(a));
  a->recording = length > 0;
  while (length--) ((int32_t *)a->rest.buffer.memory)[a->rest.count++] = preorder[length];
  a->sweeping = wanted_count > 0;
  a->wanted_count = wanted_count;
  memset(a->expendable, a->recording ? 0 : 0xff, sizeof(uint16_t) * 2 * a->row);
  for (int i = 0; i < wanted_count; i++) {
    a->wanted[i] = PLACE(code_of(wanted[i]));
    a->expendable[code_of(wanted[i])] = 0;
  }
  return true;
}

// Goes on for one slice, or until it has looked at `max_steps` nodes.
EXPORT int hardsat_lookahead_run(struct lookahead *a, int64_t max_steps, int64_t *report) {
  for (int64_t work = 0; a->rows.count && a->steps < max_steps && work < SLICE;) {
    int passes = step(a);
    if (!passes) return OUT_OF_MEMORY;
    work += (int64_t)passes * (a->length + a->row);
  }
  report[STEPS] = a->steps;
  report[OPEN_ROWS] = a->rows.count;
  report[MODEL_ROWS] = a->models.count;
  report[TREE_LENGTH] = a->tree.count + a->rest.count;
  return a->rows.count ? PAUSED : FINISHED;
}

// Copies out the open nodes, the models and the preorder, whose sizes the last report gave.
EXPORT void hardsat_lookahead_read(const struct lookahead *a, uint16_t *rows, uint16_t *models,
                                   int32_t *preorder) {
  for (size_t i = a->rows.count; i--; rows += a->row)
    memcpy(rows, row_at(a, &a->rows, i), row_bytes(a));
  if (a->models.count) memcpy(models, a->models.buffer.memory, a->models.count * row_bytes(a));
  for (size_t i = 0; i < a->tree.count; i++) *preorder++ = ((int32_t *)a->tree.buffer.memory)[i];
  for (size_t i = a->rest.count; i--;) *preorder++ = ((int32_t *)a->rest.buffer.memory)[i];
}
