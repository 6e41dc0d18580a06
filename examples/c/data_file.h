/* Reads the examples' data: a title line, then numbers in free format.

   The file is named on the command line, or comes on standard input. Numbers are separated by
   blanks, tabs, commas or line ends of any kind. A colon, ! or # starts a comment. Any trouble
   ends the program with a message. */
#ifndef DATA_FILE_H
#define DATA_FILE_H

void open_data(int argc, char* argv[]);
double read_real(const char* what);
int read_count(const char* what);

/* The arrays last until the program ends. */
double* read_reals(int count, const char* what);
double* new_reals(int count);

/* Reads `rows` rows into one new array for each of the columns. */
void read_table(int rows, int columns, double* arrays[], const char* what);

void close_data(void);

#endif
