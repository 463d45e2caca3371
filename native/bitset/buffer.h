// Aligned memory that is kept from one search to the next.
#ifndef HARDSAT_BUFFER_H
#define HARDSAT_BUFFER_H

#include <stdbool.h>
#include <stddef.h>

#define ALIGNMENT 64

struct buffer {
  void *memory;
  size_t size;
};

// Makes a buffer at least that large, keeping its first `keep` bytes. False if memory ran out.
bool reserve(struct buffer *buffer, size_t size, size_t keep);

// Hands out the next part of a buffer, which must have room for an ALIGNMENT more.
void *take(char **next, size_t size);

#endif
