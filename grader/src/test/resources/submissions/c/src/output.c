#include <stdio.h>
#include <stdlib.h>
#include "output.h"

static int values[100], count;

void keep(int value) { values[count++] = value; }
void fail(const char *message) { puts(message); exit(1); }
void show(void) { for (int i = 0; i < count; i++) printf("%d\n", values[i]); }
