#include "buffer.h"

#include <stdlib.h>
#include <string.h>

static size_t aligned(size_t size) { return (size + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT; }

bool reserve(struct buffer *buffer, size_t size, size_t keep) {
  if (size <= buffer->size) return true;
  size = aligned(size + size / 2);
  void *memory = aligned_alloc(ALIGNMENT, size);
  if (!memory) return false;
  if (keep) memcpy(memory, buffer->memory, keep);
  free(buffer->memory);
  *buffer = (struct buffer){memory, size};
  return true;
}

void *take(char **next, size_t size) {
  void *taken = *next;
  *next += aligned(size);
  return taken;
}
