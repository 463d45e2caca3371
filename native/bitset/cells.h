// A vector of 16-bit numbers, one for each node, and the arithmetic on it that plain C lacks.
#ifndef HARDSAT_CELLS_H
#define HARDSAT_CELLS_H

#include "simd.h"

#define CELLS (4 * WORDS)

typedef uint16_t cells __attribute__((vector_size(2 * CELLS)));

#define EACH_CELL(x) ((cells){0} + (uint16_t)(x))

// All ones where a cell is zero.
INLINE cells is_zero(cells x) { return (cells)(x == 0); }

INLINE cells choose(cells mask, cells yes, cells no) { return (mask & yes) | (~mask & no); }

#if WORDS == 4
#define BY_INSTRUCTION(name, instruction) \
  INLINE cells name(cells a, cells b) { return (cells)instruction((__m256i)a, (__m256i)b); }
BY_INSTRUCTION(least, _mm256_min_epu16)
BY_INSTRUCTION(most, _mm256_max_epu16)
BY_INSTRUCTION(plus, _mm256_adds_epu16)
BY_INSTRUCTION(minus, _mm256_subs_epu16)
BY_INSTRUCTION(times, _mm256_mulhi_epu16)

// Transposes each half of eight vectors, as a square.
INLINE void transpose(cells v[8]) {
  __m256i pairs[8], fours[8];
  for (int i = 0; i < 8; i += 2) {
    pairs[i] = _mm256_unpacklo_epi16((__m256i)v[i], (__m256i)v[i + 1]);
    pairs[i + 1] = _mm256_unpackhi_epi16((__m256i)v[i], (__m256i)v[i + 1]);
  }
  for (int i = 0; i < 8; i += 2) {
    int from = (i & 4) + (i >> 1 & 1);
    fours[i] = _mm256_unpacklo_epi32(pairs[from], pairs[from + 2]);
    fours[i + 1] = _mm256_unpackhi_epi32(pairs[from], pairs[from + 2]);
  }
  for (int i = 0; i < 4; i++) {
    v[2 * i] = (cells)_mm256_unpacklo_epi64(fours[i], fours[4 + i]);
    v[2 * i + 1] = (cells)_mm256_unpackhi_epi64(fours[i], fours[4 + i]);
  }
}

// Makes a vector of each of the eight entries from `at` on, with a cell from each row.
INLINE void read_rows(uint16_t *const rows[CELLS], int at, cells out[8]) {
  for (int i = 0; i < 8; i++)
    out[i] = (cells)_mm256_loadu2_m128i((void *)(rows[i + 8] + at), (void *)(rows[i] + at));
  transpose(out);
}

// The reverse, which may change the vectors.
INLINE void write_rows(uint16_t *const rows[CELLS], int at, cells in[8]) {
  transpose(in);
  for (int i = 0; i < 8; i++)
    _mm256_storeu2_m128i((void *)(rows[i + 8] + at), (void *)(rows[i] + at), (__m256i)in[i]);
}
#else
INLINE cells least(cells a, cells b) { return choose((cells)(a < b), a, b); }
INLINE cells most(cells a, cells b) { return choose((cells)(a < b), b, a); }

// Sums and differences stop at the ends of the range.
INLINE cells plus(cells a, cells b) { return (a + b) | (cells)(a + b < a); }
INLINE cells minus(cells a, cells b) { return (a - b) & (cells)(a > b); }

// The upper half of the product. Compilers know this loop as one instruction.
INLINE cells times(cells a, cells b) {
  cells product;
  for (int i = 0; i < CELLS; i++) product[i] = (uint32_t)a[i] * b[i] >> 16;
  return product;
}

INLINE void read_rows(uint16_t *const rows[CELLS], int at, cells out[8]) {
  for (int i = 0; i < 8; i++)
    for (int cell = 0; cell < CELLS; cell++) out[i][cell] = rows[cell][at + i];
}

INLINE void write_rows(uint16_t *const rows[CELLS], int at, cells in[8]) {
  for (int i = 0; i < 8; i++)
    for (int cell = 0; cell < CELLS; cell++) rows[cell][at + i] = in[i][cell];
}
#endif

#endif
