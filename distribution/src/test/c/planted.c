// DPLL as in the example plugin, with bugs to choose from. It is a program and an IPASIR library:
//
//   planted BUG FORMULA [PROOF]
//   cc -shared -DBUG='"name"'
#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#ifndef BUG
#define BUG ""
#endif

typedef struct {
  int *at, size, room;
} List;

typedef struct {
  List clauses, clause, assumed, trail, decisions, value, core;
  int count, searches;
  long conflicts;
  FILE *proof;
} Solver;

static const char *bugs = BUG;

static bool has(const char *bug) { return strstr(bugs, bug) != NULL; }

static void push(List *list, int element) {
  if (list->size == list->room) {
    list->at = realloc(list->at, sizeof(int) * (list->room = 2 * list->room + 16));
  }
  list->at[list->size++] = element;
}

static bool holds(const List *list, int element) {
  for (int i = 0; i < list->size; i++) {
    if (list->at[i] == element) return true;
  }
  return false;
}

static int *slot(Solver *s, int literal) {
  while (s->value.size <= abs(literal)) push(&s->value, 0);
  return &s->value.at[abs(literal)];
}

static void assign(Solver *s, int literal) {
  *slot(s, literal) = literal;
  push(&s->trail, literal);
}

static void undo(Solver *s, int size) {
  while (s->trail.size > size) *slot(s, s->trail.at[--s->trail.size]) = 0;
}

// Returns false at a conflict, and else sets a literal of a shortest open clause, or 0.
static bool propagate(Solver *s, int *branch) {
  for (int before = -1; before < s->trail.size;) {
    before = s->trail.size;
    *branch = 0;
    for (int i = 0, shortest = 1 << 30; i < s->clauses.size; i++) {
      int open = 0, last = 0;
      bool satisfied = false;
      for (int literal; (literal = s->clauses.at[i]); i++) {
        satisfied |= s->value.at[abs(literal)] == literal;
        if (!s->value.at[abs(literal)]) open++, last = literal;
      }
      if (satisfied) continue;
      if (open == 0) return false;
      if (open == 1) assign(s, last);
      if (open < shortest) shortest = open, *branch = last;
    }
  }
  return true;
}

static bool search(Solver *s) {
  int branch = 0, depth = s->decisions.size;
  if (propagate(s, &branch)) {
    if (!branch) return true;
    int start = s->trail.size;
    for (int side = 0; side < (depth == 1 && has("backtrack") ? 1 : 2); side++) {
      push(&s->decisions, side ? -branch : branch);
      assign(s, side ? -branch : branch);
      if (search(s)) return true;
      s->decisions.size--;
      undo(s, start);
    }
  } else if (++s->conflicts == 1000 && has("conflicts")) {
    abort();
  }
  if (s->proof && !(depth == 1 && has("lemma"))) {
    for (int i = 0; i < depth; i++) fprintf(s->proof, "%d ", -s->decisions.at[i]);
    fputs("0\n", s->proof);
  }
  return false;
}

const char *ipasir_signature(void) { return "planted"; }

void *ipasir_init(void) { return calloc(1, sizeof(Solver)); }

void ipasir_release(Solver *s) {
  List all[] = {s->clauses, s->clause, s->assumed, s->trail, s->decisions, s->value, s->core};
  for (size_t i = 0; i < sizeof all / sizeof *all; i++) free(all[i].at);
  free(s);
}

void ipasir_add(Solver *s, int literal) {
  List *clause = &s->clause;
  if (literal) {
    if (!(clause->size == 16 && has("truncate"))) push(clause, literal);
    return;
  }
  while (clause->size == 7 && has("hang")) pause();
  if (clause->size == 5 && has("crash")) raise(SIGSEGV);
  bool kept = !(++s->count == 100 && has("hundredth")) && !(clause->size == 0 && has("empty")) &&
              !(clause->size == 2 && s->searches > 0 && has("late"));
  int start = s->clauses.size;
  for (int i = 0; i < clause->size; i++) {
    int next = has("byte") ? clause->at[i] % 256 : clause->at[i];
    List earlier = {s->clauses.at + start, s->clauses.size - start, 0};
    if (holds(&earlier, next)) {
      kept &= !has("repeat");
    } else if (next && !(has("tautology") && holds(clause, -next))) {
      slot(s, next);
      push(&s->clauses, next);
    }
  }
  push(&s->clauses, 0);
  if (!kept) s->clauses.size = start;
  clause->size = 0;
}

void ipasir_assume(Solver *s, int literal) { push(&s->assumed, literal); }

int ipasir_solve(Solver *s) {
  if (++s->searches == 3 && has("third")) abort();
  undo(s, 0);
  s->decisions.size = s->core.size = 0;
  bool consistent = true;
  for (int i = 0; i < s->assumed.size; i++) {
    int literal = s->assumed.at[i];
    consistent &= *slot(s, literal) != -literal;
    assign(s, literal);
    if (!(i == 2 && has("failed"))) push(&s->core, literal);
  }
  if (!has("sticky")) s->assumed.size = 0;
  return consistent && search(s) ? 10 : 20;
}

int ipasir_val(Solver *s, int literal) { return *slot(s, literal) ? *slot(s, literal) : -literal; }

int ipasir_failed(Solver *s, int literal) { return holds(&s->core, literal); }

void ipasir_set_terminate(Solver *s, void *data, int (*terminate)(void *)) {
  (void)s, (void)data, (void)terminate;
}

int main(int count, char **words) {
  FILE *in = count > 2 ? fopen(words[2], "r") : NULL;
  if (!in) return 1;
  bugs = words[1];
  Solver *s = ipasir_init();
  s->proof = count > 3 ? fopen(words[3], "w") : NULL;
  int vars = 0;
  while (fscanf(in, " p cnf %d %*d", &vars) != 1) {
    if (fscanf(in, "%*[^\n]") == EOF) return 1;
  }
  for (int literal; fscanf(in, "%d", &literal) == 1;) ipasir_add(s, literal);
  int answer = ipasir_solve(s);
  puts(answer == 10 ? "s SATISFIABLE" : "s UNSATISFIABLE");
  for (int v = 1; answer == 10 && v <= vars + 1; v++) {
    printf("v %d\n", v > vars ? 0 : ipasir_val(s, v));
  }
  return answer;
}
