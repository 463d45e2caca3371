// Puts the outcome of a step in the place of its nodes: in the stack of rows, and in the tree.
#include <string.h>

#include "lookahead.h"

bool make_room(struct list *list, size_t more, size_t size) {
  return reserve(&list->buffer, (list->count + more) * size, list->count * size);
}

// Writes the child of each cell that has the assignments of these lanes and the group's weights.
static void write_children(const struct lookahead *a, int group, cells child, cells deeper,
                           uint16_t *const rows[CELLS]) {
  const cells *entries = a->entries[group], *planes = a->planes;
  for (int at = 0; at < a->row; at += 8) {
    cells out[8];
    for (int i = 0, v = at; i < 8; i++, v++) {
      cells not_false = is_zero(planes[2 * v] & child),
            not_true = is_zero(planes[2 * v + 1] & child);
      out[i] = (entries[v] & not_false & not_true) | (~not_false & FALSE_WEIGHT << 8) |
               (~not_true & FALSE_WEIGHT);
    }
    if (!at) out[0] = entries[0] + least(deeper, ~entries[0] & MAX_DEPTH);
    write_rows(rows, at, out);
  }
}

static void stack_children(struct lookahead *a, int group, const struct verdict *verdict) {
  cells own = EACH_CELL(((1 << PROBES) - 1) << PROBES * group);
  cells first = verdict->first & own, second = verdict->second & own;
  // The cells with no child write beyond the last row.
  uint16_t *unused = row_at(a, &a->rows, a->rows.count + 2 * CELLS), *firsts[CELLS],
           *seconds[CELLS];
  for (int cell = CELLS - 1; cell >= 0; cell--) {
    seconds[cell] = second[cell] ? row_at(a, &a->rows, a->rows.count++) : unused;
    firsts[cell] = first[cell] ? row_at(a, &a->rows, a->rows.count++) : unused;
  }
  cells deeper = least(second, EACH_CELL(1));
  if (any_lane((lanes)first)) write_children(a, group, first, deeper, firsts);
  if (any_lane((lanes)second)) write_children(a, group, second, 2 * deeper, seconds);
}

// A lane's code is the one that is false there.
static int32_t decision(int code) { return code % 2 ? code / 2 : -(code / 2); }

// Writes what stands for a node now, and returns the end of that.
static int32_t *expand(const struct lookahead *a, int index, const struct verdict *verdict,
                       int32_t *out) {
  const struct node *node = &a->nodes[index];
  for (int i = 0; i < node->failures; i++)
    if (decision(node->failed[i])) *out++ = decision(node->failed[i]), *out++ = 0;
  int first = lanes_of(&verdict->first, index);
  if (lanes_of(&verdict->second, index))
    *out++ = decision(node->probes[__builtin_ctz(first)]), *out++ = OPEN;
  *out++ = first ? OPEN : 0;
  return out;
}

// Moves the part of the rest that holds the nodes to the tree, and takes back what is still open.
static bool record(struct lookahead *a, int count, const struct verdict *verdict) {
  size_t growth = (size_t)count * (2 * PROBES + 3);
  if (!make_room(&a->rest, growth, 4) || !make_room(&a->tree, a->rest.count + growth, 4))
    return false;
  int32_t *rest = a->rest.buffer.memory, *tree = a->tree.buffer.memory;
  int32_t *final = tree + a->tree.count, *end = final;
  size_t left = a->rest.count;
  for (int index = 0; index < count || (left && rest[left - 1] != OPEN);)
    if (rest[--left] == OPEN)
      end = expand(a, index++, verdict, end);
    else
      *end++ = rest[left];
  while (final < end && *final != OPEN) final++;
  while (end > final) rest[left++] = *--end;
  a->tree.count = final - tree;
  a->rest.count = left;
  return true;
}

bool replace_nodes(struct lookahead *a, int count, const struct verdict *verdict) {
  a->rows.count -= count;
  if (!make_room(&a->rows, 2 * NODES + 1, sizeof(uint16_t) * a->row)) return false;
  for (int group = (count - 1) / CELLS; group >= 0; group--) stack_children(a, group, verdict);
  return !a->recording || record(a, count, verdict);
}
