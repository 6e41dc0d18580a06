#include "data_file.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define LINE_ENDS "\n\r"
#define SEPARATORS " ,\t\f\032" LINE_ENDS
#define COMMENT_MARKS ":!#"

static const char* path = "/dev/stdin";
static FILE* file;
static int next;
static int line = 1;
static char word[64];

static double* arrays_made[16];
static int array_count;

static void give_up(const char* complaint, const char* subject) {
  fprintf(stderr, "%s, line %d: the file %s%s\n", path, line, complaint, subject);
  exit(EXIT_FAILURE);
}

static void advance(void) {
  line += next == '\n';
  next = getc(file);
  if (next == 0) give_up("is not plain text; save it as UTF-8, not UTF-16", "");
}

static int next_is(const char* set) { return next != EOF && strchr(set, next) != NULL; }

static void skip_line(void) {
  while (next != EOF && !next_is(LINE_ENDS)) advance();
}

/* Returns the length of the word, which is 0 at the end of the file. */
static size_t read_word(void) {
  size_t length = 0;
  while (next_is(SEPARATORS COMMENT_MARKS)) {
    if (next_is(COMMENT_MARKS)) skip_line();
    advance();
  }
  for (; next != EOF && !next_is(SEPARATORS COMMENT_MARKS); advance()) {
    if (length + 1 == sizeof word) give_up("has a word that is too long for a number", "");
    word[length++] = (char)next;
  }
  word[length] = '\0';
  return length;
}

static void free_arrays(void) {
  while (array_count > 0) free(arrays_made[--array_count]);
}

void open_data(int argc, char* argv[]) {
  if (argc > 1) path = argv[1];
  file = argc > 1 ? fopen(path, "rb") : stdin;
  if (file == NULL) give_up("cannot be opened", "");
  atexit(free_arrays);
  do {
    advance();
  } while (next_is(SEPARATORS "\357\273\277")); /* blank lines, and a byte-order mark */
  skip_line();
}

double read_real(const char* what) {
  char complaint[sizeof word + 64];
  char* end = NULL;
  double value = 0;
  if (read_word() == 0) give_up("ends too soon, or lacks its title. It must go on with ", what);
  snprintf(complaint, sizeof complaint, "has \"%s\" where a number is needed for ", word);
  end = strpbrk(word, "dD");
  if (end != NULL) *end = 'e';
  value = strtod(word, &end);
  if (*end != '\0' || !isfinite(value) || strpbrk(word, "xX") != NULL) give_up(complaint, what);
  return value;
}

int read_count(const char* what) {
  const double value = read_real(what);
  if (value < 0 || value > 40000 || value != (int)value) {
    give_up("needs a whole number from 0 to 40000 for ", what);
  }
  return (int)value;
}

double* new_reals(int count) {
  double* const values = calloc((size_t)count + 1, sizeof(double));
  if (values == NULL) give_up("needs more memory than there is", "");
  arrays_made[array_count++] = values;
  return values;
}

double* read_reals(int count, const char* what) {
  double* values = NULL;
  read_table(count, 1, &values, what);
  return values;
}

void read_table(int rows, int columns, double* arrays[], const char* what) {
  for (int j = 0; j < columns; ++j) arrays[j] = new_reals(rows);
  for (int i = 0; i < rows; ++i) {
    for (int j = 0; j < columns; ++j) arrays[j][i] = read_real(what);
  }
}

void close_data(void) {
  if (read_word() > 0) give_up("has more numbers than its counts call for", "");
  fclose(file);
}
