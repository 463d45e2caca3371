// The vector of bits of a CPU level, and the few operations that plain C lacks.
// All else in the kernel is one source for every level.
#ifndef HARDSAT_SIMD_H
#define HARDSAT_SIMD_H

#include <stdbool.h>
#include <stdint.h>

#define EXPORT __attribute__((visibility("default")))
#define INLINE static inline __attribute__((always_inline))
#define UNROLL _Pragma("GCC unroll 16")

// AVX-512 is used at 256 bits, for its three-input logic and its 32 registers. A tree of a few
// hundred nodes cannot fill 512 lanes, and on large trees they gained only a tenth.
#if defined(__AVX2__)
#include <immintrin.h>
#define WORDS 4
#else
#define WORDS 2
#endif

// 2v for the literal v, and 2v + 1 for its negation.
INLINE int code_of(int32_t literal) { return literal < 0 ? 1 - 2 * literal : 2 * literal; }

#define LANES (64 * WORDS)

// One bit for each lane. Lane i is bit i % 64 of word i / 64.
typedef uint64_t lanes __attribute__((vector_size(8 * WORDS)));

#define NO_LANES ((lanes){0})
#define ALL_LANES (~NO_LANES)

INLINE bool any_lane(lanes x) {
#if WORDS == 4
  return !_mm256_testz_si256((__m256i)x, (__m256i)x);
#else
  return x[0] | x[1];
#endif
}

INLINE int count_lanes(lanes x) {
  int count = 0;
  for (int w = 0; w < WORDS; w++) count += __builtin_popcountll(x[w]);
  return count;
}

// The first set lane in word `from` or, going round, a later word. There must be one.
INLINE int first_lane(lanes x, int from) {
  int w = from % WORDS;
  while (!x[w]) w = (w + 1) % WORDS;
  return 64 * w + __builtin_ctzll(x[w]);
}

INLINE uint64_t lane_bit(const lanes *x, int lane) { return (*x)[lane / 64] >> lane % 64 & 1; }

// Takes `yes` where the mask is set, and `no` elsewhere.
INLINE lanes blend(lanes mask, lanes yes, lanes no) { return (mask & yes) | (~mask & no); }

// Adds two planes to a third, and returns the carry.
INLINE lanes add_planes(lanes *sum, lanes a, lanes b) {
  lanes differ = a ^ b, carry = blend(differ, *sum, a);
  *sum ^= differ;
  return carry;
}

// Moves every word up by `words`, and every bit within its word up by `bits`, going round.
INLINE lanes rotate(lanes x, int words, int bits) {
#if WORDS == 4
  __m256i from =
      _mm256_sub_epi32(_mm256_set_epi32(7, 6, 5, 4, 3, 2, 1, 0), _mm256_set1_epi32(2 * words));
  __m256i moved = _mm256_permutevar8x32_epi32((__m256i)x, from);
  return (lanes)(_mm256_sllv_epi64(moved, _mm256_set1_epi64x(bits)) |
                 _mm256_srlv_epi64(moved, _mm256_set1_epi64x(64 - bits)));
#else
  lanes moved = words ? (lanes){x[1], x[0]} : x;
  return moved << bits | moved >> (-bits & 63);
#endif
}

#endif
